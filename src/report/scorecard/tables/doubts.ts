import { defineTable, mention, say, type ColumnPlan } from 'capacity-report/exhibits';
import { greatest } from 'd3-array';
import { decidingShare, doubtNames } from '../../../economics/scorecard/best-proposal.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import type { DoubtLevel } from '../../../economics/study/study.ts';
import { blackoutValues, pauseCosts, scorecardSettings } from '../../../economics/scorecard/gains.ts';
import { describeChange } from '../../../economics/study/changes.ts';
import { capitalized, formatAmount } from '../../../support/format.ts';
import { casesSetting, COVERAGE_LABELS } from '../scorecard-plans.ts';

function levelText({ condition, stress, changes }: DoubtLevel): string {
  const details = [...(stress ? [`${stress} stress`] : []), ...changes.map(describeChange)].join(', ');
  return details ? `${condition} (${details})` : condition;
}

const rowId = (doubt: number): string => ['pause', 'blackout'][doubt] ?? `doubt-${doubt + 1}`;

export default defineTable<number>({
  id: 'doubts',
  title: 'The doubts, and how often each decides the best proposal',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const levels = [
      Object.values(pauseCosts(lab)).map((cost) => formatAmount(cost, { unit: '$/MW-month' })),
      Object.values(blackoutValues(lab)).map((value) => formatAmount(value, { unit: '$/MWh' })),
      ...scorecardSettings(lab).doubts.map((doubt) => doubt.levels.map(levelText)),
    ];
    return {
      stub: 'Doubt',
      assumptions: casesSetting(lab),
      notes: ['The two ways to pause count as one answer here, and so do the two ways to pay for plants.'],
      rows: doubtNames(lab).map((name, i) => ({ id: rowId(i), label: capitalized(name), of: i })),
      columns: [
        ...(['all', 'half'] as const).map((coverage): ColumnPlan<number> => ({
          id: coverage,
          group: 'Changes the answer',
          label: COVERAGE_LABELS[coverage],
          unit: '%',
          decimals: 0,
          formula: 'Over all combinations of the other doubts, the share in which this one changes the best proposal',
          value: (doubt) => 100 * decidingShare(lab, coverage, doubt),
        })),
        { id: 'levels', label: 'Levels tried', value: (doubt) => capitalized(levels[doubt].join('; ')) },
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
