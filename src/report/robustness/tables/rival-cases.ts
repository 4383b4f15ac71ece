import { defineTable } from 'capacity-report/exhibits';
import { NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import { usualSetting } from '../../paper/plans.ts';
import { policyGains } from '../rival-columns.ts';
import { RIVAL_SETTING, rivalRows, type RivalRun } from '../rival-plans.ts';
import { POLICY_NAMES, signsCaption } from '../rival-wording.ts';

export default defineTable<RivalRun>({
  id: 'rival-cases',
  title: 'What each policy gains in the rival cases',
  needs: 'rival-cases',
  plan: (lab) => ({
    stub: 'Case',
    assumptions: `Our extension. ${RIVAL_SETTING} ${usualSetting(lab)}`,
    notes: [
      'Any shaded cell is a loss. Gains are before the cost of curtailing, except where a column says otherwise. A gain net of that cost can be the larger, since the cost also keeps some load out.',
    ],
    rows: rivalRows(lab),
    columns: policyGains(lab).map((column) => ({ ...column, marked: (gain) => gain <= -NEGLIGIBLE_WELFARE })),
  }),
  caption: (results) => signsCaption(results, 'rival-cases', POLICY_NAMES),
});
