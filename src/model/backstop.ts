import { bisect, sum } from '../basics/numeric.ts';
import type { Curve } from './curves.ts';
import { SAME_MW, selfBuilt, type MarketProblem, type Problem } from './problem.ts';
import { EXACT } from './rent-search.ts';
import { respond } from './response.ts';
import { supplyAt } from './supply.ts';

/** b: the target if equipment suffices at the price limit, and otherwise what the other buyers leave at that price. */
function contractedEntry(problem: Problem, { target, highestRent }: NonNullable<Problem['backstop']>): number {
  if (highestRent < 0) return 0;
  // The margin keeps a step whose premium is exactly what the limit allows.
  const supply = supplyAt(problem, highestRent + 1e-9);
  if (highestRent === Infinity) return Math.min(target, supply);

  const use = (side: MarketProblem): number => {
    const choice = respond(side, side.market.netCone + highestRent, supply + 1, EXACT.entry);
    return choice.x + selfBuilt(side, choice);
  };
  const [home, ...neighbors] = problem.markets;
  const left = supply - sum(neighbors, use);
  const exceeds = (contracted: number): boolean => use({ ...home, contracted }) > left;
  if (!exceeds(target)) return target;
  if (exceeds(0)) return 0;
  // Without a mandate the backstop is the market's only other buyer.
  if (home.theta === 0 && home.thetaFirm === 0) return left;
  return Math.min(left, bisect(0, target, SAME_MW / 1e4, exceeds));
}

/** The problem with the backstop's purchase settled, as a bound on the first market's grid entry. */
export function withBackstop<C extends Curve>(problem: Problem<C>): Problem<C> {
  if (!problem.backstop) return problem;
  const contracted = contractedEntry(problem, problem.backstop);
  return { ...problem, markets: problem.markets.with(0, { ...problem.markets[0], contracted }) };
}

/** The rent that a backstop bids equipment up to when it is short of its target, or else zero. */
export function backstopRent({ backstop, markets }: Problem): number {
  const short = backstop && backstop.highestRent < Infinity && markets[0].contracted < backstop.target;
  return short ? Math.max(0, backstop.highestRent) : 0;
}
