import { defineTable, movement, say, stress } from 'capacity-report/exhibits';
import { CASE_LABELS, MANDATE, policyCases } from '../../../economics/paper/policies.ts';
import { ENTRY_LABELS, REGIME_NOTE, SIDES, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'spillover',
  title: 'Entry in both markets, without and with the mandate',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: usualSetting(lab),
    notes: [REGIME_NOTE],
    rows: stressRows(lab, MANDATE),
    columns: (['none', 'mandate'] as const).flatMap((id) =>
      (['x', 'd'] as const).flatMap((entry) =>
        SIDES.map(({ side, letter }) => ({
          id: `${id}-${entry}-${letter}`,
          group: `${CASE_LABELS[id]}: ${ENTRY_LABELS[entry].toLowerCase()}`,
          label: lab.name(side),
          unit: 'MW',
          formula: `${entry} at the optimum of the clearing problem`,
          value: (sigma) => lab.solve(sigma, policyCases(lab.study)[id]).markets[side][entry],
        })),
      ),
    ),
  }),
  caption: (results) =>
    say`When ${results.a} adopts the mandate at ${stress(results, 'severe')}, grid entry in ${results.b}
      ${movement(results, 'spillover/sigma-@severe/none-x-b', 'spillover/sigma-@severe/mandate-x-b')}.`,
});
