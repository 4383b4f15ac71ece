import { expect, test } from 'vitest';
import { years } from '../helpers/auctions.js';
import { study } from '../helpers/model.js';
import { near, tableValues, yearsWith } from '../helpers/table-values.js';

// The monitor's cost, and ours at ε = 0.01, 0.05, 0.07 and 0.12, worked out independently.
const RUNS = {
  '2025-26-4654': [6.944, 6.98, 9.1, 9.91, 11.19],
  '2025-26-7927': [5.355, 4.63, 7.35, 8.11, 9.32],
  '2026-27-7892': [8.853, 8.63, 8.53, 8.74, 10.74],
  '2026-27-11993': [8.853, 8.63, 8.52, 8.46, 8.93],
  '2026-27-11993-no-collar': [5.105, 0.91, 5.26, 6.53, 8.55],
  '2027-28-13018': [10.167, 9.15, 9.45, 10.59, 12.22],
  '2027-28-17071': [9.914, 9.15, 8.95, 9.13, 9.77],
  '2027-28-17071-no-collar': [6.877, 2.51, 7.15, 8.35, 10.22],
  '2028-29-21470': [10.14, 9.15, 9.39, 9.52, 9.96],
  '2028-29-21470-no-collar': [7.3, 3.29, 6.8, 7.96, 9.79],
};

const runs = tableValues('supply-test');
const summaryOf = (ownYears) =>
  Object.fromEntries(
    Object.entries(tableValues('supply-test-summary', ownYears)).map(([id, { value }]) => [id, value]),
  );

test('every run is listed in order, with the costs that were worked out independently', () => {
  const wider = tableValues('supply-test', years, { ...study, supplyResponse: { levels: [0.05, 0.12], middle: 0.05 } });
  expect(Object.keys(runs)).toEqual(Object.keys(RUNS));
  for (const [id, { monitor, low, middle, high }] of Object.entries(runs))
    expect([monitor, low, middle, high, wider[id].high], id).toEqual(near(RUNS[id], 0.0055));
});

test('five runs test the middle, one more is at the floor, and four were known before', () => {
  const withRole = (role) => Object.keys(runs).filter((id) => runs[id].role === role);
  expect(withRole('At\u00a0the\u00a0floor')).toEqual(['2026-27-7892']);
  expect([withRole('Yes').length, withRole('Known\u00a0before').length]).toEqual([5, 4]);
});

test('the middle is within 8% in four and 31% out in one, and the range brackets the runs to within 1%', () => {
  const summary = summaryOf(years);
  expect(summary).toMatchObject({ runs: 10, tests: 5, close: 4, 'close-miss': 8, 'worst-year': '2025/26', outside: 1 });
  expect(['worst-miss', 'effect-low', 'effect-high'].map((id) => Math.round(summary[id]))).toEqual([31, 4, 15]);
  expect(summary['effect-years']).toBe('2026/27, 2027/28 and 2028/29');
});

test.each([
  ['2026-27', [5.82, 6.83, 6.83, 6.52], [8.6, 14.57]],
  ['2027-28', [3.27, 4.24, 6.01, 5], [11.82, 16.62]],
  ['2028-29', [3.32, 4.08, 5.38, 4.76], [14.86, 18.83]],
  ['total', [12.41, 15.16, 18.13, 16.27], [35.28, 50.01]],
])('the estimate for %s, and the monitor’s limit, are as was worked out', (id, collared, uncollared) => {
  const row = tableValues('added-cost')[id];
  const columns = ['low', 'middle', 'high', 'monitor-limit', 'uncollared-low', 'uncollared-high'];
  expect(columns.map((column) => row[column])).toEqual(near([...collared, ...uncollared], 0.0055));
});

test('a run that an analyst adds gets its row, and can tighten the limit', () => {
  const added = yearsWith(({ monitorRuns }) =>
    monitorRuns.push({ loadRemoved: 15_000.4, cost: 11e9, testsAssumption: true }),
  );
  expect(tableValues('supply-test', added)['2028-29-15000']).toMatchObject({ monitor: 11, role: 'Yes' });
  expect(summaryOf(added).tests).toBe(6);
  expect(tableValues('added-cost', added)['2028-29']['monitor-limit']).toBeCloseTo(14.897 - 11, 3);
});

test('a run that removes less than we do, or lifts the collar, sets no limit, and the total then has none', () => {
  const others = yearsWith(({ monitorRuns }) => (monitorRuns[0].loadRemoved = 14_000));
  const { '2027-28': earlier, '2028-29': latest, total } = tableValues('added-cost', others);
  expect([earlier, latest, total].map((row) => row['monitor-limit'])).toEqual([...near([5], 0.005), null, null]);
  expect(total['over-limit']).toBe('2026/27');
});

test('a run without the collar is not repeated, and tests nothing, if the curves follow an unknown rule', () => {
  const newRule = yearsWith(({ areas }) => (areas[0].grossCone = 600));
  expect(tableValues('supply-test', newRule)['2028-29-21470-no-collar']).toMatchObject({ middle: null, role: 'No' });
});

test('the retired comparison keeps the cells of the old levels', () => {
  expect(tableValues('monitor-comparison')['2028-29']['ours-0.12']).toBeCloseTo(16.408 - 9.96, 2);
});
