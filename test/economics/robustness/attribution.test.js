import { expect, test } from 'vitest';
import { attribute } from '../../../src/economics/robustness/attribution.ts';
import { mandateCost } from '../../../src/economics/paper/effects.ts';
import { shapleyValues } from '../../../src/economics/robustness/shapley.ts';
import { calibrationWith, labWith, solver, study, UPDATES } from '../../helpers/model.js';

const severeMc = (...settings) => attribute(calibrationWith(), calibrationWith(...settings), study, solver)[0];

test('Shapley values split an interaction evenly and give an idle switch nothing', () => {
  expect(shapleyValues(3, ([a, b]) => 2 * a + 6 * (a && b))).toEqual(
    [5, 3, 0].map((value) => expect.closeTo(value, 9)),
  );
});

test('an input that only follows another is not blamed', () => {
  expect(
    severeMc('markets.A.net_cone=7000 $/MW-month', 'penalty.expected_hours=3').shares.map(({ label }) => label),
  ).toEqual(['PJM: Net CONE']);
});

test('many changes are grouped, and still add up to the whole move', () => {
  const settings = [
    ...UPDATES['a cap below Net CONE'],
    'equipment_supply=9000 MW',
    ...['A', 'B'].flatMap((key) => [
      `markets.${key}.pipeline=2000 MW`,
      `markets.${key}.reliability_slope=25`,
      `markets.${key}.existing_capacity=95%`,
    ]),
  ];
  const { before, after, shares } = severeMc(...settings);
  expect(shares.map(({ label }) => label)).toContain('NYISO: 3 inputs together');
  expect([before, after]).toEqual(
    [labWith(), labWith(settings)].map((lab) => expect.closeTo(mandateCost(lab, 0.9), 8)),
  );
  expect(shares.reduce((total, { share }) => total + share, before)).toBeCloseTo(after, 8);
});
