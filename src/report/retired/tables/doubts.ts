import { defineTable, mention, say, type ColumnPlan } from 'capacity-report/exhibits';
import { greatest } from 'd3-array';
import { fiveProposals } from '../../../economics/retired/five-proposals.ts';
import { decidingShare, doubtNames } from '../../../economics/scorecard/best-proposal.ts';
import { estimatedPauseCosts } from '../../../economics/scorecard/cases.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { capitalized, formatAmount } from '../../../support/format.ts';
import { DECIDING_FORMULA, levelsTried } from '../../scorecard/doubt-plans.ts';
import { casesSetting } from '../../scorecard/scorecard-plans.ts';

const rowId = (doubt: number): string => ['pause', 'blackout'][doubt] ?? `doubt-${doubt + 1}`;

export default defineTable<number>({
  id: 'doubts',
  title: 'The doubts, and how often each decides the best proposal',
  needs: 'scorecard',
  replacedBy: 'deciding-doubts',
  plan(base) {
    const lab = proposalLab(base);
    const costs = estimatedPauseCosts(lab);
    const levels = levelsTried(
      lab,
      Object.values(costs).map((cost) => formatAmount(cost, { unit: '$/MW-month' })),
    );
    return {
      stub: 'Doubt',
      assumptions: casesSetting(lab),
      notes: ['The two ways to pause count as one answer here, and so do the two ways to pay for plants.'],
      rows: doubtNames(lab).map((name, i) => ({ id: rowId(i), label: capitalized(name), of: i })),
      columns: [
        ...(['all', 'half'] as const).map((coverage): ColumnPlan<number> => {
          // Where nobody pauses, connect and manage is a mandate, so the mandate comes first and takes the tie.
          const { mandate, ...others } = fiveProposals(lab, coverage);
          return {
            id: coverage,
            group: 'Changes the answer',
            label: coverage === 'all' ? 'All new data centers' : 'Half of them',
            unit: '%',
            decimals: 0,
            formula: DECIDING_FORMULA,
            value: (doubt) => 100 * decidingShare(lab, doubt, [mandate, ...Object.values(others)], costs),
          };
        }),
        { id: 'levels', label: 'Levels tried', value: (doubt) => levels[doubt] },
      ],
    };
  },
  caption(results) {
    const names = doubtNames(results);
    const first = greatest(names.keys(), (doubt) => results.at(`doubts/${rowId(doubt)}/all`)) ?? 0;
    return say`With a rule on all of the load, no doubt matters more than ${names[first]}. Alone, it changes the best proposal in
      ${mention(results, `doubts/${rowId(first)}/all`)} of the combinations of the others.`;
  },
});
