import { defineFigure, say } from 'capacity-report/exhibits';
import { proposalMarket } from '../proposal-plans.ts';
import { proposalGains } from '../proposal-columns.ts';
import { RIVAL_SETTING } from '../../robustness/rival-plans.ts';
import { drawSigns, SIGN_COLUMNS, signCells, type SignCell } from '../../robustness/sign-grid.ts';

const figure = defineFigure<SignCell>({
  id: 'proposal-signs',
  title: 'Which proposals keep their sign',
  replacedBy: 'best-proposal',
  columns: SIGN_COLUMNS,
  data: (lab) => signCells(lab, proposalGains(lab)),
  assumptions: (lab) =>
    `Our extension, on the inputs of ${proposalMarket(lab)}. “Low” and “high” are estimates of the cost of curtailing. ${RIVAL_SETTING}`,
  caption: () => say`Read down a proposal’s two columns: any strongly colored cell is a case in which it loses.`,
  draw: (data, _, width) => drawSigns(data, width),
});

export default { ...figure, needs: ['proposals', 'rival-cases'] };
