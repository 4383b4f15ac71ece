import { defineTable, mention, say, type Lab } from 'capacity-report/exhibits';
import { greatest } from 'd3-array';
import { decidingShare, doubtNames } from '../../../economics/scorecard/best-proposal.ts';
import { pauseCosts } from '../../../economics/scorecard/cases.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { capitalized, formatAmount } from '../../../support/format.ts';
import { DECIDING_FORMULA, levelsTried } from '../doubt-plans.ts';
import { pauseScale } from '../pause-cost.ts';
import { casesSetting } from '../scorecard-plans.ts';

/** An id from each doubt's name, so that reordering the doubts moves no address. */
function rowIds(lab: Pick<Lab, 'study'>): string[] {
  const slugs = doubtNames(lab).map((name) => {
    const words = name
      .normalize('NFKD')
      .toLowerCase()
      .replace(/^the |['’\p{M}]/gu, '')
      .match(/[a-z\d]+/g);
    return words?.join('-') ?? 'doubt';
  });
  return slugs.map((slug, i) => (slugs.indexOf(slug) < i ? `${slug}-${i + 1}` : slug));
}

export default defineTable<number>({
  id: 'deciding-doubts',
  title: 'The doubts, and how often each decides the best proposal',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const { factor, style } = pauseScale(lab);
    const levels = levelsTried(
      lab,
      Object.values(pauseCosts(lab)).map((cost) => formatAmount(factor * cost, style)),
    );
    const ids = rowIds(lab);
    return {
      stub: 'Doubt',
      assumptions: casesSetting(lab),
      notes: ['Proposals that share a region of the diagram count as one answer here.'],
      rows: doubtNames(lab).map((name, i) => ({ id: ids[i], label: capitalized(name), of: i })),
      columns: [
        {
          id: 'share',
          label: 'Changes the answer',
          unit: '%',
          decimals: 0,
          formula: DECIDING_FORMULA,
          value: (doubt) => 100 * decidingShare(lab, doubt),
        },
        { id: 'levels', label: 'Levels tried', value: (doubt) => levels[doubt] },
      ],
    };
  },
  caption(results) {
    const cells = rowIds(results).map((id) => `deciding-doubts/${id}/share`);
    const first = greatest(cells.keys(), (doubt) => results.at(cells[doubt])) ?? 0;
    return say`No doubt matters more than ${doubtNames(results)[first]}. Alone, it changes the best proposal in
      ${mention(results, cells[first])} of the combinations of the others.`;
  },
});
