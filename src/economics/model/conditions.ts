import type { Margins } from './margins.ts';
import { curtailable, SAME_MW, type Choice, type MarketProblem } from './problem.ts';

/** A demand on a market's duals: `theta`·γ + `kappa`·P ≥ `least`. An upper bound has all three negated. */
export interface Condition {
  theta: number;
  kappa: number;
  least: number;
  /** What is wrong if it fails. */
  fault: string;
}

const ENTRY = 'data-center entry is not at its margin';
const EXEMPT = 'exempt entry is not at its margin';
const CURTAILMENT = 'curtailment is not at its margin';

const atLeast = (theta: number, kappa: number, least: number, fault: string): Condition => ({
  theta,
  kappa,
  least,
  fault,
});
const atMost = (theta: number, kappa: number, most: number, fault: string): Condition =>
  atLeast(-theta, -kappa, -most, fault);

function coveredConditions(side: MarketProblem, choice: Choice, { nextEntry, lastEntry }: Margins): Condition[] {
  const { theta, kappa, thetaFirm, curtailmentCost } = side;
  if (curtailmentCost === 0) return [atLeast(theta, kappa, nextEntry, ENTRY), atMost(theta, kappa, lastEntry, ENTRY)];

  // The next MW could come with the whole credit or with none.
  const lostCompute = curtailmentCost * (1 - kappa);
  const thetaIfFirm = theta + thetaFirm * (1 - kappa);
  const conditions = [atLeast(theta, kappa, nextEntry - lostCompute, ENTRY), atLeast(thetaIfFirm, 1, nextEntry, ENTRY)];
  if (curtailable(side, choice) > SAME_MW)
    conditions.push(
      atMost(theta, kappa, lastEntry - lostCompute, ENTRY),
      atLeast(thetaFirm, 1, curtailmentCost, CURTAILMENT),
    );
  if (choice.waived > SAME_MW)
    conditions.push(atMost(thetaIfFirm, 1, lastEntry, ENTRY), atMost(thetaFirm, 1, curtailmentCost, CURTAILMENT));
  return conditions;
}

/** What the duals must meet for data centers to want no more entry and no less, and no other share curtailable. */
export function loadConditions(side: MarketProblem, choice: Choice, margins: Margins): Condition[] {
  const conditions = coveredConditions(side, choice, margins);
  const { exempt } = margins;
  if (exempt) conditions.push(atLeast(0, 1, exempt.nextEntry, EXEMPT), atMost(0, 1, exempt.lastEntry, EXEMPT));
  return conditions;
}

/** Whether developers build anything that no backstop pays for. If they do, the price is C + μ. */
export function buildsFreely({ contracted }: MarketProblem, { x }: Choice, reach = SAME_MW): boolean {
  return x > contracted + reach;
}
