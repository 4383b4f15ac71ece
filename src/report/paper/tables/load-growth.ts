import { defineTable, movement, say, stress } from 'capacity-report/exhibits';
import { welfareGap } from '../../../economics/paper/effects.ts';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { withLoadGrowth } from '../../../economics/paper/variations.ts';
import { formatAmount } from '../../../support/format.ts';
import { STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'load-growth',
  title: 'The gap that the mandate leaves when other load grows',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: usualSetting(
      lab,
      'Full mandate (θ = 1, κ = 1). Growth raises the requirement; existing capacity and the pipeline stay fixed.',
    ),
    rows: stressRows(lab),
    columns: lab.study.loadGrowth.map((growth) => {
      const grown = withLoadGrowth(lab, growth);
      return {
        id: `growth-${Math.round(growth)}`,
        group: `Welfare gap, by growth in the requirement of ${lab.name(0)}`,
        label: formatAmount(growth, { unit: 'MW' }),
        unit: '$M/month',
        formula: 'W under VOLL clearing − W under VRR clearing, both with the mandate',
        value: (sigma) => welfareGap(grown, sigma, MANDATE),
      };
    }),
  }),
  caption(results) {
    const row = results.matching('load-growth/sigma-@moderate/*');
    return say`At ${stress(results, 'moderate')}, from the least growth to the most, the welfare gap
      ${movement(results, row[0], row[row.length - 1])}.`;
  },
});
