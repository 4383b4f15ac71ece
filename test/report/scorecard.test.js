// The expected values are from a separate program, whose model has no grid.
import { expect, test } from 'vitest';
import { bestProposal, regionOf } from '../../src/economics/scorecard/best-proposal.ts';
import { Lab, solvingOnce } from '../../src/economics/study/lab.ts';
import { proposalLab } from '../../src/economics/study/proposal-year.ts';
import { ALL_PROPOSALS, gainsOf, pauseCosts, tally, valued } from '../../src/economics/scorecard/gains.ts';
import { addedForOthers } from '../../src/economics/auction/large-load.ts';
import { years } from '../helpers/auctions.js';
import { builtSite, read, readJson } from '../helpers/folders.js';
import { calibrationWith, solver, study } from '../helpers/model.js';

const lab = proposalLab(new Lab(calibrationWith(), study, solvingOnce(solver), years));
const row = (table, id) => readJson(builtSite(), `tables/${table}.json`).rows.find((one) => one.id === id);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 2));
const values = (table, id, columns) => columns.map((column) => row(table, id).values[column]);

test.each([
  ['2026-27', [3.97, 6.83, 6.83, 4.73, 7.59, 6.75, 17.87]],
  ['2027-28', [1.95, 4.24, 5.96, 3.2, 7.21, 10.5, 19.06]],
  ['2028-29', [2.2, 4.08, 5.56, 3.71, 7.08, 13.74, 20.89]],
  ['total', [8.12, 15.16, 18.21, 11.63, 21.73]],
])('what the large load added in %s', (id, expected) => {
  const columns = ['low', 'middle', 'high', 'whole-low', 'whole-high', 'uncollared-low', 'uncollared-high'];
  expect(values('added-cost', id, columns.slice(0, expected.length))).toEqual(near(expected));
});

test('the responses of supply are no bounds, and the large load pays a share itself', () => {
  expect(addedForOthers(lab, 0.2) / 1e9).toBeCloseTo(1.3, 2);
  expect(row('data-center-cost', '2028-29').values['paid-by-large-load']).toBeCloseTo(1.5, 1);
});

test('the highest response comes within 3% of the monitor in the three years with a floor', () => {
  for (const id of ['2026-27', '2027-28', '2028-29']) {
    const { monitor, ...others } = row('monitor-comparison', id).values;
    const ours = Object.entries(others).findLast(([column]) => column.startsWith('ours'))[1];
    expect(Math.abs(ours / monitor - 1)).toBeLessThan(0.03);
  }
});

test('a year with no large load has no estimate, which is not zero', () => {
  expect(row('added-cost', '2025-26')).toBeUndefined();
  const { data } = readJson(builtSite(), 'figures/auction-costs.json');
  expect(data.map(({ middle }) => middle === null)).toEqual([true, true, false, false, false]);
  expect(read(builtSite(), 'figures/auction-costs.svg').match(/no estimate of ours/g)).toHaveLength(2);
});

test.each([
  ['connect-and-manage', -5.56, -2.2, 0],
  ['mandate', -5.56, -2.2, 0],
  ['connect-and-manage-half', 0.72, 0.72, 147],
  ['mandate-half', 0.72, 0.72, 147],
  ['flexibility', 0.28, 0.28, 4158],
  ['backstop', 0, 1.13, 6831],
  ['no-collar', 12.08, 12.08, 6831],
])('in the auction, %s', (id, least, most, short) => {
  expect(values('scorecard', id, ['bills-low', 'bills-high', 'short'])).toEqual([
    ...near([least, most]),
    expect.closeTo(short, 0),
  ]);
});

test('the shortage ends at 51%, and bills fall under every response by 72%', () => {
  const shares = ['ends-shortage', 'lowers-bills'].map((id) => row('scorecard-facts', id).values.value);
  expect([Math.round(shares[0]), shares[1]]).toEqual([51, 72]);
  expect(pauseCosts(lab)).toEqual({ low: expect.closeTo(1225), middle: 4630, high: expect.closeTo(17_500) });
});

// Each is the cases that gain, those that lose, and the median. The last three do not depend on the cost of a pause.
const WITH_NO_PAUSE = {
  'all-high': [
    [8, 28, -0.71],
    [27, 1, 0.15],
    [29, 2, 0.28],
  ],
  'all-low': [
    [0, 36, -1.54],
    [0, 26, -0.05],
    [0, 32, -0.31],
  ],
  'half-high': [
    [24, 6, 0.19],
    [27, 0, 0.22],
    [30, 1, 0.37],
  ],
  'half-low': [
    [0, 31, -0.41],
    [0, 24, -0.05],
    [0, 32, -0.16],
  ],
};

test.each([
  ['all-low-high', [36, 0, 1.17], [36, 0, 0.37]],
  ['all-middle-high', [36, 0, 0.65], [36, 0, 0.3]],
  ['all-high-high', [9, 26, -0.18], [0, 0, 0]],
  ['all-low-low', [36, 0, 0.11], [36, 0, 0.06]],
  ['all-middle-low', [4, 32, -0.41], [4, 32, -0.05]],
  ['all-high-low', [0, 36, -1.27], [0, 0, 0]],
  ['half-low-high', [36, 0, 1.18], [36, 0, 0.27]],
  ['half-high-high', [30, 0, 0.43], [0, 0, 0]],
  ['half-low-low', [36, 0, 0.12], [35, 0, 0.04]],
])('once plants can be built, %s', (id, ...pausing) => {
  const { values: onGrid, gridFree } = row('proposal-gains', id);
  const expected = [...pausing, ...WITH_NO_PAUSE[id.replace(/-\w+-/, '-')]];
  ALL_PROPOSALS.forEach((proposal, i) => {
    const columns = [`${proposal}-gains`, `${proposal}-loses`, proposal];
    expect(
      columns.map((column) => gridFree[column]),
      proposal,
    ).toEqual(near(expected[i]));
    // The grid may move a case that is at the edge of counting.
    columns.forEach((column, k) =>
      expect(Math.abs(onGrid[column] - expected[i][k]), column).toBeLessThanOrEqual(k < 2 ? 1 : 0.015),
    );
  });
});

test.each([
  [300_000, 'pause pause pause pause pay:2 pay:2'],
  [200_000, 'pause pause pause pause:1 pay:6 pay:6'],
  [100_000, 'pause pause pause pause:5 nothing nothing'],
  [35_000, 'pause pause:1 nothing nothing nothing nothing'],
])('the best proposal and its losing cases, with a blackout at %d $/MWh', (blackoutValue, expected) => {
  const points = [1225, 2000, 3000, 6000, 8000, 17_500].map((pauseCost) => {
    const tallyOf = (id) => tally(lab, valued(gainsOf(lab, 'all', id, pauseCost), blackoutValue));
    const best = bestProposal(lab, (id) => tallyOf(id).median);
    return [regionOf(best), best && tallyOf(best).loses].filter(Boolean).join(':');
  });
  expect(points.join(' ')).toBe(expected);
});

test('each verdict says what the counts show', () => {
  const verdicts = read(builtSite(), 'tables/scorecard.csv');
  expect(verdicts).toMatch(/^connect-and-manage,.*,Gains if pausing is cheap,/m);
  expect(verdicts).toMatch(/^mandate,.*"Mostly loses, unless blackouts are costly and equipment is ample"/m);
  expect(verdicts).toMatch(/^backstop,.*,Mostly gains if blackouts are costly,/m);
});
