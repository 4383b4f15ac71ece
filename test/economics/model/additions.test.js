import { describe, expect, test } from 'vitest';
import { economyOf } from '../../../src/economics/model/economy.ts';
import { glpkSolver, gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { calibrationWith, glpk, solver } from '../../helpers/model.js';

const STEPS =
  'extra_supply=[{capacity: 3000 MW, premium: 8000 $/MW-month}, {capacity: 1500 MW, premium: 2000 $/MW-month}]';
const run = (changes, ...settings) => [
  economyOf(calibrationWith(...settings)),
  { sigma: 0.3, theta: 0, kappa: 1, clearing: 'vrr', ...changes },
];

// Worked out apart from this project. The columns are x, y, d, n, x next door, extra supply, μ and the gain.
test.each([
  [{ kappa: 0.8, curtailmentCost: 1225 }, [5622, 0, 3830, 766, 196, 0, 2750, 8.26]],
  [{ kappa: 0.8, curtailmentCost: 17_500 }, [5622, 0, 3590, 0, 196, 0, 2750, 0]],
  [{ sigma: 0.9, kappa: 0, thetaFirm: 1, curtailmentCost: 17_500 }, [0, 831, 2010, 1178, 0, 0, 12_000, 42.98]],
  [{ backstop: 5700, backstopPrice: 13_336 }, [5700, 0, 3590, 0, 118, 0, 2839, -0.07]],
  [{ backstop: 8720, backstopPrice: 13_336 }, [5818, 0, 3590, 0, 0, 0, 7836, -0.28]],
  [{ sigma: 0.9, theta: 1 }, [0, 2693, 2693, 0, 0, 1862, 8000, 18.95], [STEPS]],
])('the grid-free solver gives the known values at %j', (changes, expected, settings = []) => {
  const { mu, welfare, extraSupply, markets } = gridFreeSolver(...run(changes, ...settings));
  const gain = welfare - gridFreeSolver(...run({ sigma: changes.sigma ?? 0.3 }, ...settings)).welfare;
  const [{ x, y, d, curtailable }, neighbor] = markets;
  expect([x, y, d, curtailable, neighbor.x, extraSupply, mu].map(Math.round)).toEqual(expected.slice(0, -1));
  expect(gain).toBeCloseTo(expected.at(-1), 2);
});

describe.each([
  ['GLPK', solver],
  ['the grid-free solver', gridFreeSolver],
])('%s', (_, solve) => {
  test('free curtailment with a mandate on firm load is the matched package', () => {
    for (const sigma of [0.3, 0.9])
      expect(solve(...run({ sigma, kappa: 0.8, thetaFirm: 1, curtailmentCost: 0 }))).toEqual(
        solve(...run({ sigma, kappa: 0.8, theta: 0.8 })),
      );
  });

  test('on a tie the credit is taken', () => {
    const share = (curtailmentCost) => {
      const [{ curtailable, d }] = solve(...run({ kappa: 0.8, curtailmentCost })).markets;
      return curtailable / d;
    };
    expect([share(8250), share(8251)]).toEqual([expect.closeTo(0.2, 9), 0]);
  });

  test('where the rent settles at the cost of curtailment, only some of the load is curtailable', () => {
    const { mu, markets } = solve(
      ...run({ sigma: 0.5, theta: 0.2, kappa: 0, curtailmentCost: 13_336, clearing: 'voll' }),
    );
    expect(5500 + mu).toBeCloseTo(13_336, 2);
    expect(markets[0].curtailable / markets[0].d).toSatisfy((share) => share > 0.1 && share < 0.9);
  });

  test('a backstop changes nothing if its limit is below Net CONE, or if developers build more anyway', () => {
    for (const changes of [{ backstop: 8720, backstopPrice: 5499 }, { backstop: 1000 }, { backstop: 0 }]) {
      const { welfare, mu, backstop, topUp } = solve(...run(changes));
      expect([welfare, mu, backstop, topUp]).toEqual([expect.closeTo(solve(...run()).welfare, 8), 2750, 0, 0]);
    }
  });

  test('a backstop with no limit takes all the equipment that there is, and no more', () => {
    const { backstop, extraSupply, mu, markets } = solve(...run({ theta: 1, backstop: 50_000 }, STEPS));
    expect([backstop, extraSupply, markets[0].y]).toEqual(
      [0.7 * 8311 + 4500, 4500, 0].map((value) => expect.closeTo(value, 5)),
    );
    expect(mu).toBeCloseTo(29_260 - 5500, -2);
  });

  test('customers top a contracted MW up to its full cost', () => {
    const { topUp, backstop } = solve(...run({ backstop: 8720, backstopPrice: 13_336 }));
    expect([backstop, topUp]).toEqual([expect.closeTo(5817.7), expect.closeTo((5817.7 * (13_336 - 8250)) / 1e6, 6)]);
  });

  test('a policy’s own curve acts as the calibration’s would', () => {
    const demandCurve = [
      { quantity: 175_000, price: 12_000 },
      { quantity: 190_000, price: 0 },
    ];
    const setting = 'markets.A.demand_curve=[{at: 175000 MW, price: 12000 $/MW-month}, {at: 190000 MW, price: 0}]';
    expect(solve(...run({ demandCurve }))).toEqual(solve(...run({}, setting)));
  });
});

test.each([
  ['curtailment is not at its margin', { kappa: 0.8, curtailmentCost: 8251 }, ({ vars }) => (vars.n_A += 5)],
  ['curtailment is out of bounds', { kappa: 0.8, curtailmentCost: 1225 }, ({ vars }) => (vars.n_A += 5)],
  [
    'entry is out of bounds',
    { backstop: 5700 },
    ({ vars }) => Object.assign(vars, { x_A: vars.x_A - 1, x_B: vars.x_B + 1 }),
  ],
])('a solve is refused when %s', (fault, changes, spoil) => {
  const faulty = glpkSolver({
    solve(...args) {
      const answer = glpk.solve(...args);
      spoil(answer.result);
      return answer;
    },
  });
  expect(() => faulty(...run(changes))).toThrow(fault);
});
