import { defineTable, effect, say, stress, type ColumnPlan } from 'capacity-report/exhibits';
import {
  flexibilityBenefit,
  NEGLIGIBLE_WELFARE,
  provisionCost,
  voluntaryCredit,
  voluntaryGain,
} from '../../../economics/paper/effects.ts';
import { policyCases } from '../../../economics/paper/policies.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { alikeRows, effectColumns, STRESS, stressRows, usualSetting } from '../plans.ts';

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
        'The cost is illustrative. “If all curtail” charges it after the fact, as Liu and Mays do; any shaded cell is a net loss. “If they choose”, our extension, lets data centers weigh it before they enter or take the credit.',
      ],
      rows: stressRows(lab),
      columns: [
        { ...effectColumns<number>(lab, ['fb'], (sigma) => [lab, sigma])[0], label: 'Gain before the cost' },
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
              label: 'Gain if all curtail',
              ...WELFARE_CHANGE,
              formula: `The gain before the cost − ${COST}`,
              value: (sigma) => flexibilityBenefit(lab, sigma) - provisionCost(lab, sigma, flexibility, estimate),
              marked: (net) => net <= -NEGLIGIBLE_WELFARE,
            },
            {
              id: `chosen-${estimate}`,
              group,
              label: 'Gain if they choose',
              ...WELFARE_CHANGE,
              formula: 'W with the credit on offer and curtailment at its cost φ − W with no policy',
              value: (sigma) => voluntaryGain(lab, sigma, estimate),
            },
            {
              id: `taken-${estimate}`,
              group,
              label: 'Load that they choose to make curtailable',
              unit: 'MW',
              dataOnly: true,
              formula: 'n with the credit on offer and curtailment at its cost φ',
              value: (sigma) => lab.solve(sigma, voluntaryCredit(lab, estimate)).markets[0].curtailable,
            },
          ];
        }),
      ],
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'moderate')}, if all data centers curtail, flexibility ${effect(results, 'provision-cost/sigma-@moderate/net-low')}
      on the low estimate and ${effect(results, 'provision-cost/sigma-@moderate/net-high', 'it')} on the high one.${alikeRows(results, 'provision-cost')}`,
});
