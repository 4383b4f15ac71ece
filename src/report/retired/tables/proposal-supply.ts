import {
  defineTable,
  gain,
  movement,
  say,
  stress,
  stressText,
  type ColumnPlan,
  type Lab,
} from 'capacity-report/exhibits';
import { NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import {
  fixedSettings,
  PROPOSAL_IDS,
  PROPOSAL_LABELS,
  proposalPolicies,
  withIllustrativeSupply,
  type ProposalId,
} from '../../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { formatAmount, formatList, WELFARE_CHANGE } from '../../../support/format.ts';
import { proposalMarket } from '../proposal-plans.ts';

export default defineTable<ProposalId>({
  id: 'proposal-supply',
  title: 'The proposals when more equipment can be had at a price',
  needs: 'proposals',
  replacedBy: 'proposal-worth',
  plan(base) {
    const fixed = proposalLab(base);
    const policies = proposalPolicies(fixed);
    const supplies: [string, string, Lab][] = [
      ['fixed', 'as calibrated', fixed],
      ['steps', 'with the steps', withIllustrativeSupply(fixed)],
    ];
    const steps = fixedSettings(base).extraSupply.map(
      ({ name, capacity, premium }) =>
        `${formatAmount(capacity, { unit: 'MW' })} at a premium of ${formatAmount(premium, { unit: '$/MW-month' })} (“${name}”)`,
    );
    const { moderate, severe } = namedStress(base.study);
    return {
      stub: 'Proposal',
      assumptions: `Our extension. The steps are illustrative: ${formatList(steps)}. Each gain is against no policy with the same supply.`,
      notes: [
        'Voluntary flexibility covers only part of the load and connect and manage all of it, so their rows are not like for like.',
      ],
      rows: PROPOSAL_IDS.map((id) => ({ id, group: proposalMarket(base), label: PROPOSAL_LABELS[id], of: id })),
      columns: [moderate, severe].flatMap((sigma) =>
        supplies.flatMap(([name, words, lab]): ColumnPlan<ProposalId>[] => {
          const worth = (id: ProposalId): number => gain(lab, sigma, policies[id]);
          const group = `${stressText(sigma)}, ${words}`;
          return [
            {
              id: `${name}-sigma-${sigma}`,
              group,
              label: 'Gain',
              ...WELFARE_CHANGE,
              formula: 'W under the proposal − W with no policy',
              value: worth,
            },
            {
              id: `rank-${name}-sigma-${sigma}`,
              group,
              label: 'Rank',
              dataOnly: true,
              decimals: 0,
              formula: '1 + the number of rows that gain more',
              value: (id) => 1 + PROPOSAL_IDS.filter((other) => worth(other) > worth(id) + NEGLIGIBLE_WELFARE).length,
            },
          ];
        }),
      ),
    };
  },
  caption: (results) =>
    say`In ${proposalMarket(results)} at ${stress(results, 'severe')}, when the illustrative steps are added, the mandate’s effect on welfare
      ${movement(results, 'proposal-supply/mandate/fixed-sigma-@severe', 'proposal-supply/mandate/steps-sigma-@severe')}.`,
});
