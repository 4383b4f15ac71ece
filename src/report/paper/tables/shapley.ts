import { defineTable, effect, say, stress, stressText, type RowPlan } from 'capacity-report/exhibits';
import type { Lab } from '../../../economics/study/lab.ts';
import { shapleyValues } from '../../../economics/robustness/shapley.ts';
import { MEASURES } from '../../../economics/robustness/uncertainty.ts';
import { NEIGHBOR_TRAITS, withNeighborTraits } from '../../../economics/paper/variations.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { MARKET_INPUTS } from '../../../economics/calibration/fields.ts';
import { usualSetting } from '../plans.ts';

type AtStress = (sigma: number) => number;

const TRAIT_IDS = ['net-cone', 'slope', 'pipeline', 'existing'];

export default defineTable<AtStress>({
  id: 'shapley',
  title: 'How much the neighbor’s inputs matter',
  plan(lab) {
    const variant = (own: boolean[]): Lab => lab.shared(`traits ${own}`, () => withNeighborTraits(lab, own));
    const rows = (['fb', 'mc'] as const).flatMap((id) => {
      const measure = MEASURES[id];
      const symmetric: AtStress = (sigma) => measure(variant(NEIGHBOR_TRAITS.map(() => false)), sigma);
      const shares = (sigma: number): number[] =>
        lab.shared(`shapley ${id} ${sigma}`, () =>
          shapleyValues(NEIGHBOR_TRAITS.length, (own) => measure(variant(own), sigma)),
        );
      const plans: RowPlan<AtStress>[] = [
        {
          id: 'symmetric',
          label: `Neighbor like ${lab.name(0)}`,
          formula: `${id} with the neighbor given four of the first market’s inputs`,
          of: symmetric,
        },
        ...NEIGHBOR_TRAITS.map((trait, i) => ({
          id: TRAIT_IDS[i],
          label: `Switch: ${MARKET_INPUTS[trait].label}`,
          formula: `The change in ${id} from switching this input to the neighbor’s own, averaged over every order of the four switches`,
          of: (sigma: number) => shares(sigma)[i],
        })),
        {
          id: 'calibrated',
          label: 'As calibrated',
          formula: `${id} as calibrated`,
          of: (sigma) => measure(lab, sigma),
        },
        {
          id: 'change',
          label: 'Total change',
          formula: `${id} as calibrated − ${id} with a like neighbor`,
          of: (sigma) => measure(lab, sigma) - symmetric(sigma),
        },
      ];
      return plans.map((plan) => ({
        ...plan,
        id: `${id}-${plan.id}`,
        group: id === 'fb' ? 'Flexibility benefit fb' : 'Mandate cost mc',
      }));
    });
    return {
      stub: 'Step',
      assumptions: `${lab.name(1)} keeps its own requirement and its own demand curve, in dollars, throughout. ${usualSetting(lab)}`,
      rows,
      columns: lab.study.stressLevels.map((sigma) => ({
        id: `sigma-${sigma}`,
        label: stressText(sigma),
        ...WELFARE_CHANGE,
        value: (at) => at(sigma),
      })),
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'severe')}, giving ${results.b} its own inputs ${effect(results, 'shapley/fb-change/sigma-@severe', 'flexibility’s effect on welfare')}
      and ${effect(results, 'shapley/mc-change/sigma-@severe', 'the mandate’s', { negate: true })}.`,
});
