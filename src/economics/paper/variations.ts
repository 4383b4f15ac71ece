import { tidy } from '../../support/format.ts';
import { bisect, evenly, sum } from '../../support/numeric.ts';
import { alone, curveKeys } from '../calibration/calibration.ts';
import { mandateGain, NEGLIGIBLE_WELFARE } from './effects.ts';
import type { Lab } from '../study/lab.ts';

/** The lab with so much equipment that only a price floor above Net CONE could use it up. */
export function withAbundantEquipment(lab: Lab): Lab {
  const everything = sum(lab.economy.markets, ({ requirement, pipeline }) => requirement + pipeline);
  const vast = Math.min(1e9, 10 ** Math.ceil(Math.log10(20 * everything)));
  return lab.vary({ equipment_supply: Math.max(vast, lab.economy.equipmentSupply) });
}

/** The lab with the neighbor's existing capacity at some MW. */
export function withNeighborCapacity(lab: Lab, capacity: number): Lab {
  return lab.vary({ [lab.key(1, 'existing_capacity')]: capacity });
}

/** The neighbor's existing capacity in the deeper-deficit case, in MW. */
export function deeperDeficit({ economy, study }: Lab): number {
  return Math.max(0, economy.markets[1].existingCapacity - study.deeperDeficit);
}

/** The lab with other load added to the first market's requirement. Its curve stretches; its plant stays as it is. */
export function withLoadGrowth(lab: Lab, growth: number): Lab {
  if (growth === 0) return lab;
  const { requirement, existingCapacity } = lab.economy.markets[0];
  const fixedPoints = curveKeys(lab.calibration.markets[0], 'at').filter((key) => !lab.calibration.inputs[key].follows);
  return lab.vary({
    [lab.key(0, 'requirement')]: requirement + growth,
    [lab.key(0, 'existing_capacity')]: existingCapacity,
    ...Object.fromEntries(fixedPoints.map((key) => [key, lab.input(key) * (1 + growth / requirement)])),
  });
}

/** The inputs in which the neighbor differs from the first market, in the Shapley table. */
export const NEIGHBOR_TRAITS = ['net_cone', 'reliability_slope', 'pipeline', 'existing_capacity'] as const;

/** The lab in which the neighbor keeps the chosen traits and takes the others from the first market. */
export function withNeighborTraits(lab: Lab, own: readonly boolean[]): Lab {
  const [first, neighbor] = lab.economy.markets;
  const copied = NEIGHBOR_TRAITS.filter((_, i) => !own[i]).map((trait) => {
    const scale = trait === 'existing_capacity' ? neighbor.requirement / first.requirement : 1;
    return [lab.key(1, trait), scale * lab.input(lab.key(0, trait))];
  });
  return lab.vary(alone(lab.calibration, Object.fromEntries(copied)));
}

/** The phase diagram's two axes. That of capacity spans the neighbor's existing capacity and its requirement. */
export function phaseAxes({ economy, study }: Lab): { stresses: number[]; capacities: number[] } {
  const { existingCapacity, requirement } = economy.markets[1];
  const { stressPoints, capacityPoints, margin } = study.phaseDiagram;
  const low = Math.max(0, Math.min(existingCapacity, requirement) - margin * requirement);
  const high = Math.max(existingCapacity, requirement) + (margin / 2) * requirement;
  // Round steps give the cells round addresses.
  const rough = (high - low) / (capacityPoints - 1);
  const unit = 10 ** Math.floor(Math.log10(rough) - 1);
  const [start, step] = [Math.floor(low / unit / 10) * unit * 10, Math.ceil(rough / unit) * unit];
  return {
    stresses: evenly(0, 1, stressPoints),
    capacities: evenly(start, start + step * (capacityPoints - 1), capacityPoints),
  };
}

/** The lab with another cap on the first market's price. No later point of its curve stands above the cap. */
export function withCap(lab: Lab, cap: number): Lab {
  const prices = curveKeys(lab.calibration.markets[0], 'price');
  return lab.vary(Object.fromEntries(prices.map((key, i) => [key, i === 0 ? cap : Math.min(cap, lab.input(key))])));
}

/** The lab with the first market's Net CONE moved, and its demand curve held where it is in dollars. */
export function withNetCone(lab: Lab, netCone: number): Lab {
  return lab.vary(alone(lab.calibration, { [lab.key(0, 'net_cone')]: netCone }));
}

/** The lab with the first market's existing capacity at a share of its requirement. */
export function withCover(lab: Lab, share: number): Lab {
  return lab.vary({ [lab.key(0, 'existing_capacity')]: tidy(share * lab.economy.markets[0].requirement) });
}

/** How far the first market's cap stands above its Net CONE, in percent. */
export function capHeadroom({ economy: { markets } }: Lab): number {
  return 100 * (markets[0].demandCurve[0].price / markets[0].netCone - 1);
}

/** How many times Net CONE, or the cap if that is higher, a lifted cap is. */
export const LIFTED_CAP = 1.5;

/** The lab with the first market's cap well above its Net CONE, for testing whether the cap is what stops building. */
export function withLiftedCap(lab: Lab): Lab {
  const { netCone, demandCurve } = lab.economy.markets[0];
  return lab.shared('lifted cap', () => withCap(lab, LIFTED_CAP * Math.max(netCone, demandCurve[0].price)));
}

/** The pipeline, to about 10 MW, past which the mandate does harm. Null if it does already, or does not at four times. */
export function harmfulPipeline(lab: Lab, sigma: number): number | null {
  const { pipeline } = lab.economy.markets[0];
  const harms = (load: number): boolean =>
    mandateGain(lab.vary({ [lab.key(0, 'pipeline')]: tidy(load) }), sigma) <= -NEGLIGIBLE_WELFARE;
  const loads = evenly(pipeline, 4 * pipeline, 13);
  const first = loads.findIndex(harms);
  return first > 0 ? bisect(loads[first - 1], loads[first], 10, harms) : null;
}
