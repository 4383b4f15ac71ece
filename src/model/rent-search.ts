import { bisect, clamp } from '../basics/numeric.ts';
import { capacityPosition, equipmentUse, type Choice, type MarketProblem, type Problem } from './problem.ts';

/** When to stop narrowing: the rent as a share of the first market's Net CONE, entry as a share of the pipeline. */
export interface Precision {
  rent: number;
  entry: number;
}

/** What one market does alone when new capacity costs `cost`. */
function respond(side: MarketProblem, cost: number, mostEntry: number, precision: Precision): Choice {
  const { market, theta, kappa, demand, entry } = side;
  const admitted = (price: number): number => Math.min(market.pipeline, entry.quantityAt(price));

  const d = admitted(kappa * cost);
  const x = demand.quantityAt(cost) - capacityPosition(side, 0, d);
  if (x > 0 || theta === kappa) return { x: clamp(x, 0, mostEntry), d };

  // No grid entry, so the price moves with d. It lies between its values at the two ends, which brackets d.
  const burden = (at: number): number => theta * cost + (kappa - theta) * demand.valueAt(capacityPosition(side, 0, at));
  const other = admitted(burden(d));
  if (other === d) return { x: 0, d };
  const tolerance = precision.entry * market.pipeline;
  const [low, high] = [Math.min(d, other), Math.max(d, other)];
  if (high === market.pipeline && entry.valueAt(high - tolerance) > burden(high)) return { x: 0, d: high };
  if (low === 0 && entry.valueAt(0) <= burden(0)) return { x: 0, d: 0 };
  return { x: 0, d: bisect(low, high, tolerance, (at) => entry.valueAt(at) < burden(at)) };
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
