import { defineTable, mention, NO_POLICY, say, shift, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { median } from 'd3-array';
import { capHeadroom } from '../../../economics/paper/variations.ts';
import { casesOf, GRID_POINTS, LEADING_POINT, pauseCosts, type GridPoint } from '../../../economics/scorecard/cases.ts';
import { gainsAtGridPoint, medianGain, tally } from '../../../economics/scorecard/gains.ts';
import { policyUnder } from '../../../economics/scorecard/terms.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { BLACKOUT_NAMES, casesSetting, GAIN_FORMULA, modelColumn } from '../scorecard-plans.ts';
import { pauseName, proposalRows } from '../scorecard-plans.ts';

function medianColumn(lab: Lab, point: GridPoint): ColumnPlan<Proposal> {
  return {
    id: point.id,
    group: BLACKOUT_NAMES[point.blackout],
    label: pauseName(lab, point.pause),
    unit: '$B/year',
    signed: true,
    formula: `The median over the cases of ${GAIN_FORMULA}`,
    value: (proposal) => medianGain(lab, proposal, point),
  };
}

function countColumns(lab: Lab, point: GridPoint): ColumnPlan<Proposal>[] {
  return (['gains', 'loses'] as const).map((count) => ({
    id: `${point.id}-${count}`,
    group: `${BLACKOUT_NAMES[point.blackout]}, ${point.pause} cost of a pause`,
    label: count === 'gains' ? 'Cases that gain' : 'Cases that lose',
    decimals: 0,
    dataOnly: true,
    formula: `The cases in which it ${count}, by ${GAIN_FORMULA}`,
    value: (proposal) => tally(lab, gainsAtGridPoint(lab, proposal, point))[count],
  }));
}

export default defineTable<Proposal>({
  id: 'proposal-worth',
  title: 'What each proposal is worth to society, by the cost of a blackout and of a pause',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const turnedAway: ColumnPlan<Proposal> = {
      id: 'turned-away',
      label: 'Data centers turned away, if pausing is cheap',
      unit: 'MW',
      dataOnly: true,
      formula: 'The median over the cases of d with no policy − d under the proposal',
      value(proposal) {
        const policy = policyUnder(lab, proposal, pauseCosts(lab).low);
        return median(casesOf(lab), (oneCase) => shift(oneCase.lab, oneCase.sigma, 0, 'd', NO_POLICY, policy)) ?? null;
      },
    };
    const belowCap: ColumnPlan<Proposal> = {
      id: 'below-cap',
      label: 'Median gain where a plant costs less than the cap',
      unit: '$B/year',
      signed: true,
      dataOnly: true,
      formula: `With a cheap pause and costly blackouts, the median over those cases of ${GAIN_FORMULA}`,
      value(proposal) {
        const gains = gainsAtGridPoint(lab, proposal, LEADING_POINT);
        return median(gains.filter((_, i) => capHeadroom(casesOf(lab)[i].lab) > 0)) ?? null;
      },
    };
    const columns = [
      ...GRID_POINTS.map((point) => medianColumn(lab, point)),
      ...GRID_POINTS.flatMap((point) => countColumns(lab, point)),
      turnedAway,
      belowCap,
    ];
    return {
      stub: 'Proposal',
      assumptions: casesSetting(lab),
      rows: proposalRows(lab),
      columns: columns.map((column) => modelColumn(lab, column)),
    };
  },
  caption: (results) =>
    say`Each figure is the median gain over ${mention(results, 'proposal-facts/cases/value')} cases, all measured from the
      same market with no policy. The table’s own page counts the cases that gain and lose.`,
});
