import { defineTable, effect, say, stress, stressText } from 'capacity-report/exhibits';
import { PROPOSAL_IDS, PROPOSAL_LABELS, proposalLab, proposalPolicies } from '../../economics/analysis/proposals.ts';
import { QUOTED_NOTE, type Trial } from '../people-columns.ts';
import { leaders, PROPOSAL_COLUMNS, proposalMarket, proposalSetting } from '../proposal-plans.ts';
import { BRIEF_NOTE, briefStressRows } from '../year-plans.ts';

export default defineTable<Trial>({
  id: 'proposals',
  title: 'The proposals, side by side',
  needs: 'proposals',
  plan(base) {
    const lab = proposalLab(base);
    const policies = proposalPolicies(lab);
    return {
      stub: 'Proposal',
      assumptions: proposalSetting(base),
      notes: [
        'A top-up is what new plant is paid beyond the auction price.',
        `${QUOTED_NOTE} The cost includes the customers’ top-up.`,
        BRIEF_NOTE,
      ],
      rows: briefStressRows(lab).flatMap(({ id, of: sigma, dataOnly }) =>
        PROPOSAL_IDS.map((proposal) => ({
          id: `${id}-${proposal}`,
          group: `${proposalMarket(base)}, ${stressText(sigma)}`,
          label: PROPOSAL_LABELS[proposal],
          dataOnly,
          of: { lab, sigma, policy: policies[proposal] },
        })),
      ),
      columns: PROPOSAL_COLUMNS,
    };
  },
  caption(results) {
    const { names, address } = leaders(results, (id) => `proposals/sigma-@moderate-${id}/gain`);
    return say`In ${proposalMarket(results)} at ${stress(results, 'moderate')}, nothing scores higher on welfare than ${names}, which
      ${effect(results, address, 'it')}.`;
  },
});
