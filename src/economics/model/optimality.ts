import { TIE_BREAK } from './linear-program.ts';
import { buildsFreely, loadConditions } from './conditions.ts';
import { marginsAt, rentRange } from './margins.ts';
import { equipmentUse, SAME_MW, type Choice, type Duals, type Problem } from './problem.ts';
import { supplyAt } from './supply.ts';

/** An answer that fails a condition of optimality. The message says which. */
export class NotOptimal extends Error {}

const RELATIVE = 1e-8;
// A huge price in one market blunts GLPK in all. Past this many $/MW-month the others' answers would be visibly wrong.
const MOST_BORROWED = 10;

/** How far, in $/MW-month, a dual may stray: the tie-breaking nudges, and rounding relative to the largest price. */
export function priceTolerance(problem: Problem, { mu, markets }: Duals): number {
  const largest = Math.max(mu, ...markets.map(({ price }) => Math.abs(price)));
  return 4 * TIE_BREAK * (problem.markets.length + 2) + RELATIVE * largest;
}

/** Throws unless the choices are feasible and the duals prove them optimal on the problem's own curves. */
export function checkOptimality(problem: Problem, choices: Choice[], duals: Duals): void {
  const { mu } = duals;
  const tolerance = priceTolerance(problem, duals);
  const supply = supplyAt(problem);
  const slop = SAME_MW * (10 + 1e-3 * supply);
  // Each test states what must hold, so that NaN fails it.
  if (!(equipmentUse(problem, choices) < supply + slop)) throw new NotOptimal('more equipment is used than there is');
  const { least, most } = rentRange(problem, choices, slop);
  if (!(mu >= least - tolerance && mu <= most + tolerance)) {
    throw new NotOptimal('the equipment rent breaks complementary slackness');
  }

  problem.markets.forEach((side, i) => {
    const { market, theta, kappa, contracted, covered } = side;
    const { x, d, waived, exempt = 0 } = choices[i];
    const { price, gamma } = duals.markets[i];
    const margins = marginsAt(side, choices[i]);
    const between = (value: number, low: number, high: number, slack = tolerance): boolean =>
      value >= low - slack && value <= high + slack;
    const ownSlack = Math.min(tolerance, MOST_BORROWED + RELATIVE * (Math.abs(price) + theta * Math.abs(gamma)));
    const expect = (holds: boolean, fault: string): void => {
      if (!holds) throw new NotOptimal(`in market ${market.key}, ${fault}`);
    };
    expect(x >= contracted - slop && d >= -slop && d <= covered + slop, 'entry is out of bounds');
    expect(exempt >= -slop && exempt <= market.pipeline - covered + slop, 'exempt entry is out of bounds');
    expect(waived >= -slop && waived <= (1 - kappa) * d + slop, 'curtailment is out of bounds');
    expect(between(price + gamma - market.netCone - mu, 0, 0), 'P + γ differs from C + μ');
    expect(
      between(gamma, 0, buildsFreely(side, choices[i]) ? 0 : Infinity),
      'grid entry breaks complementary slackness',
    );
    expect(between(price, margins.nextCapacity, margins.lastCapacity, ownSlack), 'the price is off the demand curve');
    for (const condition of loadConditions(side, choices[i], margins))
      expect(condition.theta * gamma + condition.kappa * price >= condition.least - ownSlack, condition.fault);
  });
}

/** Throws if a backstop pays more than its limit, or stops short of its target below it. An LP knows of neither. */
export function checkBackstop(problem: Problem, duals: Duals): void {
  if (!problem.backstop) return;
  const { target, highestRent } = problem.backstop;
  const { contracted } = problem.markets[0];
  const tolerance = priceTolerance(problem, duals);
  if (contracted > SAME_MW && !(duals.mu <= highestRent + tolerance))
    throw new NotOptimal('the backstop pays more than its limit');
  if (contracted < Math.min(target, supplyAt(problem)) && !(duals.mu >= highestRent - tolerance))
    throw new NotOptimal('the backstop stops short of its target below its limit');
}
