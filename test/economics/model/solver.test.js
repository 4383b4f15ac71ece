import { expect, test } from 'vitest';
import { economyOf } from '../../../src/economics/model/economy.ts';
import { glpkSolver, gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { calibrationWith, glpk, solver } from '../../helpers/model.js';

const run = (changes = {}, ...settings) => [
  economyOf(calibrationWith(...settings)),
  { sigma: 0.3, theta: 0, kappa: 1, clearing: 'vrr', ...changes },
];
const BOTH = [
  ['GLPK', solver],
  ['the grid-free solver', gridFreeSolver],
];

test.each(BOTH)('at σ = 1, %s reports the smallest valid rent', (_, solve) => {
  const { mu, markets } = solve(...run({ sigma: 1 }));
  expect(mu).toBeCloseTo(markets[1].dualPrice - 5720, 6);
  expect(markets[1].gamma).toBeCloseTo(0, 6);
  // The first data center would pay v₀, less half a segment's step on the grid.
  expect(29_260 - 5500 - solve(...run({ sigma: 1, theta: 1 })).mu).toBeCloseTo(solve === solver ? 29_260 / 4000 : 0, 3);
});

test('a tie goes to more data-center entry', () => {
  expect(solver(...run({}, 'data_center_value=40000 $/MW-month')).markets[0].d).toBeCloseTo(3970);
});

test.each(BOTH)('%s serves the first of two flat markets first, and flags it', (_, solve) => {
  const flat = [
    'markets.B.net_cone=5500 $/MW-month',
    'markets.B.demand_curve=[{at: 100%, price: 8250 $/MW-month}, {at: 110%, price: 0}]',
  ];
  const { unique, markets } = solve(...run({ sigma: 0.5 }, ...flat));
  expect([unique, markets[1].x]).toEqual([false, 0]);
  expect(markets[0].x).toBeCloseTo(8311 / 2);
  expect(solve(...run()).unique).toBe(true);
});

test('with a cap below Net CONE and a neighbor in surplus, nothing is built and there is no rent', () => {
  const { mu, markets } = solver(
    ...run({}, 'markets.A.demand_curve=[{at: 100%, price: 0.9 x net_cone}]', 'markets.B.existing_capacity=110%'),
  );
  expect([mu, markets[0].x, markets[1].x]).toEqual([0, 0, 0]);
  expect(markets[0].gamma).toBeCloseTo(550);
});

test('the grid-free values are those of the continuous model', () => {
  const welfare = (theta) => gridFreeSolver(...run({ sigma: 0.9, theta })).welfare;
  expect(welfare(0) - welfare(1)).toBeCloseTo(-38.91, 2);
  expect(gridFreeSolver(...run()).markets[0].d).toBeCloseTo(5000 * (1 - 8250 / 29_260), 6);
});

test.each([
  ['GLPK ended with status 4', (result) => (result.status = 4)],
  ['more equipment is used than there is', ({ vars }) => (vars.x_A += 10)],
  ['the equipment rent breaks complementary slackness', ({ vars }) => (vars.x_A -= 10)],
  ['P + γ differs from C + μ', ({ dual }) => (dual.mandate_A += 5)],
  [
    'grid entry breaks complementary slackness',
    ({ dual }) => Object.assign(dual, { mandate_A: 5, balance_A: dual.balance_A - 5 }),
  ],
  [
    'the price is off the demand curve',
    ({ dual }) => ['equipment', 'balance_A', 'balance_B'].forEach((row) => (dual[row] += 5)),
  ],
  ['data-center entry is not at its margin', ({ vars }) => (vars.d_A -= 20)],
])('a solve is refused, with its configuration, when %s', (fault, spoil) => {
  const faulty = glpkSolver({
    solve(...args) {
      const answer = glpk.solve(...args);
      spoil(answer.result);
      return answer;
    },
  });
  expect(() => faulty(...run())).toThrow(fault);
  expect(() => faulty(...run())).toThrow('σ = 0.3, θ = 0, κ = 1, VRR clearing');
});

test('a price so high that GLPK loses sight of the other market is refused, not reported', () => {
  const starved = (share) => run({ clearing: 'voll' }, `markets.A.existing_capacity=${share}%`);
  expect(solver(...starved(55)).markets[1].d).toBeCloseTo(solver(...starved(80)).markets[1].d);
  expect(() => solver(...starved(20))).toThrow('in market B');
});
