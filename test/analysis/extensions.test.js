import { expect, test } from 'vitest';
import { bestPolicy, netGain, policyGrid } from '../../src/analysis/best-policy.ts';
import { gain } from '../../src/analysis/effects.ts';
import { incidence } from '../../src/analysis/incidence.ts';
import { Lab } from '../../src/analysis/lab.ts';
import { CASE_IDS } from '../../src/analysis/policies.ts';
import { equilibria, jointOptima } from '../../src/analysis/policy-game.ts';
import { misreportingPays, penaltyRule, reportingIncentive, reportingProfit } from '../../src/analysis/reporting.ts';
import { draws } from '../../src/analysis/uncertainty.ts';
import { labWith, solver, study } from '../support/model.js';

const lab = labWith();

test('the hours or the rate that are said to deter do just deter', () => {
  const rule = penaltyRule(lab);
  const { deterringHours, deterringRate } = reportingIncentive(lab, 0.9);
  const pays = (change) => misreportingPays(reportingIncentive(lab, 0.9, { ...rule, ...change }));
  expect([0.99, 1.01].flatMap((k) => [pays({ hours: k * deterringHours }), pays({ rate: k * deterringRate })])).toEqual(
    [true, true, false, false],
  );
  expect(pays({ hours: 8000, stopLoss: 1.5 })).toBe(true);
  expect(reportingIncentive(lab, 0.9, { ...rule, stopLoss: 1.5 }).deterringHours).toBeNull();
});

test('profit is the best that data centers can do over all levels of entry', () => {
  const incentive = reportingIncentive(lab, 0.7);
  const cost = (0.5 * incentive.saving + 0.3 * incentive.penalty) / 12;
  const profits = Array.from({ length: 5001 }, (_, d) => (29_260 * d * (1 - d / 10_000) - cost * d) / 1e6);
  expect(reportingProfit(lab, incentive, 0.5)).toBeCloseTo(Math.max(...profits), 4);
});

test('no policy beats the best, and what each party gains adds up to its welfare', () => {
  const best = bestPolicy(lab, 0.9, 'high');
  expect(Math.max(...policyGrid(lab).map((policy) => netGain(lab, 0.9, policy, 'high')))).toBeCloseTo(
    netGain(lab, 0.9, best, 'high'),
    2,
  );
  const parties = ['consumers', 'data-centers', 'generators', 'neighbor', 'suppliers'];
  expect(parties.reduce((total, party) => total + incidence(lab, 0.9, best, party), 0)).toBeCloseTo(
    gain(lab, 0.9, best),
    8,
  );
});

test('a game of chase has no equilibrium, and a prisoner’s dilemma has the wrong one', () => {
  expect(equilibria(([a, b], side) => Number((a === b) === (side === 0)))).toEqual([]);
  const dilemma = (profile, side) => CASE_IDS.indexOf(profile[side]) - 2 * CASE_IDS.indexOf(profile[1 - side]);
  expect([equilibria(dilemma), jointOptima((profile) => dilemma(profile, 0) + dilemma(profile, 1))]).toEqual([
    [['matched', 'matched']],
    [['none', 'none']],
  ]);
});

test('draws depend on the seed alone, and fill their range', () => {
  const ranges = [{ dial: 'a.pipeline', low: { value: 4000 }, high: { change: 0.2 } }];
  const sample = (seed) =>
    draws(new Lab(lab.calibration, { ...study, uncertainty: { seed, draws: 200, ranges } }, solver)).map(
      ({ economy }) => economy.markets[0].pipeline,
    );
  expect(sample(1)).toEqual(sample(1));
  expect(sample(1)).not.toEqual(sample(2));
  expect([Math.floor(Math.min(...sample(1)) / 100), Math.ceil(Math.max(...sample(1)) / 100)]).toEqual([40, 60]);
});
