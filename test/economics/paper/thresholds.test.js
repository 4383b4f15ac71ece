import { expect, test } from 'vitest';
import { breakingPoint } from '../../../src/economics/robustness/breaking-points.ts';
import { turnDials } from '../../../src/economics/study/dials.ts';
import { flexibilityBenefit, mandateCost } from '../../../src/economics/paper/effects.ts';
import { FINDINGS } from '../../../src/economics/paper/findings.ts';
import {
  crossings,
  matchingKappa,
  STRESS_SCAN,
  threshold,
  THRESHOLDS,
} from '../../../src/economics/paper/thresholds.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { labWith, UPDATES } from '../../helpers/model.js';

const lab = labWith();

test.each([
  ['entry-ends-a', 0.54],
  ['entry-ends-b', 0.57],
  ['mandate-overtakes', 0.69],
])('%s is near %s, with and without the grid', (id, near) => {
  const { sigma } = threshold(lab, id);
  expect(sigma).toBeCloseTo(near, 2);
  expect([sigma - 0.0005, sigma + 0.0005].map((at) => THRESHOLDS[id](lab, at))).toEqual([false, true]);
  // One of the neighbor's segments is 49 MW, or 0.006 of the equipment.
  expect(Math.abs(sigma - threshold(labWith([], gridFreeSolver), id).sigma)).toBeLessThan(0.006);
});

test('every crossing is found, not just the first', () => {
  const found = crossings(STRESS_SCAN, (at) => (at > 0.2013 && at < 0.4) || at > 0.9, 1e-6);
  expect(found).toEqual(
    [
      [0.2013, true],
      [0.4, false],
      [0.9, true],
    ].map(([at, starts]) => ({ at: expect.closeTo(at, 5), starts })),
  );
});

test('entry that never starts has no threshold', () => {
  expect(threshold(labWith(UPDATES['a cap below Net CONE']), 'entry-ends-a')).toEqual({
    sigma: null,
    reverses: null,
    crossings: 0,
  });
  expect(threshold(labWith(UPDATES['a neighbor in surplus']), 'entry-ends-b').sigma).toBeNull();
});

test('at the matching κ flexibility equals the mandate, and there is none where the mandate is idle', () => {
  expect(flexibilityBenefit(lab, 0.9, matchingKappa(lab, 0.9))).toBeCloseTo(-mandateCost(lab, 0.9), 2);
  expect(matchingKappa(lab, 0.3)).toBeNull();
});

test('a finding holds just short of its breaking point and fails just past it', () => {
  const finding = FINDINGS.find(({ id }) => id === 'mandate-idle');
  const point = breakingPoint(lab, finding, 'equipment_supply', -0.5);
  const holdsAt = (change) => finding.holds(lab.vary(turnDials(lab.calibration, [['equipment_supply', 1 + change]])));
  expect([holdsAt(point + 0.001), holdsAt(point - 0.001)]).toEqual([true, false]);
  expect(breakingPoint(lab, finding, 'equipment_supply', 0.5)).toBeNull();
});
