import { CheckFailure } from '../../support/errors.ts';
import { withBackstop } from './backstop.ts';
import { describeScenario } from './describe.ts';
import { isTied, smallestDuals } from './duals.ts';
import type { Economy, Scenario } from './economy.ts';
import { solveMerged, type LpSolver } from './merged-blocks.ts';
import { checkBackstop, checkOptimality, NotOptimal, priceTolerance } from './optimality.ts';
import { evaluate, type Outcome } from './outcome.ts';
import { onGrid, smoothProblem, type Choice, type Problem } from './problem.ts';
import { EXACT, searchRent } from './rent-search.ts';

export { describeScenario };

/** Clears the markets. Every answer is checked; one that fails throws `CheckFailure`. */
export type Solver = (economy: Economy, scenario: Scenario) => Outcome;

interface Answer {
  /** The problem that was in fact solved: the smooth one, or that on the grid. */
  problem: Problem;
  choices: Choice[];
  highestRent?: number;
}

function checked(answer: (smooth: Problem) => Answer): Solver {
  return (economy, scenario) => {
    const smooth = smoothProblem(economy, scenario);
    try {
      const { problem, choices, highestRent } = answer(smooth);
      const duals = smallestDuals(problem, choices, highestRent);
      checkOptimality(problem, choices, duals);
      checkBackstop(problem, duals);
      const outcome = evaluate(economy, smooth, problem, choices, duals, !isTied(problem, choices, duals));
      if (!Number.isFinite(outcome.welfare)) throw new NotOptimal('welfare is too large to compute');
      return outcome;
    } catch (error) {
      if (!(error instanceof NotOptimal)) throw error;
      throw new CheckFailure(
        `The solve failed at ${describeScenario(scenario)}: ${error.message}.\n` +
          '  Look for an extreme input, such as existing capacity far below the requirement.',
      );
    }
  };
}

/** The solver behind every reported result: the LP on the grid, in GLPK. */
export function glpkSolver(glpk: LpSolver): Solver {
  return checked((smooth) => {
    const problem = withBackstop(onGrid(smooth));
    const { choices, duals } = solveMerged(glpk, problem);
    checkOptimality(problem, choices, duals);
    return { problem, choices, highestRent: Math.max(0, duals.mu + priceTolerance(problem, duals) / 2) };
  });
}

/** The second opinion: no grid and no LP. */
export const gridFreeSolver: Solver = checked((smooth) => {
  const problem = withBackstop(smooth);
  return { problem, choices: searchRent(problem, EXACT) };
});
