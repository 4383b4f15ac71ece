import { bisect, sum } from '../../support/numeric.ts';
import type { Curve } from './curves.ts';
import { SAME_MW, selfBuilt, type MarketProblem, type Problem } from './problem.ts';
import { EXACT } from './rent-search.ts';
import { respond } from './response.ts';
import { supplyAt } from './supply.ts';

const CLOSE_MW = SAME_MW / 500;
const SECANT_STEPS = 8;

/** Where an excess that is at most zero at 0, and above it at `end`, crosses zero. It mostly rises MW for MW. */
function crossing(excess: (at: number) => number, end: number, atEnd: number): number {
  let [low, high, last, atLast, slope] = [0, end, end, atEnd, 1];
  for (let step = 0; step < SECANT_STEPS; step++) {
    const guess = last - atLast / slope;
    const next = guess > low && guess < high ? guess : (low + high) / 2;
    const atNext = excess(next);
    if (Math.abs(atNext) < CLOSE_MW) return next;
    if (atNext > 0) high = next;
    else low = next;
    [last, atLast, slope] = [next, atNext, (atNext - atLast) / (next - last)];
  }
  return bisect(low, high, CLOSE_MW / 20, (at) => excess(at) > 0);
}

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
  const excess = (contracted: number): number => use({ ...home, contracted }) - left;
  const atTarget = excess(target);
  if (atTarget <= 0) return target;
  if (excess(0) > 0) return 0;
  // Without a mandate the backstop is the market's only other buyer.
  if (home.theta === 0 && home.thetaFirm === 0) return left;
  return Math.min(left, crossing(excess, target, atTarget));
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
