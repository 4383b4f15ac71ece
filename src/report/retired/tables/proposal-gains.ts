import { defineTable, mention, say, type ColumnPlan } from 'capacity-report/exhibits';
import { fiveProposals, type Coverage } from '../../../economics/retired/five-proposals.ts';
import { estimatedPauseCosts, GRID_POINTS, type GridPoint } from '../../../economics/scorecard/cases.ts';
import { gainsAtGridPoint, medianGain, tally } from '../../../economics/scorecard/gains.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { capitalized } from '../../../support/format.ts';
import { casesSetting, GAIN_FORMULA } from '../../scorecard/scorecard-plans.ts';

interface Subject {
  point: GridPoint;
  proposals: Record<string, Proposal>;
}

export default defineTable<Subject>({
  id: 'proposal-gains',
  title: 'What each proposal is worth to society, over the doubts',
  needs: 'scorecard',
  replacedBy: 'proposal-worth',
  plan(base) {
    const lab = proposalLab(base);
    const costs = estimatedPauseCosts(lab);
    return {
      stub: 'Cost of a pause',
      assumptions: `${casesSetting(lab)} The costs of a pause are the calibration’s two estimates, and their geometric mean.`,
      rows: (['all', 'half'] satisfies Coverage[]).flatMap((coverage) =>
        GRID_POINTS.map((point) => ({
          id: `${coverage}-${point.id}`,
          group: `A rule on ${coverage} of the load, with the ${point.blackout} value of a blackout`,
          label: capitalized(point.pause),
          of: { point, proposals: fiveProposals(lab, coverage) },
        })),
      ),
      columns: Object.values(fiveProposals(lab)).flatMap(({ id, name }): ColumnPlan<Subject>[] => [
        {
          id,
          group: name,
          label: 'Median',
          unit: '$B/year',
          signed: true,
          formula: `The median over the cases of ${GAIN_FORMULA}`,
          value: ({ point, proposals }) => medianGain(lab, proposals[id], point, costs),
        },
        ...(['gains', 'loses'] as const).map((count): ColumnPlan<Subject> => ({
          id: `${id}-${count}`,
          group: name,
          label: count === 'gains' ? 'Gain' : 'Lose',
          decimals: 0,
          formula: `The cases in which it ${count}, by ${GAIN_FORMULA}`,
          value: ({ point, proposals }) => tally(lab, gainsAtGridPoint(lab, proposals[id], point, costs))[count],
        })),
      ]),
    };
  },
  caption: (results) =>
    say`Each proposal’s median gain over ${mention(results, 'scorecard-facts/cases/value')} cases, and the number of those
      in which it gains and loses.`,
});
