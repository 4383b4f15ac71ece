import { expect, test } from 'vitest';
import { readStudy } from '../../../src/economics/study/read-study.ts';
import { deeperDeficit, phaseAxes, withLoadGrowth } from '../../../src/economics/paper/variations.ts';
import valueSweep from '../../../src/report/paper/tables/value-sweep.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { labWith, problemsOf } from '../../helpers/model.js';

test('a study’s problems come in one list', () => {
  const text = read(CHECKOUT, 'content/study.yaml')
    .replace('0.5, 0.7', '0.7, 0.5')
    .replace('1500 MW', '1500')
    .replace('a.pipeline: 50%', 'a.pipelin: 50%')
    .replace('low: -25%', 'low: 75%');
  expect(problemsOf(() => readStudy(text, 's.yaml')).map(({ key }) => key)).toEqual([
    'stress_levels',
    'deeper_deficit',
    'breaking_points.a.pipelin',
    'uncertainty.ranges.equipment_supply.low',
  ]);
});

test('grids that are tied to an input follow it', () => {
  const lab = labWith(['markets.B.existing_capacity=47000 MW', 'data_center_value=31000 $/MW-month']);
  const { stresses, capacities } = phaseAxes(lab);
  expect([stresses.length, capacities.length]).toEqual([51, 41]);
  expect(capacities[0] < 39_372 && capacities.at(-1) > 47_000).toBe(true);
  expect(deeperDeficit(lab)).toBe(45_500);
  expect(
    valueSweep
      .plan(lab)
      .rows.filter(({ tag }) => tag)
      .map(({ id }) => id),
  ).toEqual(['v0-31000']);
});

test('load growth stretches the curve and leaves the plant, however they were written', () => {
  const { existingCapacity, demandCurve } = withLoadGrowth(labWith(['markets.A.demand_curve.0.at=170000 MW']), 18_127.4)
    .economy.markets[0];
  expect([existingCapacity, demandCurve[0].quantity, demandCurve[1].quantity]).toEqual(
    [0.933 * 181_274, 187_000, 1.1 * 1.016 * 181_274].map((value) => expect.closeTo(value, 6)),
  );
});

test.each([
  ['a range that runs backward', '{ low: -25%, high: +25% }', '{ low: +25%, high: -25% }', /"low" is above "high"/],
  ['a household with no unit', 'low: 1.3 kW', 'low: 1.3', /household.low.*no unit/],
  ['a negative backstop', 'target: 8720 MW', 'target: -1 MW', /backstop.target.*out of range/],
  ['an uncollared price in dollars', '1.703215 x net_cone', '554.72 $/MW-day', /multiple of Net CONE/],
  [
    'a middle response that is no level',
    'middle: 0.05',
    'middle: 0.06',
    /supply_response.middle.*not one of the levels/,
  ],
  ['a blackout with no unit', '35000 $/MWh', '35000', /low_blackout_value.*no unit/],
  ['a level of an unknown input', 'a.net_cone: -10%', 'a.net_con: -10%', /a\.net_cone/],
  ['a doubt with one level', 'the neighbor is short: as calibrated', '', /two levels or more/],
  ['an unknown state', 'own_plants: [IN', 'own_plants: [IM', /own_plants.*"IM"/],
  [
    'a study of too many combinations',
    '  doubts:\n',
    `  doubts:\n    more:\n${Array.from({ length: 12 }, (_, i) => `      by ${i}: { b.net_cone: +${i}% }\n`).join('')}`,
    /432 combinations \(12 × 3 × 3 × 2 × 2\)/,
  ],
  ['an uncollared curve that rises', '0.851607 x net_cone', '2 x net_cone', /out of order/],
])('%s is refused', (_, from, to, message) => {
  // Only an older study has the `proposals` block.
  const studies = ['.', 'test/stored/version-1.2'].map((folder) => read(CHECKOUT, folder, 'content/study.yaml'));
  const text = studies.find((own) => own.includes(from));
  expect(() =>
    readStudy(
      text.replace(from, () => to),
      'study.yaml',
    ),
  ).toThrow(message);
});
