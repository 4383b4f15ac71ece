import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fullProgram } from '../../../src/economics/model/linear-program.ts';
import { onGrid, smoothProblem } from '../../../src/economics/model/problem.ts';
import { glpkSolver } from '../../../src/economics/model/solver.ts';
import { loadDirectGlpk } from '../../../src/support/system/direct-glpk.ts';
import { extendedRun, randomRun } from '../../economics/model/random-economies.js';
import { glpk, labWith } from '../../helpers/model.js';

// If this fails on isDirect after an upgrade of glpk.js, read the new names out of its dist/glpk.js.
test('calling GLPK directly gives the very numbers that glpk.js gives', async () => {
  const direct = await loadDirectGlpk();
  const solve = glpkSolver({
    solve(program, options) {
      const [ours, theirs] = [direct, glpk].map((own) => own.solve(program, options));
      expect(ours.result).toEqual(theirs.result);
      return ours;
    },
  });
  const property = fc.property(
    fc.oneof(randomRun(), extendedRun()),
    ({ economy, scenario }) => void solve(economy, scenario),
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
  expect(direct.isDirect()).toBe(true);
});

test('a program that is too large for it goes to glpk.js', async () => {
  const direct = await loadDirectGlpk();
  const program = fullProgram(
    onGrid(smoothProblem(labWith().economy, { sigma: 0.3, theta: 0, kappa: 1, clearing: 'vrr' })),
  );
  const [ours, theirs] = [direct, glpk].map((own) => own.solve(program, { msglev: 0, presol: false }).result);
  expect([ours, direct.isDirect()]).toEqual([theirs, false]);
});
