import { defineTable } from 'capacity-report/exhibits';
import { NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import { PROPOSAL_NAMES, proposalSetting } from '../proposal-plans.ts';
import { proposalGains } from '../proposal-columns.ts';
import { RIVAL_SETTING, rivalRows, type RivalRun } from '../../robustness/rival-plans.ts';
import { signsCaption } from '../../robustness/rival-wording.ts';

export default defineTable<RivalRun>({
  id: 'proposal-cases',
  title: 'What each proposal gains in the rival cases',
  needs: ['proposals', 'rival-cases'],
  replacedBy: 'proposal-worth',
  plan: (lab) => ({
    stub: 'Case',
    assumptions: `${proposalSetting(lab)} ${RIVAL_SETTING}`,
    notes: ['Any shaded cell is a loss.'],
    rows: rivalRows(lab),
    columns: proposalGains(lab).map((column) => ({ ...column, marked: (gain) => gain <= -NEGLIGIBLE_WELFARE })),
  }),
  caption: (results) => signsCaption(results, 'proposal-cases', PROPOSAL_NAMES),
});
