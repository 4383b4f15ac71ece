// What the older proposals gain in each rival case.
import { gain, type Lab } from 'capacity-report/exhibits';
import { othersPaymentsChange } from '../../economics/paper/bills.ts';
import {
  curtailmentPolicy,
  PROPOSAL_IDS,
  PROPOSAL_LABELS,
  proposalPolicies,
  type ProposalId,
} from '../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { rivalColumn, type RivalColumn } from '../robustness/rival-columns.ts';

function proposalGain(posted: Lab, id: ProposalId): (lab: Lab, sigma: number) => number {
  return (lab, sigma) => gain(lab, sigma, proposalPolicies(lab, posted)[id]);
}

/** What each proposal gains, in the proposals' year. */
export function proposalGains(base: Lab): RivalColumn[] {
  const lab = proposalLab(base);
  const formula = 'W under the proposal − W with no policy, net of the cost of curtailing';
  return PROPOSAL_IDS.filter((id) => id !== 'none').map((id) =>
    rivalColumn(lab, [id, PROPOSAL_LABELS[id], formula], proposalGain(lab, id)),
  );
}

/** The other results in the proposals' year whose direction the text states. */
export function otherProposalResults(base: Lab): RivalColumn[] {
  const lab = proposalLab(base);
  const managed = proposalGain(lab, 'connect-and-manage-low');
  const others = (['none', 'mandate', 'backstop', 'no-collar'] as const).map((id) => proposalGain(lab, id));
  return [
    rivalColumn(
      lab,
      [
        'curtailing-lead',
        'Lead of cheap curtailment over building',
        'The gain from connect and manage at the low cost − the largest of zero and the gains from the mandate, the backstop and no collar',
      ],
      (own, sigma) => managed(own, sigma) - Math.max(...others.map((other) => other(own, sigma))),
    ),
    rivalColumn(
      lab,
      [
        'duty',
        'What the duty to build adds to it',
        'W under connect and manage − W under voluntary flexibility for all of the load, both at the low cost',
      ],
      (own, sigma) => gain(own, sigma, curtailmentPolicy(own, 'low', 0, true), curtailmentPolicy(own, 'low', 0, false)),
    ),
    rivalColumn(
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
