import { defineTable, effect, say, stressText } from 'capacity-report/exhibits';
import { PROPOSAL_IDS, PROPOSAL_LABELS, proposalPolicies } from '../../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { CASH_NOTE, householdSetting, paymentColumns, type PolicyRun } from '../../paper/people-columns.ts';
import { PROPOSAL_COLUMNS, proposalMarket, proposalSetting } from '../proposal-plans.ts';
import { LEVELS } from '../../robustness/rival-plans.ts';
import { briefStressRows } from '../../paper/year-plans.ts';

export default defineTable<PolicyRun>({
  id: 'proposals',
  title: 'The proposals, side by side',
  needs: 'proposals',
  replacedBy: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const policies = proposalPolicies(lab);
    const levelNames = new Map(LEVELS.map((level) => [namedStress(lab.study)[level], `${level} stress, `]));
    return {
      stub: 'Proposal',
      assumptions: `${proposalSetting(base)}${lab.study.household ? ` ${householdSetting(lab)}` : ''}`,
      notes: [`${CASH_NOTE} The backstop is counted at its full cost, all of it on other customers.`],
      rows: briefStressRows(lab).flatMap(({ id, of: sigma, dataOnly }) =>
        PROPOSAL_IDS.map((proposal) => ({
          id: `${id}-${proposal}`,
          group: `${proposalMarket(base)}, ${levelNames.get(sigma) ?? ''}${stressText(sigma)}`,
          label: PROPOSAL_LABELS[proposal],
          dataOnly,
          of: { lab, sigma, policy: policies[proposal] },
        })),
      ),
      columns: [
        ...PROPOSAL_COLUMNS,
        ...paymentColumns(lab).map((column) => ({ ...column, dataOnly: column.id === 'others-cost' })),
      ],
    };
  },
  caption: (results) =>
    say`Under moderate stress the backstop ${effect(results, 'proposals/sigma-@moderate-backstop/payments-change', 'what other customers pay')},
      and the mandate ${effect(results, 'proposals/sigma-@moderate-mandate/payments-change', 'it')}.`,
});
