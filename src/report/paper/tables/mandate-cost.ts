import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { mandateCost, welfareGap } from '../../../economics/paper/effects.ts';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { CLEARING_RULES, NO_POLICY } from '../../../economics/model/economy.ts';
import { REGIME_NOTE, STRESS, stressRows, usualSetting, welfareOf } from '../plans.ts';

export default defineTable<number>({
  id: 'mandate-cost',
  title: 'The mandate’s effect under each clearing rule',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: usualSetting(lab, 'Full mandate (θ = 1, κ = 1) against no policy.'),
    notes: [
      'A negative cost is a gain.',
      'The gap that remains is measured against efficient prices with the mandate still in force, so it need not be the gap with no policy less the mandate’s gain.',
      REGIME_NOTE,
    ],
    rows: stressRows(lab, MANDATE, lab.study.stressLevels.slice(1)),
    columns: [
      ...CLEARING_RULES.map((clearing) => ({
        id: `mc-${clearing}`,
        group: 'Mandate cost mc',
        label: clearing.toUpperCase(),
        ...WELFARE_CHANGE,
        formula: `${welfareOf(NO_POLICY)} − ${welfareOf(MANDATE)}, under ${clearing.toUpperCase()} clearing`,
        value: (sigma: number) => mandateCost(lab, sigma, clearing),
      })),
      {
        id: 'gap',
        label: 'Gap that remains',
        unit: '$M/month',
        formula: 'W under VOLL clearing − W under VRR clearing, both with the mandate',
        value: (sigma) => welfareGap(lab, sigma, MANDATE),
      },
    ],
  }),
  caption: (results) =>
    say`At ${stress(results, 'severe')} the mandate ${effect(results, 'mandate-cost/sigma-@severe/mc-vrr', 'welfare', { negate: true })}
      on the administrative curve. With efficient prices it ${effect(results, 'mandate-cost/sigma-@severe/mc-voll', 'welfare', { negate: true })}.`,
});
