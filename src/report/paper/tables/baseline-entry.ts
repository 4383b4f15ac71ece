import { acrossStress, defineTable, say, trend } from 'capacity-report/exhibits';
import { CLEARING_RULES, NO_POLICY } from '../../../economics/model/economy.ts';
import { ENTRY_LABELS, SIDES, STRESS, stressRows } from '../plans.ts';

export default defineTable<number>({
  id: 'baseline-entry',
  title: 'Entry with no policy',
  plan: (lab) => ({
    stub: STRESS,
    assumptions:
      'No policy in either market (θ = 0, κ = 1). VRR is the administrative curve; VOLL is the efficient one.',
    rows: stressRows(lab),
    columns: (['d', 'x'] as const).flatMap((entry) =>
      SIDES.flatMap(({ side, letter }) =>
        CLEARING_RULES.map((clearing) => ({
          id: `${entry}-${letter}-${clearing}`,
          group: `${ENTRY_LABELS[entry]}, ${lab.name(side)}`,
          label: clearing.toUpperCase(),
          unit: 'MW',
          formula: `${entry} at the optimum of the clearing problem`,
          value: (sigma) => lab.solve(sigma, NO_POLICY, clearing).markets[side][entry],
        })),
      ),
    ),
  }),
  caption: (results) =>
    say`${acrossStress(results)}, data-center entry in ${results.a} ${trend(results, 'baseline-entry/sigma-*/d-a-vrr')} on
      the administrative curve. On the efficient curve it ${trend(results, 'baseline-entry/sigma-*/d-a-voll')}.`,
});
