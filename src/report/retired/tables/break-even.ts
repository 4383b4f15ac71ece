import { defineTable, type Lab, type RowPlan } from 'capacity-report/exhibits';
import { PROPOSAL_IDS, PROPOSAL_LABELS, proposalPolicies } from '../../../economics/retired/fixed-proposals.ts';
import { supplies } from '../../../economics/study/needs.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import current, { breakEvenPlan, breakEvenRows, type Subject } from '../../robustness/tables/break-even-values.ts';
import { proposalMarket } from '../proposal-plans.ts';

function proposalRows(base: Lab): RowPlan<Subject>[] {
  const lab = proposalLab(base);
  const policies = proposalPolicies(lab);
  return breakEvenRows(
    lab,
    `The proposals in ${proposalMarket(base)}`,
    PROPOSAL_IDS.filter((id) => id !== 'none').map((id) => [`proposal-${id}`, PROPOSAL_LABELS[id], policies[id]]),
  );
}

export default defineTable<Subject>({
  ...current,
  id: 'break-even',
  replacedBy: current.id,
  plan: (lab) => breakEvenPlan(lab, supplies(lab, 'proposals') ? proposalRows(lab) : []),
});
