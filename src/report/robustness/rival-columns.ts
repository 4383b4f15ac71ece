// What is measured in each rival case.
import { gain, MANDATE, NO_POLICY, policyCases, shift, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { othersPaymentsChange } from '../../economics/paper/bills.ts';
import { flexibilityBenefit, mandateGain, voluntaryGain, welfareGap } from '../../economics/paper/effects.ts';
import {
  curtailmentPolicy,
  PROPOSAL_IDS,
  PROPOSAL_LABELS,
  proposalPolicies,
  type ProposalId,
} from '../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { creditSaving, reportingIncentive } from '../../economics/paper/reporting.ts';
import { rivalLab } from '../../economics/robustness/rival-cases.ts';
import { WELFARE_CHANGE, type Style } from '../../support/format.ts';
import { welfareOf } from '../paper/plans.ts';
import type { RivalRun } from './rival-plans.ts';

/** A column of a table of rival cases. */
export interface RivalColumn extends Omit<ColumnPlan<RivalRun>, 'unit'>, Style {
  value(run: RivalRun): number;
}

function column(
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
    column(lab, ['mandate', 'Mandate', `${welfareOf(MANDATE)} ${less}`], mandateGain),
    column(lab, ['flexibility', 'Flexibility', `${welfareOf(flexibility)} ${less}`], flexibilityBenefit),
    column(
      lab,
      [
        'flexibility-low',
        'Flexibility, net of the low cost',
        `W with the credit on offer and curtailing at its low cost ${less}`,
      ],
      (own, sigma) => voluntaryGain(own, sigma, 'low'),
    ),
    column(lab, ['matched', 'Both', `${welfareOf(matched)} ${less}`], (own, sigma) => gain(own, sigma, matched)),
  ];
}

/** The other results at the report's calibration whose direction the text states. */
export function otherResults(lab: Lab): RivalColumn[] {
  const { matched } = policyCases(lab.study);
  return [
    column(
      lab,
      [
        'mandate-lead',
        'Mandate’s lead over flexibility',
        'The mandate’s gain − the larger of the credit’s gain and zero',
      ],
      (own, sigma) => mandateGain(own, sigma) - Math.max(0, flexibilityBenefit(own, sigma)),
    ),
    column(
      lab,
      ['matched-lead', 'Lead of both over either', 'The gain from both − the larger of the two gains alone'],
      (own, sigma) => gain(own, sigma, matched) - Math.max(mandateGain(own, sigma), flexibilityBenefit(own, sigma)),
    ),
    column(lab, ['gap', 'Welfare gap', 'W under VOLL clearing − W under VRR clearing, with no policy'], (own, sigma) =>
      welfareGap(own, sigma, NO_POLICY),
    ),
    column(
      lab,
      [
        'payments',
        'Mandate’s cost to other customers',
        'P·(Q − pipeline) under the mandate, less the same with no policy',
      ],
      (own, sigma) => othersPaymentsChange(own, sigma, MANDATE),
    ),
    column(
      lab,
      ['crowded-out', 'Building lost next door', 'x in the neighbor with no policy, less the same under the mandate'],
      (own, sigma) => shift(own, sigma, 1, 'x', NO_POLICY, MANDATE),
      { unit: 'MW' },
    ),
    column(
      lab,
      ['false-promise', 'Profit on a false promise', '12·P under the credit alone − the expected penalty'],
      (own, sigma) => creditSaving(own, sigma) - reportingIncentive(own, sigma).penalty,
      { unit: '$/MW-year', signed: true },
    ),
  ];
}

function proposalGain(posted: Lab, id: ProposalId): (lab: Lab, sigma: number) => number {
  return (lab, sigma) => gain(lab, sigma, proposalPolicies(lab, posted)[id]);
}

/** What each proposal gains, in the proposals' year. */
export function proposalGains(base: Lab): RivalColumn[] {
  const lab = proposalLab(base);
  const formula = 'W under the proposal − W with no policy, net of the cost of curtailing';
  return PROPOSAL_IDS.filter((id) => id !== 'none').map((id) =>
    column(lab, [id, PROPOSAL_LABELS[id], formula], proposalGain(lab, id)),
  );
}

/** The other results in the proposals' year whose direction the text states. */
export function otherProposalResults(base: Lab): RivalColumn[] {
  const lab = proposalLab(base);
  const managed = proposalGain(lab, 'connect-and-manage-low');
  const others = (['none', 'mandate', 'backstop', 'no-collar'] as const).map((id) => proposalGain(lab, id));
  return [
    column(
      lab,
      [
        'curtailing-lead',
        'Lead of cheap curtailment over building',
        'The gain from connect and manage at the low cost − the largest of zero and the gains from the mandate, the backstop and no collar',
      ],
      (own, sigma) => managed(own, sigma) - Math.max(...others.map((other) => other(own, sigma))),
    ),
    column(
      lab,
      [
        'duty',
        'What the duty to build adds to it',
        'W under connect and manage − W under voluntary flexibility for all of the load, both at the low cost',
      ],
      (own, sigma) => gain(own, sigma, curtailmentPolicy(own, 'low', 0, true), curtailmentPolicy(own, 'low', 0, false)),
    ),
    column(
      lab,
      [
        'saving',
        'Most that any saves other customers',
        'The largest fall in other customers’ payments under any proposal, or zero',
      ],
      (own, sigma) =>
        -Math.min(
          ...Object.values(proposalPolicies(own, lab)).map((policy) => othersPaymentsChange(own, sigma, policy)),
        ),
    ),
  ];
}
