import { defineTable, mention, say, stress } from 'capacity-report/exhibits';
import { penaltyRule, reportingIncentive } from '../../analysis/reporting.ts';
import { formatSetting } from '../../basics/format.ts';
import { STRESS, stressRows } from '../plans.ts';

export default defineTable<number>({
  id: 'deterrence',
  title: 'What would make truthful reporting pay',
  plan(lab) {
    const rule = penaltyRule(lab);
    const limited = { ...rule, stopLoss: lab.study.stopLoss };
    const [hours, rate] = [{ unit: 'hours/year', decimals: 1 }, { unit: '$/MWh' }] as const;
    return {
      stub: STRESS,
      assumptions:
        `The matched package in ${lab.name(0)}, with administrative (VRR) clearing. The stop-loss limits a year’s charge on ` +
        `each MW of shortfall to ${formatSetting(limited.stopLoss)} times a year’s auction price.`,
      notes: [
        'Either the hours or the rate would do, with the other left as it is. Where the saving exceeds the stop-loss, nothing would.',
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
          label: 'Rate needed',
          ...rate,
          formula: '12·(P + γ) / expected hours',
          value: (sigma) => reportingIncentive(lab, sigma).deterringRate,
        },
        {
          id: 'hours',
          group: 'No stop-loss',
          label: 'Hours needed',
          ...hours,
          formula: '12·(P + γ) / the hourly rate',
          value: (sigma) => reportingIncentive(lab, sigma).deterringHours,
        },
        {
          id: 'stop-loss',
          group: 'With the stop-loss',
          label: 'Largest charge',
          unit: '$/MW-year',
          formula: 'The stop-loss multiple × 12·P',
          value: (sigma) => reportingIncentive(lab, sigma, limited).ceiling,
        },
        {
          id: 'hours-stop-loss',
          group: 'With the stop-loss',
          label: 'Hours needed',
          ...hours,
          formula: '12·(P + γ) / the hourly rate, if the stop-loss allows that charge',
          value: (sigma) => reportingIncentive(lab, sigma, limited).deterringHours,
        },
      ],
    };
  },
  caption: (results) =>
    say`At the present rate, the penalty equals the saving at ${mention(results, 'deterrence/sigma-@moderate/hours')} of assessment
      when ${stress(results, 'moderate')}. The calibration expects ${mention(results, 'inputs/penalty-expected-hours/used')}.`,
});
