import { expect, test } from 'vitest';
import { builtSite, read, readJson } from '../helpers/folders.js';

const rows = (table) =>
  Object.fromEntries(readJson(builtSite(), `tables/${table}.json`).rows.map((row) => [row.id, row]));
const rounded = (values, decimals = 2) => values.map((value) => Number(value.toFixed(decimals)) + 0);

test('our curve gives back each auction’s price, and its areas its cost', () => {
  const auctions = Object.values(rows('auctions')).map(({ values }) => values);
  expect(rounded(auctions.map((year) => year['actual-price']))).toEqual([28.92, 269.92, 329.17, 333.44, 325]);
  for (const year of auctions) expect(Math.abs(year['curve-price'] - year['actual-price'])).toBeLessThan(0.1);
  expect(rounded([auctions[1].cost, auctions[3].cost])).toEqual([14.69, 16.41]);
});

test.each([
  ['2024-25', -33.28, -61.89, 0.83, 0.83],
  ['2025-26', -12.82, -49.68, 3.32, 3.32],
  ['2026-27', -6.86, -46.04, 4.25, 4.22],
  ['2027-28', 0, 2.5, 6.43, 12.9],
  ['2028-29', 57.98, 27.67, 17.84, 17.84],
])('the grid-free gains of %s are those worked out independently', (year, ...expected) => {
  const effects = rows('effects-by-year');
  const gains = ['mandate', 'flexibility'].flatMap((policy) =>
    [0.3, 0.9].map((sigma) => effects[`${year}-sigma-${sigma}`].gridFree[policy]),
  );
  expect(rounded(gains)).toEqual(expected);
});

test.each([
  [0.3, [0, 57.98, 17.6, 0, 86.07, 57.98, 59.75, 60.23]],
  [0.9, [0, 27.67, 17.6, 0, 86.07, 31.73, 11.31, 25.48]],
])('so are the proposals’ at σ = %s, where only ending the collar moves the price', (sigma, expected) => {
  const proposals = Object.values(rows('proposals')).filter(({ id }) => id.startsWith(`sigma-${sigma}-`));
  expect(rounded(proposals.map(({ gridFree }) => gridFree.gain))).toEqual(expected);
  expect(proposals.filter(({ values }) => values.price !== proposals[0].values.price).map(({ id }) => id)).toEqual([
    `sigma-${sigma}-no-collar`,
  ]);
});

test('the actual cap shrinks the mandate’s gain and ends the spillover, and 2028/29 stands on a cliff', () => {
  const [{ calibrated, actual }, { posted, across }] = [rows('actual-cap'), rows('cliff')];
  expect(rounded([calibrated.values.mandate, actual.values.mandate, actual.values['crowded-out']], 0)).toEqual([
    39, 23, 0,
  ]);
  expect(rounded([posted.values.built, posted.values.mandate, across.values.mandate], 0)).toEqual([0, 58, 4]);
});

test('at the cap a mandate leaves the price as the auction set it, and other customers pay more for reliability', () => {
  const people = rows('people-by-year');
  const [none, mandate] = ['none', 'mandate'].map((policy) => people[`2027-28-sigma-0.9-${policy}`].values);
  expect(rounded([none.price, mandate.price, none.cost, mandate.cost])).toEqual([333.44, 333.44, 16.41, 16.41]);
  expect(mandate['others-cost']).toBeGreaterThan(none['others-cost']);
  // Each $100/MW-day is $3.04 a month for each kW.
  expect(none['household-low']).toBeCloseTo(3.3344 * 3.0417 * 1.3, 2);
  expect(mandate['lost-load']).toBeLessThan(none['lost-load']);
});

test('every row of the second-hand year has a dagger, and no other does', () => {
  for (const table of ['auctions', 'effects-by-year', 'findings-by-year', 'people-by-year', 'cliff'])
    for (const { label } of Object.values(rows(table)))
      expect(label.includes('†'), label).toBe(label.includes('2028/29'));
});

const builtCell = (address) => readJson(builtSite(), 'results.json').cells[address].value;

test('the backstop and ending the collar gain with plants 5% cheaper, and both lose at the next cut', () => {
  expect(builtCell('proposal-market/losing-cut/value')).toBe(10);
  // The losses are from a separate solver with no grid.
  for (const [id, loss] of Object.entries({ backstop: -0.93, 'no-collar': -1.32 })) {
    expect(builtCell(`proposal-cases/cheaper-plants-sigma-0.3/${id}`)).toBeGreaterThan(0);
    expect(Math.abs(builtCell(`proposal-market/${id}-after-cut/value`) - loss)).toBeLessThan(0.1);
  }
});

test('a year is said to be in surplus only if its existing plants exceed its requirement', () => {
  const table = read(builtSite(), 'tables/findings-by-year.csv').split('\n');
  const inSurplus = table.filter((line) => line.includes('in a surplus')).map((line) => line.split(',')[0]);
  expect(inSurplus).toEqual(['2024-25', '2025-26']);
  expect(builtCell('auctions/2026-27/position')).toBeLessThan(100);
});

test('an offer that changes nothing in any case is not said to never lose', () => {
  const verdicts = read(builtSite(), 'tables/proposal-verdicts.csv');
  expect(verdicts).toMatch(/^harmless,Nobody takes it,voluntary flexibility at the high cost,/m);
});
