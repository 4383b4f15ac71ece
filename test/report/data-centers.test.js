import { expect, test } from 'vitest';
import { supplies } from '../../src/economics/study/needs.ts';
import { loadFigures, loadTables } from '../../src/report/catalog.ts';
import { sum } from '../../src/support/numeric.ts';
import { years } from '../helpers/auctions.js';
import { study } from '../helpers/model.js';
import { tableValues as values } from '../helpers/table-values.js';

const tables = await loadTables();
const withoutZones = years.map(({ id, calibration }) => ({ id, calibration: { ...calibration, auction: undefined } }));

test('what was posted is printed as posted, even in a year that does not clear at its prices', () => {
  const stale = structuredClone(years);
  stale.at(-1).calibration.auction.areas[0].cleared += 11_000;
  const [year, byCap] = [values('data-center-cost', stale)['2028-29'], values('cost-by-cap', stale).posted];
  expect(year['price-error']).toBeGreaterThan(50);
  const cost = (325 * 149_317.8 * 365) / 1e9;
  for (const printed of [values('auctions', stale)['2028-29'].cost, year.cost, byCap.cost, byCap['cost-elastic']])
    expect(printed).toBeCloseTo(cost, 6);
  expect([year.price, byCap.price]).toEqual([325, 325]);
});

test('what the large load added is the difference of the two clearings', () => {
  const { '2025-26': unlisted, '2027-28': year, '2028-29': latest } = values('data-center-cost');
  expect(year.added).toBeCloseTo(16.412 - 9.202, 2);
  expect(year['added-to-others']).toBeCloseTo(15.164 - 9.202, 2);
  expect(year['added-elastic']).toBeCloseTo(16.412 - 10.92, 2);
  expect(latest['collar-saved']).toBeCloseTo(29.701 - 16.408, 2);
  expect([Math.round(latest.turn), unlisted.added, unlisted['collar-saved']]).toEqual([62, null, null]);
});

test('the monitor’s MW give the figures that were worked out independently', () => {
  const rows = Object.values(values('monitor-comparison')).slice(1);
  expect(
    rows.map((row) => ['removed', 'monitor', 'ours', 'ours-elastic'].map((column) => Number(row[column].toFixed(3)))),
  ).toEqual([
    [7927, 9.332, 11.737, 7.342],
    [11_993, 7.271, 7.442, 7.602],
    [17_071, 6.498, 7.209, 7.466],
    [21_470, 6.268, 7.205, 7.018],
  ]);
});

test('the zones add up to the region, and what each paid is PJM’s figure where there is one', () => {
  const [zones, region] = [Object.values(values('zone-costs')), values('data-center-cost')['2028-29']];
  const total = (column) => sum(zones, (zone) => zone[column]);
  for (const column of ['large-load-share', 'bill-share']) expect(total(column)).toBeCloseTo(100, 6);
  for (const column of ['added', 'added-to-others']) expect(total(column) / 1000).toBeCloseTo(region[column], 6);
  expect(total('paid') / 1000).toBeCloseTo(region.cost, 6);
  expect(values('zone-costs', years.slice(0, 2)).bge.paid).toBeCloseTo((5968.5939 * 306.9809 * 365) / 1e6, 6);
});

test('a household’s charge moves with its zone’s cost for each MW of peak', () => {
  // BGE's cost falls from $0.655 to $0.575 billion, and its peak from 6,160 to 6,117 MW. $100/MW-day is $3.04 a kW.
  const fall = 1 - 0.575 / 6117 / (0.655 / 6160);
  expect(values('zone-costs').bge['household-low']).toBeCloseTo(1.3 * 3.25 * 3.04 * fall, 1);
});

test('the backstop costs its MW times its limit, in UCAP', () => {
  const { 'all-zones': all, ...zones } = values('backstop-cost');
  expect(all.yearly).toBeCloseTo((6831 * 555 * 365) / 1e6, 0);
  expect(all.lifetime).toBeCloseTo((15 * all.yearly) / 1000, 6);
  expect(sum(Object.values(zones), ({ yearly }) => yearly)).toBeCloseTo(all.yearly, 6);
});

test('years with no zones have none of these exhibits, and still count a leap year’s days', async () => {
  const lacking = [...tables, ...(await loadFigures())].filter(
    ({ needs }) => supplies({ study, years }, needs) && !supplies({ study, years: withoutZones }, needs),
  );
  expect(lacking.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['data-center-cost', 'zone-costs', 'load-leaving']),
  );
  expect(values('auctions', withoutZones)['2027-28'].cost).toBeCloseTo(16.412, 3);
});

test('a study with no household has no household’s columns', () => {
  expect(values('zone-costs', years, { ...study, household: undefined }).dom).not.toHaveProperty('household-low');
});
