import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { withBackstop } from '../../../src/economics/model/backstop.ts';
import { writeCplex } from '../../../src/economics/model/cplex.ts';
import { fullProgram } from '../../../src/economics/model/linear-program.ts';
import { solveMerged, solveProgram } from '../../../src/economics/model/merged-blocks.ts';
import { capacityPosition, curtailable, onGrid, smoothProblem } from '../../../src/economics/model/problem.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { glpk, solver } from '../../helpers/model.js';
import { BALANCES, extendedRun, randomRun, SHAPES } from './random-economies.js';

const highs = await loadHighs();

const KINDS = [
  ...Object.entries(SHAPES).map(([name, shape]) => [`a curve that is ${name}`, { shape }]),
  ...Object.entries(BALANCES).map(([name, balance]) => [`a market that is ${name}`, { balance }]),
  ['σ = 1', { sigma: 1 }],
  ['three markets', { count: 3 }],
];

function expectSameChoices(choices, expected) {
  choices.forEach(({ x, d }, i) => {
    expect(x).toBeCloseTo(expected[i].x, 2);
    expect(d).toBeCloseTo(expected[i].d, 2);
  });
}

test.each(KINDS)('merged blocks, the full LP in GLPK and the written LP in HiGHS agree on %s', (_, kind) => {
  const property = fc.property(randomRun(kind), ({ economy, scenario }) => {
    const { markets } = solver(economy, scenario);
    const problem = onGrid(smoothProblem(economy, scenario));
    expectSameChoices(solveProgram(glpk, problem, fullProgram(problem)).choices, markets);
    const { Status, Columns } = highs.solve(writeCplex(economy, scenario));
    expect(Status).toBe('Optimal');
    expectSameChoices(
      economy.markets.map(({ key }) => ({ x: Columns[`x_${key}`].Primal, d: Columns[`d_${key}`].Primal })),
      markets,
    );
  });
  fc.assert(property, { seed: 11, numRuns: 8 });
});

test('they agree with all three additions too', () => {
  const property = fc.property(extendedRun({ count: 2 }), ({ economy, scenario }) => {
    const { markets } = solver(economy, scenario);
    const problem = withBackstop(onGrid(smoothProblem(economy, scenario)));
    const { choices } = solveProgram(glpk, problem, fullProgram(problem));
    expectSameChoices(choices, markets);
    expect(curtailable(problem.markets[0], choices[0])).toBeCloseTo(markets[0].curtailable, 2);
    const { Status, Columns } = highs.solve(writeCplex(economy, scenario));
    expect(Status).toBe('Optimal');
    for (const [i, { key }] of economy.markets.entries()) {
      for (const name of ['x', 'y', 'd']) expect(Columns[`${name}_${key}`].Primal).toBeCloseTo(markets[i][name], 2);
    }
    if (Columns.n_M0) expect(Columns.n_M0.Primal).toBeCloseTo(markets[0].curtailable, 2);
  });
  fc.assert(property, { seed: 15, numRuns: Number(process.env.MODEL_RUNS ?? 600) / 15 });
});

/** The area under a curve between two quantities, by the midpoint rule. */
function area(curve, from, to, steps = 2000) {
  let total = 0;
  for (let i = 0; i < steps; i++) total += curve.valueAt(from + ((to - from) * (i + 0.5)) / steps);
  return (total * (to - from)) / steps;
}

test.each(KINDS)('the grid-free solver is within the grid’s error on %s', (_, kind) => {
  const property = fc.property(randomRun(kind), ({ economy, scenario }) => {
    const [grid, exact] = [solver, gridFreeSolver].map((solve) => solve(economy, scenario).markets);
    const smooth = smoothProblem(economy, scenario);
    // Quantities can jump on a flat curve, so the two are compared by the objective that both maximize. The grid
    // misvalues a segment by no more than the curve's fall across it, times its width.
    let [shortfall, bound] = [0, 1];
    onGrid(smooth).markets.forEach((stairs, i) => {
      const { demand, entry, market } = smooth.markets[i];
      const [ours, best] = [grid[i], exact[i]];
      shortfall +=
        area(demand, ours.Q, best.Q) +
        area(entry, ours.d, best.d) -
        market.netCone * (best.x + best.y - ours.x - ours.y);
      for (const [curve, { width }, ends] of [
        [demand, stairs.demand, [ours.Q, best.Q]],
        [entry, stairs.entry, [ours.d, best.d]],
      ]) {
        bound += ((curve.valueAt(Math.min(...ends) - width) - curve.valueAt(Math.max(...ends) + width)) * width) / 4;
      }
    });
    expect(shortfall).toBeGreaterThan(-1);
    expect(shortfall).toBeLessThan(bound);
  });
  fc.assert(property, { seed: 12, numRuns: 150 });
});

test('merged blocks reach the same optimum from a useless first guess', () => {
  const property = fc.property(randomRun(), ({ economy, scenario }) => {
    const problem = onGrid(smoothProblem(economy, scenario));
    const blind = solveMerged(
      glpk,
      problem,
      problem.markets.map(() => ({ x: 0, d: 0, waived: 0 })),
    );
    expectSameChoices(blind.choices, solver(economy, scenario).markets);
  });
  fc.assert(property, { seed: 13, numRuns: 200 });
});

test.each([
  ['GLPK', solver],
  ['the grid-free solver', gridFreeSolver],
])('%s keeps every constraint, in up to 20 markets', (_, solve) => {
  const property = fc.property(fc.oneof(randomRun(), randomRun({ count: 20 })), ({ economy, scenario }) => {
    const { mu, markets } = solve(economy, scenario);
    const problem = smoothProblem(economy, scenario);
    expect(markets.reduce((used, { x, y }) => used + x + y, 0)).toBeLessThan(problem.equipment + 1e-4);
    markets.forEach(({ x, y, d, Q, dualPrice, gamma }, i) => {
      const side = problem.markets[i];
      expect(Math.min(x, d, side.market.pipeline - d, gamma, mu)).toBeGreaterThan(-1e-6);
      expect([y, Q]).toEqual([side.theta * d, capacityPosition(side, x, d)]);
      expect((dualPrice + gamma) / (side.market.netCone + mu)).toBeCloseTo(1, 9);
      if (x > 1e-3) expect(gamma).toBe(0);
    });
  });
  fc.assert(property, { seed: 14, numRuns: 400 });
});
