import { acrossStress, defineTable, say, trend } from 'capacity-report/exhibits';
import { welfareGap } from '../../../economics/paper/effects.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { CLEARING_RULES, NO_POLICY } from '../../../economics/model/economy.ts';
import { SIDES, STRESS, stressRows } from '../plans.ts';

export default defineTable<number>({
  id: 'baseline-prices',
  title: 'Prices and the welfare gap with no policy',
  plan: (lab) => ({
    stub: STRESS,
    assumptions:
      'No policy in either market (θ = 0, κ = 1). VRR is the administrative curve; VOLL is the efficient one.',
    rows: stressRows(lab),
    columns: [
      ...SIDES.flatMap(({ side, letter }) =>
        CLEARING_RULES.map((clearing) => ({
          id: `price-${letter}-${clearing}`,
          group: `Price in ${lab.name(side)}`,
          label: clearing.toUpperCase(),
          unit: '$/MW-month' as const,
          formula: `The ${clearing.toUpperCase()} curve at the cleared position Q`,
          value: (sigma: number) => lab.solve(sigma, NO_POLICY, clearing).markets[side].price,
        })),
      ),
      {
        id: 'gap',
        label: 'Welfare gap',
        ...WELFARE_CHANGE,
        formula: 'W under VOLL clearing − W under VRR clearing',
        value: (sigma) => welfareGap(lab, sigma, NO_POLICY),
      },
    ],
  }),
  caption: (results) =>
    say`${acrossStress(results)}, the auction price in ${results.a} ${trend(results, 'baseline-prices/sigma-*/price-a-vrr')},
      and the efficient price ${trend(results, 'baseline-prices/sigma-*/price-a-voll')}.`,
});
