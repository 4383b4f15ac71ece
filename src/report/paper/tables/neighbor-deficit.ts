import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { mandateCost, shift } from '../../../economics/paper/effects.ts';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { deeperDeficit, withNeighborCapacity } from '../../../economics/paper/variations.ts';
import { formatAmount, WELFARE_CHANGE } from '../../../support/format.ts';
import { NO_POLICY } from '../../../economics/model/economy.ts';
import { SIDES, STRESS, stressRows, usualSetting, welfareOf } from '../plans.ts';

export default defineTable<number>({
  id: 'neighbor-deficit',
  title: 'The mandate’s effect when the neighbor has less capacity',
  plan(lab) {
    const deep = withNeighborCapacity(lab, deeperDeficit(lab));
    const [asCalibrated, deeper] = [lab, deep].map(
      ({ economy }) => `${lab.name(1)} at ${formatAmount(economy.markets[1].existingCapacity, { unit: 'MW' })}`,
    );
    const mc = { ...WELFARE_CHANGE, formula: `${welfareOf(NO_POLICY)} − ${welfareOf(MANDATE)}` };
    return {
      stub: STRESS,
      assumptions: usualSetting(lab),
      notes: ['A negative cost is a gain.'],
      rows: stressRows(lab),
      columns: [
        { id: 'mc-base', group: asCalibrated, label: 'Total mc', ...mc, value: (sigma) => mandateCost(lab, sigma) },
        { id: 'mc-deep', group: deeper, label: 'Total mc', ...mc, value: (sigma) => mandateCost(deep, sigma) },
        ...SIDES.map(({ side, letter }) => ({
          id: `mc-deep-${letter}`,
          group: deeper,
          label: `mc in ${lab.name(side)}`,
          ...mc,
          value: (sigma: number) => shift(deep, sigma, side, 'welfare', NO_POLICY, MANDATE),
        })),
      ],
    };
  },
  caption: (results) =>
    say`With less capacity in ${results.b}, at ${stress(results, 'high')} the mandate
      ${effect(results, 'neighbor-deficit/sigma-@high/mc-deep-a', `welfare in ${results.a}`, { negate: true })} and
      ${effect(results, 'neighbor-deficit/sigma-@high/mc-deep-b', `welfare in ${results.b}`, { negate: true })}.`,
});
