import { defineFigure } from 'capacity-report/exhibits';
import { usualSetting } from '../../paper/plans.ts';
import { policyGains } from '../rival-columns.ts';
import { RIVAL_SETTING } from '../rival-plans.ts';
import { POLICY_NAMES, signsCaption } from '../rival-wording.ts';
import { drawSigns, SIGN_COLUMNS, signCells, type SignCell } from '../sign-grid.ts';

export default defineFigure<SignCell>({
  id: 'rival-signs',
  title: 'Which policies keep their sign',
  needs: 'rival-cases',
  columns: SIGN_COLUMNS,
  data: (lab) => signCells(lab, policyGains(lab)),
  assumptions: (lab) =>
    `Our extension. Gains are before the cost of curtailing, except where a column says otherwise. ${RIVAL_SETTING} ${usualSetting(lab)}`,
  headline(results) {
    const gains = results.all('rival-cases/*/mandate');
    if (Math.min(...gains) >= 0) return 'The mandate loses in no rival case';
    return Math.max(...gains) > 0
      ? 'Other inputs can reverse the mandate’s effect'
      : 'The mandate gains in no rival case';
  },
  caption: (results) => signsCaption(results, 'rival-cases', POLICY_NAMES),
  draw: (data, _, width) => drawSigns(data, width),
});
