import { defineTable } from 'capacity-report/exhibits';
import { supplies } from '../../../economics/study/needs.ts';
import current, { spreadPlan, type Reading } from '../../robustness/tables/rival-spread.ts';
import { otherProposalResults } from '../proposal-columns.ts';
import { proposalMarket } from '../proposal-plans.ts';

export default defineTable<Reading>({
  ...current,
  id: 'rival-ranges',
  replacedBy: current.id,
  plan: (lab) =>
    spreadPlan(
      lab,
      supplies(lab, 'proposals') ? { [`, the proposals in ${proposalMarket(lab)}`]: otherProposalResults(lab) } : {},
    ),
});
