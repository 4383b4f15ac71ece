import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { shift } from '../../../economics/paper/effects.ts';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { NO_POLICY } from '../../../economics/model/economy.ts';
import { marketRows, REGIME_NOTE, STRESS, termColumns, usualSetting, type MarketAtStress } from '../plans.ts';

export default defineTable<MarketAtStress>({
  id: 'mandate-decomposition',
  title: 'Where the mandate’s effect comes from',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: usualSetting(
      lab,
      'Full mandate (θ = 1, κ = 1) against no policy, with administrative (VRR) clearing.',
    ),
    notes: ['A negative cost is a gain.', REGIME_NOTE],
    rows: marketRows(lab, MANDATE),
    columns: [
      ...termColumns(lab, MANDATE, NO_POLICY),
      {
        id: 'mc',
        label: 'Mandate cost mc',
        ...WELFARE_CHANGE,
        formula: '−(Δ reliability + Δ data-center value − Δ investment) in this market',
        value: ({ side, sigma }) => shift(lab, sigma, side, 'welfare', NO_POLICY, MANDATE),
      },
    ],
  }),
  caption: (results) =>
    say`At ${stress(results, 'severe')} the mandate
      ${effect(results, 'mandate-decomposition/a-sigma-@severe/reliability', `the value of reliability in ${results.a}`)}, and
      ${effect(results, 'mandate-decomposition/a-sigma-@severe/data-center', 'the value of its data centers')}.`,
});
