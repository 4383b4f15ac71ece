import { defineTable, effect, say, stress, type ColumnPlan } from 'capacity-report/exhibits';
import { netGain } from '../../analysis/best-policy.ts';
import { NEGLIGIBLE_WELFARE, provisionCost } from '../../analysis/effects.ts';
import { policyCases } from '../../analysis/policies.ts';
import { WELFARE_CHANGE } from '../../basics/format.ts';
import { effectColumns, STRESS, stressRows, usualSetting } from '../plans.ts';

const COST = '(1 − κ)·d × curtailment hours × value of compute / 12';

export default defineTable<number>({
  id: 'provision-cost',
  title: 'Flexibility, net of what it costs to provide',
  plan(lab) {
    const { flexibility } = policyCases(lab.study);
    return {
      stub: STRESS,
      assumptions: usualSetting(lab),
      notes: [
        'The cost is illustrative: it prices curtailed compute, and does not feed back into entry. Shaded cells are net losses.',
      ],
      rows: stressRows(lab),
      columns: [
        ...effectColumns<number>(lab, ['fb'], (sigma) => [lab, sigma]),
        ...(['low', 'high'] as const).flatMap((estimate): ColumnPlan<number>[] => {
          const group = estimate === 'low' ? 'Low estimate' : 'High estimate';
          return [
            {
              id: `cost-${estimate}`,
              group,
              label: 'Cost',
              unit: '$M/month',
              formula: COST,
              value: (sigma) => provisionCost(lab, sigma, flexibility, estimate),
            },
            {
              id: `net-${estimate}`,
              group,
              label: 'fb less cost',
              ...WELFARE_CHANGE,
              formula: `fb − ${COST}`,
              value: (sigma) => netGain(lab, sigma, flexibility, estimate),
              marked: (net) => net <= -NEGLIGIBLE_WELFARE,
            },
          ];
        }),
      ],
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'moderate')}, net of its cost, flexibility ${effect(results, 'provision-cost/sigma-@moderate/net-low')}
      on the low estimate and ${effect(results, 'provision-cost/sigma-@moderate/net-high', 'it')} on the high one.`,
});
