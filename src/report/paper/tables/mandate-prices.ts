import { acrossStress, defineTable, say, trend, type ColumnPlan } from 'capacity-report/exhibits';
import { MANDATE } from '../../../economics/paper/policies.ts';
import type { Outcome } from '../../../economics/model/outcome.ts';
import { REGIME_NOTE, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'mandate-prices',
  title: 'The full cost of capacity under the mandate',
  plan(lab) {
    const column = (
      id: string,
      label: string,
      formula: string,
      read: (outcome: Outcome) => number,
    ): ColumnPlan<number> => ({
      id,
      label,
      formula,
      unit: '$/MW-month',
      value: (sigma) => read(lab.solve(sigma, MANDATE)),
    });
    return {
      stub: STRESS,
      assumptions: usualSetting(lab, 'Full mandate (θ = 1, κ = 1), with administrative (VRR) clearing.'),
      notes: ['The price here is the LP’s dual, so that the columns add up exactly.', REGIME_NOTE],
      rows: stressRows(lab, MANDATE),
      columns: [
        column(
          'price',
          'Price P',
          'The dual of the first market’s capacity balance',
          ({ markets }) => markets[0].dualPrice,
        ),
        column('gamma', 'Premium γ', 'The dual of y = θ·d in the first market', ({ markets }) => markets[0].gamma),
        column('mu', 'Equipment rent μ', 'The dual of the equipment limit', ({ mu }) => mu),
        column('cost', 'Full cost C + μ', 'Net CONE + μ', ({ mu }) => lab.economy.markets[0].netCone + mu),
      ],
    };
  },
  caption: (results) =>
    say`${acrossStress(results)}, the premium that data centers pay above the auction price in ${results.a}
      ${trend(results, 'mandate-prices/sigma-*/gamma')}.`,
});
