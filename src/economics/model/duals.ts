import { clamp } from '../../support/numeric.ts';
import { backstopRent } from './backstop.ts';
import { buildsFreely, loadConditions, type Condition } from './conditions.ts';
import { marginsAt, rentRange, type Margins } from './margins.ts';
import type { Choice, Duals, Problem } from './problem.ts';

type Bound = Omit<Condition, 'fault'>;

/** The lowest cost of capacity, C + μ, at which a market wants no more equipment than it has. */
function deterringCost(conditions: Condition[], { nextCapacity, lastCapacity }: Margins, building: boolean): number {
  let cost = nextCapacity;
  if (building) {
    for (const { kappa, least } of conditions) if (kappa > 0) cost = Math.max(cost, least / kappa);
    return cost;
  }
  const bounds: Bound[] = [
    { theta: 1, kappa: 0, least: 0 },
    { theta: 0, kappa: 1, least: nextCapacity },
    { theta: 0, kappa: -1, least: -lastCapacity },
    ...conditions,
  ];
  // At a given cost each bound is a floor or a ceiling on the price. The cost must lift every ceiling to every floor.
  for (const floor of bounds) {
    const rise = floor.kappa - floor.theta;
    if (rise === 0 && floor.theta > 0) cost = Math.max(cost, floor.least / floor.theta);
    if (rise <= 0) continue;
    for (const ceiling of bounds) {
      const fall = ceiling.theta - ceiling.kappa;
      const weight = ceiling.theta * floor.kappa - floor.theta * ceiling.kappa;
      if (fall > 0 && weight > 1e-14) cost = Math.max(cost, (floor.least * fall + ceiling.least * rise) / weight);
    }
  }
  return cost;
}

/** The highest price that the conditions allow at a cost of capacity. */
export function priceCeiling(conditions: Condition[], cost: number): number {
  let price = Infinity;
  for (const { theta, kappa, least } of conditions)
    if (theta > kappa) price = Math.min(price, (least - theta * cost) / (kappa - theta));
  return price;
}

/**
 * The duals to report. Where several are valid, as at σ = 1 or on the edge of a segment, these have the smallest μ and
 * then the smallest γ, so that they do not depend on a solver's path. `highestRent` is a μ known to be valid.
 */
export function smallestDuals(problem: Problem, choices: Choice[], highestRent = Infinity): Duals {
  const sides = problem.markets.map((side, i) => {
    const margins = marginsAt(side, choices[i]);
    const conditions = loadConditions(side, choices[i], margins);
    return { netCone: side.market.netCone, margins, conditions, building: buildsFreely(side, choices[i]) };
  });
  let wanted = -Infinity;
  for (const { netCone, margins, conditions, building } of sides)
    wanted = Math.max(wanted, deterringCost(conditions, margins, building) - netCone);
  const { least, most } = rentRange(problem, choices);
  const mu = Math.max(least, backstopRent(problem), Math.min(wanted, most, highestRent));

  const markets = sides.map(({ netCone, margins, conditions, building }) => {
    const cost = netCone + mu;
    if (building) return { price: cost, gamma: 0 };
    const price = Math.min(cost, clamp(priceCeiling(conditions, cost), margins.nextCapacity, margins.lastCapacity));
    return { price, gamma: cost - price };
  });
  return { mu, markets };
}

/** Whether other quantities would be just as good: flat stretches of demand with the same margin over Net CONE. */
export function isTied(problem: Problem, choices: Choice[], { mu }: Duals): boolean {
  const reach = 0.01;
  const level = problem.markets.map((side, i) => {
    const { nextCapacity, lastCapacity } = marginsAt(side, choices[i], reach);
    const breaksEven = (value: number): boolean => Math.abs(value - side.market.netCone - mu) < 1e-7;
    return {
      couldAdd: breaksEven(nextCapacity),
      couldDrop: buildsFreely(side, choices[i], reach) && breaksEven(lastCapacity),
    };
  });
  const { least, most } = rentRange(problem, choices, reach);
  return level.some(
    ({ couldAdd, couldDrop }, i) =>
      (couldAdd && mu >= most) || (couldDrop && (mu <= least || level.some((other, j) => j !== i && other.couldAdd))),
  );
}
