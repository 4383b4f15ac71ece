import { defineTable, movement, say, stress, stressText, type ColumnPlan } from 'capacity-report/exhibits';
import { flexibilityBenefit, mandateCost, NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import { formatSetting, WELFARE_CHANGE } from '../../../support/format.ts';
import { usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'flexibility-sweep',
  title: 'Results across the depth of the flexibility credit',
  plan(lab) {
    const { kappaSweep, benchmarkKappa, stressLevels } = lab.study;
    const benefit = (sigma: number): ColumnPlan<number> => ({
      id: `fb-sigma-${sigma}`,
      group: 'Flexibility benefit fb',
      label: stressText(sigma),
      ...WELFARE_CHANGE,
      formula: 'W(θ = 0, this κ) − W(θ = 0, κ = 1)',
      value: (kappa) => flexibilityBenefit(lab, sigma, kappa),
    });
    const ratio = (sigma: number): ColumnPlan<number> => ({
      id: `ratio-sigma-${sigma}`,
      group: 'fb over |mc|',
      label: stressText(sigma),
      unit: '',
      formula: 'fb at this κ / |mc|',
      value(kappa) {
        const size = Math.abs(mandateCost(lab, sigma));
        return size < NEGLIGIBLE_WELFARE ? null : flexibilityBenefit(lab, sigma, kappa) / size;
      },
      marked: (value) => value < 1 && mandateCost(lab, sigma) < 0,
    });
    return {
      stub: 'Firm share κ',
      assumptions: usualSetting(lab),
      notes: [
        'In any shaded cell the mandate gains more than flexibility. The ratio compares sizes, whether the mandate gains or loses, and there is none where mc is zero.',
      ],
      rows: [...new Set([...kappaSweep, benchmarkKappa])]
        .sort((one, other) => one - other)
        .map((kappa) => ({ id: `kappa-${kappa}`, label: formatSetting(kappa), of: kappa })),
      columns: [...stressLevels.slice(1).map(benefit), ...stressLevels.slice(-2).map(ratio)],
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'severe')}, from the benchmark credit to the deepest, the benefit of flexibility
      ${movement(results, 'flexibility-sweep/kappa-@benchmark/fb-sigma-@severe', 'flexibility-sweep/kappa-@deepest/fb-sigma-@severe')}.`,
});
