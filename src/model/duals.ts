import { clamp } from '../basics/numeric.ts';
import { marginsAt, type Margins } from './margins.ts';
import { equipmentUse, SAME_MW, type Choice, type Duals, type MarketProblem, type Problem } from './problem.ts';

/** The lowest cost of capacity, C + μ, at which a market wants no more equipment than it has. */
function deterringCost({ theta, kappa }: MarketProblem, { x }: Choice, margins: Margins): number {
  const { nextCapacity, lastCapacity, nextEntry } = margins;
  const building = x > SAME_MW;
  const firmShare = kappa > 0 && (building || kappa > theta) ? nextEntry / kappa : 0;
  if (building) return Math.max(nextCapacity, firmShare);
  const price = kappa > theta ? lastCapacity : nextCapacity;
  return Math.max(nextCapacity, firmShare, theta > 0 ? (nextEntry - (kappa - theta) * price) / theta : 0);
}

/**
 * The duals to report. Where several are valid, as at σ = 1 or on the edge of a segment, these have the smallest μ and
 * then the smallest γ, so that they do not depend on a solver's path. `highestRent` is a μ known to be valid.
 */
export function smallestDuals(problem: Problem, choices: Choice[], highestRent = Infinity): Duals {
  const margins = problem.markets.map((side, i) => marginsAt(side, choices[i]));
  const slack = equipmentUse(problem, choices) < problem.equipment - SAME_MW;
  const rents = problem.markets.map((side, i) => deterringCost(side, choices[i], margins[i]) - side.market.netCone);
  const mu = slack ? 0 : clamp(Math.max(...rents), 0, highestRent);

  const markets = problem.markets.map(({ market, theta, kappa }, i) => {
    const cost = market.netCone + mu;
    if (choices[i].x > SAME_MW) return { price: cost, gamma: 0 };
    const { nextCapacity, lastCapacity, nextEntry, lastEntry } = margins[i];
    const entryLimit =
      theta === kappa ? Infinity : ((kappa > theta ? lastEntry : nextEntry) - theta * cost) / (kappa - theta);
    const price = Math.min(cost, clamp(entryLimit, nextCapacity, lastCapacity));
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
    return { couldAdd: breaksEven(nextCapacity), couldDrop: choices[i].x > reach && breaksEven(lastCapacity) };
  });
  const slack = equipmentUse(problem, choices) < problem.equipment - reach;
  return level.some(
    ({ couldAdd, couldDrop }, i) =>
      (couldAdd && slack) || (couldDrop && (mu === 0 || level.some((other, j) => j !== i && other.couldAdd))),
  );
}
