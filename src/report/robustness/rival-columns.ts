// What is measured in each rival case.
import { gain, MANDATE, NO_POLICY, policyCases, shift, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { othersPaymentsChange } from '../../economics/paper/bills.ts';
import { flexibilityBenefit, mandateGain, voluntaryGain, welfareGap } from '../../economics/paper/effects.ts';
import { creditSaving, reportingIncentive } from '../../economics/paper/reporting.ts';
import { rivalLab } from '../../economics/robustness/rival-cases.ts';
import { WELFARE_CHANGE, type Style } from '../../support/format.ts';
import { welfareOf } from '../paper/plans.ts';
import type { RivalRun } from './rival-plans.ts';

/** A column of a table of rival cases. */
export interface RivalColumn extends Omit<ColumnPlan<RivalRun>, 'unit'>, Style {
  value(run: RivalRun): number;
}

/** A column that measures something in each case's lab. */
export function rivalColumn(
  base: Lab,
  [id, label, formula]: [string, string, string],
  measure: (lab: Lab, sigma: number) => number,
  style: Style = WELFARE_CHANGE,
): RivalColumn {
  return { id, label, formula, ...style, value: ({ rival, sigma }) => measure(rivalLab(base, rival), sigma) };
}

/** What each of the paper's policies gains, at the report's calibration. */
export function policyGains(lab: Lab): RivalColumn[] {
  const { flexibility, matched } = policyCases(lab.study);
  const less = `− ${welfareOf(NO_POLICY)}`;
  return [
    rivalColumn(lab, ['mandate', 'Mandate', `${welfareOf(MANDATE)} ${less}`], mandateGain),
    rivalColumn(lab, ['flexibility', 'Flexibility', `${welfareOf(flexibility)} ${less}`], flexibilityBenefit),
    rivalColumn(
      lab,
      [
        'flexibility-low',
        'Flexibility, net of the low cost',
        `W with the credit on offer and curtailing at its low cost ${less}`,
      ],
      (own, sigma) => voluntaryGain(own, sigma, 'low'),
    ),
    rivalColumn(lab, ['matched', 'Both', `${welfareOf(matched)} ${less}`], (own, sigma) => gain(own, sigma, matched)),
  ];
}

/** The other results at the report's calibration whose direction the text states. */
export function otherResults(lab: Lab): RivalColumn[] {
  const { matched } = policyCases(lab.study);
  return [
    rivalColumn(
      lab,
      [
        'mandate-lead',
        'Mandate’s lead over flexibility',
        'The mandate’s gain − the larger of the credit’s gain and zero',
      ],
      (own, sigma) => mandateGain(own, sigma) - Math.max(0, flexibilityBenefit(own, sigma)),
    ),
    rivalColumn(
      lab,
      ['matched-lead', 'Lead of both over either', 'The gain from both − the larger of the two gains alone'],
      (own, sigma) => gain(own, sigma, matched) - Math.max(mandateGain(own, sigma), flexibilityBenefit(own, sigma)),
    ),
    rivalColumn(
      lab,
      ['gap', 'Welfare gap', 'W under VOLL clearing − W under VRR clearing, with no policy'],
      (own, sigma) => welfareGap(own, sigma, NO_POLICY),
    ),
    rivalColumn(
      lab,
      [
        'payments',
        'Mandate’s cost to other customers',
        'P·(Q − pipeline) under the mandate, less the same with no policy',
      ],
      (own, sigma) => othersPaymentsChange(own, sigma, MANDATE),
    ),
    rivalColumn(
      lab,
      ['crowded-out', 'Building lost next door', 'x in the neighbor with no policy, less the same under the mandate'],
      (own, sigma) => shift(own, sigma, 1, 'x', NO_POLICY, MANDATE),
      { unit: 'MW' },
    ),
    rivalColumn(
      lab,
      ['false-promise', 'Profit on a false promise', '12·P under the credit alone − the expected penalty'],
      (own, sigma) => creditSaving(own, sigma) - reportingIncentive(own, sigma).penalty,
      { unit: '$/MW-year', signed: true },
    ),
  ];
}
