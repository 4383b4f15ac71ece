// A table of a report's own. Copy it to content/exhibits/, and show it with <Exhibit id="price-by-stress" />.
import { defineTable, MANDATE, movement, NO_POLICY, say, stress, stressText } from 'capacity-report/exhibits';

export default defineTable<number>({
  id: 'price-by-stress',
  title: 'The price of capacity, with and without a mandate',
  plan: (lab) => ({
    stub: 'Stress',
    assumptions: `Prices are those of ${lab.name(0)}. Its neighbor has no policy.`,
    rows: lab.study.stressLevels.map((sigma) => ({ id: `sigma-${sigma}`, label: stressText(sigma), of: sigma })),
    columns: [
      {
        id: 'none',
        label: 'No policy',
        unit: '$/MW-month',
        formula: 'The clearing price with no policy',
        value: (sigma) => lab.solve(sigma, NO_POLICY).markets[0].price,
      },
      {
        id: 'mandate',
        label: 'Mandate',
        unit: '$/MW-month',
        formula: 'The clearing price under a full mandate',
        value: (sigma) => lab.solve(sigma, MANDATE).markets[0].price,
      },
    ],
  }),
  caption: (results) =>
    say`At ${stress(results, 'lowest')}, with a mandate the price
      ${movement(results, 'price-by-stress/sigma-@lowest/none', 'price-by-stress/sigma-@lowest/mandate')}.`,
});
