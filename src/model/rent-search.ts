import { bisect, clamp } from '../basics/numeric.ts';
import { capacityPosition, equipmentUse, type Choice, type MarketProblem, type Problem } from './problem.ts';

/** When to stop narrowing: the rent as a share of the first market's Net CONE, entry as a share of the pipeline. */
export interface Precision {
  rent: number;
  entry: number;
}

/** What the MW of data centers at `d` is charged when there is no grid entry, so that the price moves with d. */
function charge(side: MarketProblem, cost: number, d: number): number {
  return side.theta * cost + (side.kappa - side.theta) * side.demand.valueAt(capacityPosition(side, 0, d));
}

/** The entry between two bounds at which value meets the charge, by false position with the Illinois correction. */
function breakEven(side: MarketProblem, cost: number, low: number, high: number, tolerance: number): number {
  if (low === high) return low;
  let atLow = side.entry.valueAt(low) - charge(side, cost, low);
  let atHigh = side.entry.valueAt(high - tolerance) - charge(side, cost, high);
  if (atLow <= 0) return low;
  if (atHigh >= 0) return high;
  for (let step = 0, moved = 0; high - low > tolerance; step++) {
    // Every fourth step halves the bracket, which bounds the work on a staircase.
    const share = step % 4 === 3 ? 0.5 : atLow / (atLow - atHigh);
    const d = clamp(low + share * (high - low), low + tolerance / 2, high - tolerance / 2);
    const surplus = side.entry.valueAt(d) - charge(side, cost, d);
    if (surplus >= 0) {
      if (moved > 0) atHigh /= 2;
      low = d;
      atLow = surplus;
    } else {
      if (moved < 0) atLow /= 2;
      high = d;
      atHigh = surplus;
    }
    moved = surplus >= 0 ? 1 : -1;
  }
  return (low + high) / 2;
}

/** What one market does alone when new capacity costs `cost`. */
function respond(side: MarketProblem, cost: number, mostEntry: number, precision: Precision): Choice {
  const { market, theta, kappa, demand, entry } = side;
  const d = Math.min(market.pipeline, entry.quantityAt(kappa * cost));
  const x = demand.quantityAt(cost) - capacityPosition(side, 0, d);
  if (x > 0 || theta === kappa) return { x: clamp(x, 0, mostEntry), d };

  // The charge rises with d, so the entry that the charge at any d would admit lies on the other side of the answer.
  const other = Math.min(market.pipeline, entry.quantityAt(charge(side, cost, d)));
  return { x: 0, d: breakEven(side, cost, Math.min(d, other), Math.max(d, other), precision.entry * market.pipeline) };
}

/**
 * Solves a clearing problem without an LP. Given the rent μ each market solves alone, and equipment use falls as μ
 * rises, so bisection finds the μ at which use meets supply.
 */
export function searchRent(problem: Problem, precision: Precision): Choice[] {
  const { equipment, markets } = problem;
  const respondAll = (mu: number): Choice[] =>
    markets.map((side) => respond(side, side.market.netCone + mu, equipment + 1, precision));

  let excess = respondAll(0);
  if (equipmentUse(problem, excess) <= equipment) return excess;

  let within = excess;
  const fits = (mu: number): boolean => {
    const choices = respondAll(mu);
    const fitting = equipmentUse(problem, choices) <= equipment;
    if (fitting) within = choices;
    else excess = choices;
    return fitting;
  };
  const scale = markets[0].market.netCone;
  let [low, high] = [0, scale];
  while (!fits(high) && high < 1e300) [low, high] = [high, high * 4];
  bisect(low, high, precision.rent * scale, fits);

  // Use jumps where a curve is flat. What is left over goes to the markets in the order of the calibration.
  let spare = equipment - equipmentUse(problem, within);
  return within.map(({ x, d }, i) => {
    const [moreX, moreD] = [excess[i].x - x, excess[i].d - d];
    const wanted = moreX + markets[i].theta * moreD;
    const share = wanted > 0 ? clamp(spare / wanted, 0, 1) : 0;
    spare -= share * wanted;
    return { x: x + share * moreX, d: d + share * moreD };
  });
}
