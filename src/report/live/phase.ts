import { flexibilityBenefit, gain, NEGLIGIBLE_MW, shift } from '../../economics/paper/effects.ts';
import { MANDATE } from '../../economics/paper/policies.ts';
import { namedStress } from '../../economics/study/study.ts';
import { phaseAxes, withNeighborCapacity } from '../../economics/paper/variations.ts';
import { formatAmount, formatSetting, tidy, WELFARE_CHANGE } from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import { NO_POLICY } from '../../economics/model/economy.ts';
import { exploreHref } from './address.ts';
import { stressControl, type View } from './view.ts';
import { equipmentBar, exploreLink, readout, verdict } from './widgets.ts';

/** One point of the phase diagram, solved afresh. */
export const phaseView: View = {
  title: 'Solve any point on the map',
  controls(lab) {
    const { capacities } = phaseAxes(lab);
    const [min, max] = [capacities[0], capacities[capacities.length - 1]];
    const value = tidy(lab.economy.markets[1].existingCapacity);
    const label = `Existing capacity in ${lab.name(1)} (MW)`;
    return [
      stressControl(namedStress(lab.study).high),
      { name: 'capacity', label, min, max, step: tidy((capacities[1] - min) / 10), value },
    ];
  },
  render(base, { sigma, capacity }) {
    const lab = withNeighborCapacity(base, capacity);
    const outcome = lab.solve(sigma, MANDATE);
    const lost = shift(lab, sigma, 1, 'x', NO_POLICY, MANDATE);
    const setting = `At σ = ${formatSetting(sigma)}, with ${formatAmount(capacity, { unit: 'MW' })} in ${lab.name(1)},`;
    const sentence = `${setting} the mandate takes ${lost >= NEGLIGIBLE_MW ? `${formatAmount(lost, { unit: 'MW' })} of` : 'no'} new plant from it.`;
    const overrides = { [lab.key(1, 'existing_capacity')]: capacity };
    return markup`${verdict(sentence, outcome)}${equipmentBar(lab, sigma, outcome)}${readout([
      ['Gain from the mandate', gain(lab, sigma, MANDATE), WELFARE_CHANGE],
      [`Of which in ${lab.name(1)}`, shift(lab, sigma, 1, 'welfare', MANDATE), WELFARE_CHANGE],
      ['Gain from flexibility, before its cost', flexibilityBenefit(lab, sigma), WELFARE_CHANGE],
    ])}${exploreLink(exploreHref({ sigma, ...MANDATE, clearing: 'vrr', overrides }))}`;
  },
};
