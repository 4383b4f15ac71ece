import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { writeCplex } from '../../../src/economics/model/cplex.ts';
import { onGrid, smoothProblem } from '../../../src/economics/model/problem.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { surpluses } from '../../../src/economics/paper/incidence.ts';
import { sum } from '../../../src/support/numeric.ts';
import { solver } from '../../helpers/model.js';
import { extendedRun } from './random-economies.js';

const RUNS = Number(process.env.MODEL_RUNS ?? 300);
const share = fc.integer({ min: 1, max: 99 }).map((percent) => percent / 100);
const always = (seed, holds, numRuns = RUNS, kind = undefined) =>
  fc.assert(
    fc.property(extendedRun(kind), share, ({ economy, scenario }, coverage) => void holds(economy, scenario, coverage)),
    { seed, numRuns },
  );
const withNoRule = (scenario) => ({ ...scenario, theta: 0, kappa: 1, thetaFirm: undefined });

function expectSameResult(outcome, expected) {
  outcome.markets.forEach((market, i) => {
    for (const name of ['x', 'y', 'd', 'Q']) expect(market[name], name).toBeCloseTo(expected.markets[i][name], 2);
  });
  expect(Math.abs(outcome.welfare - expected.welfare)).toBeLessThan(1e-3 + 1e-7 * Math.abs(expected.welfare));
}

describe.each([
  ['GLPK', solver, 1 / 2000],
  ['the grid-free solver', gridFreeSolver, 0],
])('in %s', (_, solve, segment) => {
  test('full coverage changes no result', () =>
    always(31, (economy, scenario) =>
      expect(solve(economy, { ...scenario, coverage: 1 })).toEqual(solve(economy, scenario)),
    ));

  test('no coverage leaves the baseline as it is', () =>
    always(32, (economy, scenario) =>
      expectSameResult(solve(economy, { ...scenario, coverage: 0 }), solve(economy, withNoRule(scenario))),
    ));

  test('so does any coverage of no rule', () =>
    always(33, (economy, scenario, coverage) =>
      expectSameResult(solve(economy, { ...withNoRule(scenario), coverage }), solve(economy, withNoRule(scenario))),
    ));

  test('each group enters until its value meets its own charge, and the payments add up', () =>
    always(34, (economy, scenario, coverage) => {
      const outcome = solve(economy, { ...scenario, coverage });
      const { theta, kappa, thetaFirm = 0, curtailmentCost: phi = 0 } = scenario;
      const { d, exempt, x, y, Q, curtailable, dualPrice: price, gamma } = outcome.markets[0];
      const { pipeline, existingCapacity } = economy.markets[0];
      const charge = (paused) => (theta + thetaFirm * (1 - paused)) * gamma + (1 - paused) * price + paused * phi;
      const wanted = (paid) => pipeline * Math.max(0, 1 - paid / economy.dataCenterValue);
      const slack = 0.05 + segment * pipeline;
      expect(Math.abs(exempt - (1 - coverage) * wanted(price))).toBeLessThan(slack);
      expect(Math.abs(d - exempt - coverage * wanted(Math.min(charge(0), charge(1 - kappa))))).toBeLessThan(slack);
      expect(y).toBeCloseTo(theta * (d - exempt) + thetaFirm * (d - exempt - curtailable), 4);
      expect(Q).toBeCloseTo(existingCapacity + pipeline + x + y - (d - curtailable), 4);
      const total = sum(Object.values(surpluses(economy, outcome)), Number);
      expect(Math.abs(total - outcome.welfare)).toBeLessThan(1e-3 + 1e-9 * Math.abs(outcome.welfare));
    }));
});

test('HiGHS finds the same answer in the written LP', async () => {
  const highs = await loadHighs();
  const agrees = (economy, scenario, coverage) => {
    const [home] = solver(economy, { ...scenario, coverage }).markets;
    const { Status, Columns } = highs.solve(writeCplex(economy, { ...scenario, coverage }));
    expect(Status).toBe('Optimal');
    expect(Columns.x_M0.Primal).toBeCloseTo(home.x, 2);
    expect(Columns.d_M0.Primal + (Columns.u_M0?.Primal ?? 0)).toBeCloseTo(home.d, 2);
  };
  always(35, agrees, 8, { count: 2 });
});

test('the LP agrees with the grid-free solver, within the grid’s error', () =>
  always(36, (economy, scenario, coverage) => {
    // On the VOLL curve no stretch is flat, so the quantities themselves must be close.
    const run = { ...scenario, coverage, clearing: 'voll' };
    const [grid, exact] = [solver, gridFreeSolver].map((solve) => solve(economy, run).markets[0]);
    const step = sum(onGrid(smoothProblem(economy, run)).markets, ({ demand, entry }) => demand.width + entry.width);
    for (const name of ['Q', 'd', 'exempt']) expect(Math.abs(grid[name] - exact[name]), name).toBeLessThan(2 * step);
  }));
