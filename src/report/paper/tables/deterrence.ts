import { defineTable, mention, say, stress } from 'capacity-report/exhibits';
import { penaltyRule, reportingIncentive, type Incentive } from '../../../economics/paper/reporting.ts';
import { formatSetting } from '../../../support/format.ts';
import { dataOnly, STRESS, stressRows } from '../plans.ts';

const IF_TESTED = 'If the promise were tested in every hour of pausing';

export default defineTable<number>({
  id: 'deterrence',
  title: 'What would make truthful reporting pay',
  plan(lab) {
    const rule = penaltyRule(lab);
    const limited = { ...rule, stopLoss: lab.study.stopLoss };
    const pauseHours = lab.study.scorecard?.pause?.hours ?? lab.input('flexibility_cost.high.curtailment_hours');
    const tested = { ...rule, hours: pauseHours };
    const ratio = ({ saving, penalty }: Incentive): number | null => (penalty > 0 ? saving / penalty : null);
    const [hours, rate] = [{ unit: 'hours/year', decimals: 1 }, { unit: '$/MWh' }] as const;
    return {
      stub: STRESS,
      assumptions:
        `The matched package in ${lab.name(0)}, with administrative (VRR) clearing. The stop-loss limits a year’s charge for ` +
        `each MW committed to ${formatSetting(limited.stopLoss)} times a year’s auction price.`,
      notes: [
        'Without a stop-loss, either the hours or the rate would do. With one, a higher rate cannot make up for years with no assessment: assessments must come in a large enough share of years.',
        'The boldest report, that no load is firm, commits the whole load. Where its saving exceeds the largest charge, no hours and no share of years are enough, and the table says “none”.',
      ],
      rows: stressRows(lab),
      columns: [
        {
          id: 'rate-now',
          label: 'Rate now',
          ...rate,
          formula: '12·C / hours that forfeit a year of Net CONE',
          value: () => rule.rate,
        },
        {
          id: 'rate',
          group: 'No stop-loss',
          label: 'Rate that would deter',
          ...rate,
          formula: '12·(P + γ) / expected hours',
          value: (sigma) => reportingIncentive(lab, sigma).deterringRate,
        },
        {
          id: 'hours',
          group: 'No stop-loss',
          label: 'Hours that would deter',
          ...hours,
          formula: '12·(P + γ) / the hourly rate',
          value: (sigma) => reportingIncentive(lab, sigma).deterringHours,
        },
        {
          id: 'stop-loss',
          group: 'With the stop-loss',
          label: 'Largest charge, per MW committed',
          unit: '$/MW-year',
          formula: 'The stop-loss multiple × 12·P',
          value: (sigma) => reportingIncentive(lab, sigma, limited).limit,
        },
        {
          id: 'boldest-saving',
          group: 'With the stop-loss',
          label: 'Boldest saving, per MW committed',
          unit: '$/MW-year',
          formula: 'κ × 12·(P + γ)',
          value: (sigma) => lab.study.benchmarkKappa * reportingIncentive(lab, sigma).saving,
        },
        {
          id: 'hours-stop-loss',
          group: 'With the stop-loss',
          label: 'Hours that would deter',
          ...hours,
          formula: '12·(P + γ) / the hourly rate, if κ·(P + γ) ≤ the stop-loss multiple × P',
          value: (sigma) => reportingIncentive(lab, sigma, limited).deterringHours,
        },
        {
          id: 'years-stop-loss',
          group: 'With the stop-loss',
          label: 'Share of years that would deter',
          unit: '%',
          decimals: 0,
          formula: 'κ·(P + γ) / (the stop-loss multiple × P), if that is at most 100%',
          value(sigma) {
            const share = reportingIncentive(lab, sigma, limited).deterringYears;
            return share === null ? null : 100 * share;
          },
        },
        ...dataOnly<number>([
          {
            id: 'saving-ratio',
            label: 'Saving over expected penalty',
            decimals: 1,
            formula: '12·(P + γ) / (the hourly rate × expected hours)',
            value: (sigma) => ratio(reportingIncentive(lab, sigma)),
          },
          {
            id: 'pause-hours',
            group: IF_TESTED,
            label: 'Hours',
            unit: 'hours/year',
            decimals: 0,
            formula: 'The hours of a pause in the study’s scorecard, or else the calibration’s high estimate of them',
            value: () => pauseHours,
          },
          {
            id: 'penalty-if-tested',
            group: IF_TESTED,
            label: 'Expected penalty',
            unit: '$/MW-year',
            formula: 'The hourly rate × those hours',
            value: (sigma) => reportingIncentive(lab, sigma, tested).penalty,
          },
          {
            id: 'saving-ratio-if-tested',
            group: IF_TESTED,
            label: 'Saving over expected penalty',
            decimals: 1,
            formula: '12·(P + γ) / (the hourly rate × those hours)',
            value: (sigma) => ratio(reportingIncentive(lab, sigma, tested)),
          },
        ]),
      ],
    };
  },
  caption: (results) =>
    say`At the present rate and with no stop-loss, the penalty equals the saving at ${mention(results, 'deterrence/sigma-@moderate/hours')} of assessment
      when ${stress(results, 'moderate')}. The calibration expects ${mention(results, 'inputs/penalty-expected-hours/used')}.`,
});
