// A table of a report's own. Copy it to content/exhibits/, and show it with <Exhibit id="price-by-stress" />.
import { defineTable, MANDATE, movement, NO_POLICY, say, stress, stressText } from 'capacity-report/exhibits';

export default defineTable<number>({
  id: 'price-by-stress',
  title: 'The price of capacity next door, with and without a mandate',
  plan: (lab) => ({
    stub: 'Stress',
    assumptions: `The mandate is in ${lab.name(0)}. Prices are those of ${lab.name(1)}, which has no policy.`,
    rows: lab.study.stressLevels.map((sigma) => ({ id: `sigma-${sigma}`, label: stressText(sigma), of: sigma })),
    columns: [
      {
        id: 'none',
        label: 'No policy',
        unit: '$/MW-month',
        formula: 'The clearing price with no policy',
        value: (sigma) => lab.solve(sigma, NO_POLICY).markets[1].price,
      },
      {
        id: 'mandate',
        label: 'Mandate',
        unit: '$/MW-month',
        formula: 'The clearing price under a full mandate',
        value: (sigma) => lab.solve(sigma, MANDATE).markets[1].price,
      },
    ],
  }),
  caption: (results) =>
    say`At ${stress(results, 'severe')}, with a mandate the price in ${results.b}
      ${movement(results, 'price-by-stress/sigma-@severe/none', 'price-by-stress/sigma-@severe/mandate')}.`,
});
