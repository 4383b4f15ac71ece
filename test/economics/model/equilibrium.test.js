// The economics of the extended model, stated afresh from outcomes alone and not from the solver's own conditions.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { surpluses } from '../../../src/economics/paper/incidence.ts';
import { sum } from '../../../src/support/numeric.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { solver } from '../../helpers/model.js';
import { extendedRun } from './random-economies.js';

const MW = 1e-3;
const RUNS = Number(process.env.MODEL_RUNS ?? 600);

describe.each([
  ['GLPK', solver, 1 / 2000],
  ['the grid-free solver', gridFreeSolver, 0],
])('in %s', (_, solve, segment) => {
  const always = (seed, holds) =>
    fc.assert(
      fc.property(extendedRun(), ({ economy, scenario }) => {
        const outcome = solve(economy, scenario);
        holds({
          economy,
          scenario,
          outcome,
          cost: economy.markets[0].netCone + outcome.mu,
          slack: 0.01 + 1e-7 * outcome.mu,
        });
      }),
      { seed, numRuns: RUNS },
    );

  test('no data center enters at a loss, stays away from a profit, or would rather curtail otherwise', () =>
    always(21, ({ economy, scenario, outcome, cost, slack }) => {
      const { theta, kappa, thetaFirm = 0, curtailmentCost: phi = 0 } = scenario;
      const { d, y, Q, x, curtailable: n, dualPrice: price } = outcome.markets[0];
      const { pipeline, existingCapacity } = economy.markets[0];
      expect(y).toBeCloseTo(theta * d + thetaFirm * (d - n), 4);
      expect(Q).toBeCloseTo(existingCapacity + pipeline + x + y - (d - n), 4);
      if (pipeline === 0) return;
      const charge = (share) => (theta + thetaFirm * (1 - share)) * (cost - price) + (1 - share) * price + share * phi;
      const cheapest = Math.min(charge(0), charge(1 - kappa));
      const value = economy.dataCenterValue * (1 - d / pipeline);
      const step = (segment + 1e-5 / pipeline) * economy.dataCenterValue + slack;
      if (d < pipeline - MW) expect(value).toBeLessThan(cheapest + step);
      if (d < MW) return;
      expect(value).toBeGreaterThan(cheapest - step);
      expect(Math.abs(charge(n / d) - cheapest)).toBeLessThan(slack);
    }));

  test('developers and suppliers cover their costs, and the backstop keeps its rule', () =>
    always(22, ({ economy, scenario, outcome, cost, slack }) => {
      const { mu, markets, backstop, extraSupply, premiumCost } = outcome;
      const { backstop: target = 0, backstopPrice: limit = Infinity } = scenario;
      if (markets[0].x > backstop + MW) expect(markets[0].dualPrice).toBeGreaterThan(cost - slack);
      const offered = (rent) => sum(economy.extraSupply, ({ capacity, premium }) => (premium <= rent ? capacity : 0));
      const ordinary = economy.equipmentSupply * (1 - scenario.sigma);
      const used = sum(markets, ({ x, y }) => x + y);
      expect(extraSupply).toBeCloseTo(Math.max(0, used - ordinary), 4);
      expect(used).toBeLessThan(ordinary + offered(mu + slack) + MW);
      if (mu > slack) expect(used).toBeGreaterThan(ordinary + offered(mu - slack) - MW);
      expect(1e6 * premiumCost).toBeLessThan((mu + slack) * extraSupply + 1);
      if (backstop > MW) expect(cost).toBeLessThan(limit + slack);
      if (cost < limit - slack)
        expect(markets[0].x).toBeGreaterThan(Math.min(target, ordinary + offered(Infinity)) - MW);
    }));

  test('the parties’ gains sum to the change in welfare', () =>
    always(23, ({ economy, scenario: { sigma, clearing }, outcome }) => {
      const baseline = solve(economy, { sigma, clearing, theta: 0, kappa: 1 });
      const [after, before] = [outcome, baseline].map((each) => surpluses(economy, each));
      const gains = sum(Object.keys(after), (party) => after[party] - before[party]);
      expect(gains).toBeCloseTo(outcome.welfare - baseline.welfare, 3);
      expect(after.suppliers).toBeGreaterThan(-1e-6);
    }));
});
