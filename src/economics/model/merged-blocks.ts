import type { GLPK, LP } from 'glpk.js/node';
import { reachableBlocks } from './blocks.ts';
import type { Staircase } from './grid.ts';
import { GLP, linearProgram, namesOf } from './linear-program.ts';
import { NotOptimal } from './optimality.ts';
import { positionOf, type Choice, type Duals, type Problem } from './problem.ts';
import { searchRent } from './rent-search.ts';
import { supplyAt } from './supply.ts';

/** The part of glpk.js that the model is handed. */
export type LpSolver = Pick<GLPK, 'solve'>;

/** GLPK's answer to a clearing problem. */
export interface LpAnswer {
  choices: Choice[];
  duals: Duals;
}

// Enough to land in the right segment nearly always. A miss costs another round, not a wrong answer.
const GUESS = { rent: 2e-5, entry: 1e-4 };
const MAX_ROUNDS = 500;

/** Solves one LP of a problem, merged or full. */
export function solveProgram(glpk: LpSolver, problem: Problem, program: LP): LpAnswer {
  const { status, vars, dual = {} } = glpk.solve(program, { msglev: 0, presol: false }).result;
  if (status !== GLP.OPTIMAL) throw new NotOptimal(`GLPK ended with status ${status}, not at an optimum`);
  const names = problem.markets.map(({ market }) => namesOf(market));
  const denoise = (value: number): number => (Math.abs(value) < 1e-8 ? 0 : value);
  return {
    choices: names.map(({ x, d, n, u }, i) => {
      const { kappa, curtailmentCost, exempt } = problem.markets[i];
      const waived = curtailmentCost > 0 ? denoise((1 - kappa) * vars[d] - vars[n]) : 0;
      return { x: denoise(vars[x]), d: denoise(vars[d]), waived, ...(exempt && { exempt: denoise(vars[u]) }) };
    }),
    duals: {
      mu: dual.equipment,
      markets: names.map(({ balance, mandate }) => ({ price: dual[balance], gamma: dual[mandate] })),
    },
  };
}

/**
 * The optimum of the full LP, from GLPK, by way of an LP a few columns wide: segments far from a first guess are merged
 * into blocks, and blocks are split until the answer has true segments on both sides.
 */
export function solveMerged(glpk: LpSolver, problem: Problem<Staircase>, guess = searchRent(problem, GUESS)): LpAnswer {
  const blocks = problem.markets.map((side, i) => {
    const { demand, entry, exempt } = reachableBlocks(side, supplyAt(problem));
    demand.splitAround(positionOf(side, guess[i]));
    entry.splitAround(guess[i].d);
    exempt?.splitAround(guess[i].exempt ?? 0);
    return { demand, entry, exempt };
  });
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const answer = solveProgram(glpk, problem, linearProgram(problem, blocks));
    let settled = true;
    answer.choices.forEach((choice, i) => {
      if (blocks[i].demand.refine(positionOf(problem.markets[i], choice))) settled = false;
      if (blocks[i].entry.refine(choice.d)) settled = false;
      if (blocks[i].exempt?.refine(choice.exempt ?? 0)) settled = false;
    });
    if (settled) return answer;
  }
  throw new NotOptimal(`the blocks did not settle in ${MAX_ROUNDS} rounds`);
}
