import { solvingOnce } from '../economics/study/lab.ts';
import type { LpSolver } from '../economics/model/merged-blocks.ts';
import { glpkSolver, gridFreeSolver, type Solver } from '../economics/model/solver.ts';

/** The two solvers of a build, each answering a configuration once. */
export interface Solvers {
  glpk: Solver;
  gridFree: Solver;
  /** How many configurations GLPK has been given. */
  solved: number;
}

/** Fresh solvers that remember nothing yet. */
export function createSolvers(glpk: LpSolver): Solvers {
  const solve = glpkSolver(glpk);
  const counting: Solver = (economy, scenario) => {
    solvers.solved++;
    return solve(economy, scenario);
  };
  const solvers: Solvers = { glpk: solvingOnce(counting), gridFree: solvingOnce(gridFreeSolver), solved: 0 };
  return solvers;
}
