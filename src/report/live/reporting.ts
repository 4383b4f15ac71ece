import {
  misreportingPays,
  penaltyRule,
  reportingIncentive,
  reportingProfit,
  type Incentive,
} from '../../economics/paper/reporting.ts';
import { formatAmount, formatList, formatSetting, tidy, WELFARE_CHANGE } from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import { stressControl, type View } from './view.ts';
import { bar, readout, verdict } from './widgets.ts';

const YEARLY = { unit: '$/MW-year' } as const;

function remedy({ saving, ceiling, limit, deterringYears, deterringHours, deterringRate }: Incentive): string {
  const hopeless = 'Under the stop-loss, no rate and no number of hours would stop it';
  if (deterringYears === null) return `${hopeless}, even with an assessment every year.`;
  const often = `assessments come in at least ${formatAmount(100 * deterringYears, { unit: '%' })} of years`;
  if (saving > ceiling) return `${hopeless} unless ${often}.`;
  const proviso = limit === Infinity ? '' : `, as long as ${often}`;
  const options = [
    deterringHours !== null && `${formatAmount(deterringHours, { unit: 'hours/year', decimals: 1 })} of assessment`,
    deterringRate !== null && `a rate of ${formatAmount(deterringRate, { unit: '$/MWh' })}`,
  ].filter((option) => option !== false);
  return options.length > 0
    ? `To stop it would take ${formatList(options, 'or')}${proviso}.`
    : `To stop it would take both a penalty and hours of assessment${proviso}.`;
}

/** Truthful reporting: whether misreporting pays, and what would stop it. */
export const reportingView: View = {
  title: 'Design a penalty',
  controls(lab) {
    const { rate, hours } = penaltyRule(lab);
    const { moderateStress, benchmarkKappa } = lab.study;
    return [
      stressControl(moderateStress),
      {
        name: 'rate',
        label: 'Penalty rate ($/MWh)',
        min: 0,
        max: Math.max(1_000_000, Math.ceil(rate)),
        step: 100,
        value: tidy(rate),
      },
      { name: 'hours', label: 'Expected hours a year', min: 0, max: Math.max(200, hours), step: 0.5, value: hours },
      {
        name: 'years',
        label: 'Share of years with an assessment, for the stop-loss',
        min: 0.01,
        max: 1,
        step: 0.01,
        value: 1,
      },
      {
        name: 'reported',
        label: `Reported κ (the truth is ${formatSetting(benchmarkKappa)})`,
        min: 0,
        max: benchmarkKappa,
        step: 0.01,
        value: tidy(benchmarkKappa / 2),
      },
    ];
  },
  switches: ({ study }) => ({
    stopLoss: `Apply a stop-loss: in any year, at most ${formatSetting(study.stopLoss)} times a year’s auction price on each MW committed`,
  }),
  render(lab, { sigma, rate, hours, years, reported, stopLoss }) {
    const incentive = reportingIncentive(lab, sigma, {
      rate,
      hours,
      assessedYears: years,
      stopLoss: stopLoss ? lab.study.stopLoss : undefined,
    });
    const { price, premium, saving, penalty } = incentive;
    const sentence = misreportingPays(incentive)
      ? markup`<b>Misreporting pays.</b> ${remedy(incentive)}`
      : markup`<b>Misreporting does not pay.</b> The expected penalty is at least as large as the saving.`;
    const scale = Math.max(saving, penalty);
    const [truthful, chosen] = [lab.study.benchmarkKappa, reported].map((kappa) =>
      reportingProfit(lab, incentive, kappa),
    );
    return markup`${verdict(sentence)}
      ${bar(
        'Saved on each MW overstated',
        [
          { label: 'Auction price P', value: price, color: 'home' },
          { label: 'Premium γ', value: premium, color: 'mandate' },
        ],
        scale,
        YEARLY,
      )}
      ${bar('Risked on each MW overstated', [{ label: 'Expected penalty', value: penalty, color: 'loss' }], scale, YEARLY)}
      ${readout([
        ['Profit if truthful', truthful, { unit: '$M/month' }],
        [`Change on reporting κ = ${formatSetting(reported)}`, chosen - truthful, WELFARE_CHANGE],
      ])}`;
  },
};
