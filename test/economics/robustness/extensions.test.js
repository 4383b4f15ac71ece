import { expect, test } from 'vitest';
import { bestPolicy, costed, netGain } from '../../../src/economics/robustness/best-policy.ts';
import { breakingPoint } from '../../../src/economics/robustness/breaking-points.ts';
import { flexibilityBenefit, gain } from '../../../src/economics/paper/effects.ts';
import { FINDINGS } from '../../../src/economics/paper/findings.ts';
import { incidence, surpluses } from '../../../src/economics/paper/incidence.ts';
import { Lab } from '../../../src/economics/study/lab.ts';
import { CASE_IDS, MANDATE } from '../../../src/economics/paper/policies.ts';
import { equilibria, jointGain, jointOptima, payoffs } from '../../../src/economics/robustness/policy-game.ts';
import {
  misreportingPays,
  penaltyRule,
  reportingIncentive,
  reportingProfit,
} from '../../../src/economics/paper/reporting.ts';
import { draws } from '../../../src/economics/robustness/uncertainty.ts';
import { labWith, solver, study } from '../../helpers/model.js';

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

test('the stop-loss is for each MW committed, and binds in the year of the charge', () => {
  const limited = { ...penaltyRule(lab), stopLoss: 1.5 };
  const { deterringHours, deterringYears } = reportingIncentive(lab, 0.7, limited);
  expect(deterringHours).toBeCloseTo(75.2, 1);
  // Even a ruinous rate deters every report only if assessments come often enough.
  const someReportPays = (assessedYears) => {
    const incentive = reportingIncentive(lab, 0.7, { ...limited, rate: 1e9, assessedYears });
    const truthful = reportingProfit(lab, incentive, 0.8);
    return Array.from({ length: 80 }, (_, i) => reportingProfit(lab, incentive, i / 100)).some(
      (profit) => profit > truthful,
    );
  };
  expect([0.99, 1.01].map((k) => someReportPays(k * deterringYears))).toEqual([true, false]);
});

test.each(['gross', 'low', 'high'])(
  'on the %s basis a finer search does no better, and nobody enters at a loss',
  (basis) => {
    const best = bestPolicy(lab, 0.9, basis);
    const fine = Array.from({ length: 101 * 21 }, (_, i) => ({
      theta: (i % 101) / 100,
      kappa: Math.floor(i / 101) / 20,
    }));
    expect(Math.max(...fine.map((policy) => netGain(lab, 0.9, policy, basis)))).toBeLessThan(
      netGain(lab, 0.9, best, basis) + 0.05,
    );
    const policy = costed(lab, best, basis);
    expect(surpluses(lab.economy, lab.solve(0.9, policy))['data-centers']).toBeGreaterThanOrEqual(0);
    const parties = ['consumers', 'data-centers', 'generators', 'neighbor', 'suppliers'];
    expect(parties.reduce((total, party) => total + incidence(lab, 0.9, policy, party), 0)).toBeCloseTo(
      gain(lab, 0.9, policy),
      8,
    );
  },
);

test('the search finds the small mandate that its grid misses', () => {
  expect(bestPolicy(lab, 0.9, 'gross')).toEqual({ theta: 0.17, kappa: 0 });
});

test('a market’s payoff counts the rent that it pays, and the joint gain is total welfare', () => {
  const [payoff, profile] = [payoffs(lab, 0.7), ['mandate', 'none']];
  expect(payoff(profile, 0)).toBeCloseTo(2.04, 2);
  expect(payoff(profile, 0) + payoff(profile, 1) + incidence(lab, 0.7, MANDATE, 'suppliers')).toBeCloseTo(
    jointGain(lab, 0.7, profile),
    8,
  );
});

test('flexibility stops helping when it costs as much as capacity, or when data centers are worth little', () => {
  expect(1225 * (1 + breakingPoint(lab, FINDINGS[0], 'flexibility_cost', 13.3))).toBeCloseTo(8250, -1);
  expect(flexibilityBenefit(lab.vary({ data_center_value: 12_000 }), 0.9)).toBeCloseTo(-1.01, 2);
  expect(29_260 * (1 + breakingPoint(lab, FINDINGS[0], 'data_center_value', -0.675))).toBeGreaterThan(12_000);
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
