import { expect, test } from 'vitest';
import {
  othersPaymentsChange,
  backstopCost,
  householdCharge,
  yearlyBillions,
} from '../../../src/economics/paper/bills.ts';
import { breakEvenVoll, reliabilityGain } from '../../../src/economics/robustness/break-even.ts';
import { breakingPoint } from '../../../src/economics/robustness/breaking-points.ts';
import { gain, impliedVoll } from '../../../src/economics/paper/effects.ts';
import { FINDINGS, printedFinding } from '../../../src/economics/paper/findings.ts';
import { incidence } from '../../../src/economics/paper/incidence.ts';
import { Lab, solvingOnce } from '../../../src/economics/study/lab.ts';
import { MANDATE } from '../../../src/economics/paper/policies.ts';
import { proposalPolicies } from '../../../src/economics/retired/fixed-proposals.ts';
import { proposalLab, proposalYearWarning } from '../../../src/economics/study/proposal-year.ts';
import { readStudy } from '../../../src/economics/study/read-study.ts';
import { NO_POLICY } from '../../../src/economics/model/economy.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { computeTable } from '../../../src/exhibits/table.ts';
import { loadYears } from '../../../src/folder/reading/years.ts';
import proposalCases from '../../../src/report/retired/tables/proposal-cases.ts';
import proposalDepth from '../../../src/report/retired/tables/proposal-depth.ts';
import rivalCases from '../../../src/report/robustness/tables/rival-cases.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { calibrationWith, problemsOf, solver, study } from '../../helpers/model.js';

const { years } = loadYears(CHECKOUT);
const [lab, exact] = [solver, gridFreeSolver].map((own) => new Lab(calibrationWith(), study, solvingOnce(own), years));
const cellsOf = (...plan) => Object.fromEntries(computeTable(...plan).rows.map(({ id, cells }) => [id, cells]));
const [paper, latest] = [(own) => own, (own) => own.inYear('2028-29')].map((pick) =>
  cellsOf(rivalCases, pick(lab), pick(exact)),
);
const proposals = cellsOf(proposalCases, lab, exact);

// Worked out independently: the mandate, then the credit, at moderate and severe stress; for the paper, then 2028/29.
test.each([
  ['as-calibrated', [0, 38.91, 9.03, 20.26, 57.98, 27.67, 17.84, 17.84]],
  ['cheaper-plants', [0, 30.61, 8.44, 18.71, 0.94, 23.65, 10.01, 17.04]],
  ['dearer-plants', [0, 49.64, 9.72, 22.07, 60.96, 31.69, 18.63, 18.63]],
  ['small-pipeline', [0, 29.53, 5.11, 11.7, 42.29, 29.39, 10.12, 10.12]],
  ['large-pipeline', [-39.96, -81.71, 20.55, 35.11, -26.11, -95.87, 33.04, 33.04]],
  ['valuable-compute', [0, -37.06, 15.46, 39.51, 80.18, -67.72, 30.81, 30.81]],
  ['neighbor-in-surplus', [0, 34.6, 8.77, 19.58, 58.17, 34.71, 17.84, 17.84]],
])('the gains in the case %s', (id, expected) => {
  const cells = [paper, latest].flatMap((table) =>
    ['mandate', 'flexibility'].flatMap((column) => [0.3, 0.9].map((sigma) => table[`${id}-sigma-${sigma}`][column])),
  );
  expect(cells.map(({ gridFree }) => Number(gridFree.toFixed(2)) + 0)).toEqual(expected);
  for (const [i, { value }] of cells.entries()) expect(Math.abs(value - expected[i])).toBeLessThan(0.7);
  expect(proposals[`${id}-sigma-0.9`].mandate.value).toBe(latest[`${id}-sigma-0.9`].mandate.value);
});

test('the backstop and cheap curtailment gain in every case, and dear curtailment loses with the large pipeline', () => {
  const losing = (column) => Object.keys(proposals).filter((id) => proposals[id][column].value <= 0);
  expect(['backstop', 'connect-and-manage-low', 'connect-and-manage-high'].map(losing)).toEqual([
    [],
    [],
    ['large-pipeline-sigma-0.3', 'large-pipeline-sigma-0.9'],
  ]);
});

test('the uncollared curve stays put in dollars when Net CONE moves', () => {
  const { runs } = proposals['cheaper-plants-sigma-0.3']['no-collar'];
  expect(runs[0].demandCurve).toEqual(proposalPolicies(proposalLab(lab))['no-collar'].demandCurve);
});

test('at the same depth, cheap voluntary flexibility gains what connect and manage does', () => {
  const cells = cellsOf(proposalDepth, lab)['full-low'];
  expect([cells['voluntary-moderate'].value, cells['managed-moderate'].value]).toEqual(
    Array(2).fill(expect.closeTo(86.06, 2)),
  );
});

test.each([
  ['the paper’s calibration', exact, 114_400],
  ['2028/29', exact.inYear('2028-29'), 192_000],
])('at %s the mandate breaks even at a lower value of lost load', (_, own, expected) => {
  const voll = breakEvenVoll(own, 0.9, MANDATE);
  expect(Math.round(voll / 100) * 100).toBe(expected);
  const lost = reliabilityGain(own, 0.9, MANDATE) * (1 - voll / impliedVoll(own, 0));
  expect(gain(own, 0.9, MANDATE) - lost).toBeCloseTo(0, 8);
  expect(breakEvenVoll(own, 0.9, { theta: 0, kappa: 0.8 })).toBeNull();
});

test('other customers take over the data centers’ share under a mandate, and pay for a backstop in full', () => {
  const year = proposalLab(lab);
  const { backstop } = proposalPolicies(year);
  expect(othersPaymentsChange(year, 0.3, MANDATE)).toBeCloseTo(28.6, 1);
  expect(yearlyBillions(backstopCost(year.solve(0.3, backstop)))).toBeCloseTo(0.93, 2);
  expect(othersPaymentsChange(year, 0.3, backstop)).toBeCloseTo(backstopCost(year.solve(0.3, backstop)), 6);
  for (const policy of Object.values(proposalPolicies(year))) {
    const reliability = [policy, NO_POLICY].map((own) => year.solve(0.9, own).markets[0].reliability);
    expect(reliability[0] - reliability[1] - othersPaymentsChange(year, 0.9, policy)).toBeCloseTo(
      incidence(year, 0.9, policy, 'consumers'),
      6,
    );
  }
});

test('a household’s kW are in UCAP whether or not the calibration has a factor', () => {
  const year = proposalLab(lab);
  expect([lab, year].map((own) => householdCharge(own, 0.9, NO_POLICY, 1.3))).toEqual([
    expect.closeTo((8250 / 0.79) * 0.0013, 6),
    expect.closeTo(12.85, 2),
  ]);
  expect(householdCharge(year, 0.9, MANDATE, 1.3)).toBeCloseTo(13.1, 2);
});

test('a finding is tested as it is printed', () => {
  const [first, last] = ['2024-25', '2028-29'].map((id) => lab.inYear(id));
  const printed = printedFinding(last, FINDINGS[1]);
  expect([FINDINGS[1].holds(first), FINDINGS[1].holds(last), printed.holds(first)]).toEqual([false, false, false]);
  expect(breakingPoint(last, printed, 'a.net_cone', -0.5)).toBeCloseTo(-0.002, 3);
  expect(FINDINGS[4].verdict(first)).toBe('too weak only with a mandate');
});

test('the proposals stay on their year, with a warning, when a later one is added or theirs is gone', () => {
  const dated = { ...study, proposals: { ...study.proposals, year: '2028-29' } };
  const withYears = (own, settings = dated) => new Lab(lab.calibration, settings, solver, own);
  const later = [...years, { ...years[0], id: '2029-30' }];
  const labs = [
    withYears(years),
    withYears(later),
    withYears(years.slice(0, 2)),
    withYears([]),
    withYears(later, study),
  ];
  expect(labs.map((own) => proposalLab(own).year?.id)).toEqual(['2028-29', '2028-29', '2025-26', undefined, '2029-30']);
  expect(labs.map((own) => proposalYearWarning(own)?.cause)).toEqual([
    undefined,
    expect.stringMatching(/stay on 2028-29.*later year, 2029-30/),
    expect.stringMatching(/no 2028-29.yaml.*tried on 2025-26/),
    undefined,
    undefined,
  ]);
});

const STUDY = read(CHECKOUT, 'content/study.yaml');
const withCases = (block) => STUDY.replace(/^rival_cases:[^]*/m, block);

test('the case as calibrated comes first, listed or not, and a study may have no cases', () => {
  const ids = (block) => readStudy(withCases(block), 'study.yaml').rivalCases?.map(({ id }) => id);
  const own = '  tight: { if: equipment is scarcer, set: { equipment_supply: 4 GW }, reason: Why not. }\n';
  expect([ids(`rival_cases:\n${own}`), ids(`rival_cases:\n${own}  as-calibrated:\n`), ids('')]).toEqual([
    ['as-calibrated', 'tight'],
    ['as-calibrated', 'tight'],
    undefined,
  ]);
});

test.each([
  ['a.net_cone: -5%', 'a.netcone: -5%', /set.a.netcone.*Did you mean a.net_cone/],
  ['a.net_cone: -5%', 'a.net_cone: 5%', /not a signed change/],
  ['a.net_cone: -5%', 'a.net_cone: -100%', /out of range/],
  ['100000 $/MW-month', '100000', /no unit/],
  ['b.existing_capacity: 105%', 'b.existing_capacity: 5%', /out of range/],
  ['cheaper-plants:', 'Cheaper plants:', /cannot be part of an address/],
  ['    if: plants cost 5% less\n', '', /cheaper-plants.if.*missing/],
  ['{ a.net_cone: -5% }', '{}', /names no input/],
  [
    '    reason: The point of comparison.',
    '    reason: None.\n    set: { a.pipeline: +5% }',
    /as-calibrated.set.*unknown/,
  ],
  ['rival_cases:', 'proposals: { year: 2028 }\nrival_cases:', /proposals.year.*not a delivery year/],
])('%s written as %s is refused', (from, to, message) => {
  const problems = problemsOf(() => readStudy(STUDY.replace(from, to), 'study.yaml'));
  expect(problems.map(({ key, cause, fix }) => `${key} ${cause} ${fix}`)).toEqual([expect.stringMatching(message)]);
});
