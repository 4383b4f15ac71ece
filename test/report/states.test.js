import { beforeAll, expect, test } from 'vitest';
import { reclear, WITHOUT_LARGE_LOAD, zonedLab } from '../../src/economics/auction/large-load.ts';
import { addedInState } from '../../src/economics/auction/state-totals.ts';
import { STATES } from '../../src/economics/study/states.ts';
import { plainText } from '../../src/exhibits/phrase.ts';
import { exhibitSet, loadCatalog } from '../../src/folder/checking/exhibit-set.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { sum } from '../../src/support/numeric.ts';
import { CHECKOUT } from '../helpers/folders.js';
import { solver } from '../helpers/model.js';

const sources = readSources({ root: CHECKOUT });
let catalog, shipped;
const exhibitsWith = (homes) => exhibitSet({ ...sources, study: { ...sources.study, homes } }, catalog, solver);
const value = (address) => shipped.results.find(address).cell.value;
const table = ({ tables }, id) => tables.find((own) => own.id === id).compute();

beforeAll(async () => {
  catalog = await loadCatalog(sources);
  shipped = exhibitsWith(sources.study.homes);
});

test.each([
  ['oh', 0.84, 1.36],
  ['pa', 0.62, 1.22],
  ['va', 0.56, 0.91],
  ['il', 0.49, 0.81],
  ['nj', 0.22, 0.77],
  ['md', 0.1, 0.53],
])('what new data centers add in %s', (state, ...ends) => {
  expect(shipped.results.all(`states/${state}/added-*`)).toEqual(ends);
});

test('the states’ ranges add up to a wider one than the region’s, and the table says so', () => {
  const total = (end) => sum(shipped.results.matching(`states/*/added-${end}`), (address) => value(address) ?? 0);
  expect([total('low'), total('high')]).toEqual([expect.closeTo(3.06, 2), expect.closeTo(6.11, 2)]);
  expect(plainText(table(shipped, 'states').caption)).toMatch(/Ohio.*wider one than the region’s.*own their plants/);
});

test('in one run the states pay what the region does, but for the zone that has no home', () => {
  const lab = zonedLab(shipped.lab);
  const [before, after] = [{}, WITHOUT_LARGE_LOAD].map((changes) => reclear(lab, changes, 0.01));
  const inRegion = before.othersCost - after.othersCost - (before.zones.OVEC.othersCost - after.zones.OVEC.othersCost);
  expect(sum(Object.keys(STATES), (state) => addedInState(lab, state)[0] ?? 0) / inRegion).toBeCloseTo(1, 9);
  expect(table(shipped, 'states').notes.join(' ')).toContain('No total includes OVEC');
});

const withoutTotals = ({ results }) =>
  results.table('states').rows.flatMap(({ id, cells }) => (cells['added-low'].value === null ? id : []));

test('a state with no share in any zone has no total', () => {
  expect(withoutTotals(shipped)).toEqual(['in', 'mi', 'tn']);
});

test('nor has a state with a zone that lacks shares', () => {
  const homes = sources.study.homes.map((home) => (home.zone === 'PEPCO' ? { ...home, stateShares: undefined } : home));
  expect(withoutTotals(exhibitsWith(homes))).toEqual(['dc', 'in', 'md', 'mi', 'tn']);
});

test('a business pays its zone’s bill for each MW of peak, and data centers’ share of it is a home’s', () => {
  const { zones } = zonedLab(shipped.lab).calibration.auction;
  const wholeBill = value('business-charges/bge/charge') * sum(zones, ({ peak }) => peak);
  expect(wholeBill / 1e9).toBeCloseTo(16.408, 3);
  for (const row of ['region', 'bge', 'dom'])
    for (const column of ['added-low', 'added-high']) {
      const share = (id) => value(`${id}/${row}/${column}`) / value(`${id}/${row}/charge`);
      expect(share('business-charges'), `${row}/${column}`).toBeCloseTo(share('homes'), 9);
    }
});

test('where every zone has one price, each charge moves in the years ahead as the region’s home does', () => {
  for (const year of ['2029-30', '2030-31']) {
    const growth = value(`outlook/${year}/home`) / value('homes/region/charge');
    expect(value(`charges-ahead/dom/home-${year}`) / value('homes/dom/charge')).toBeCloseTo(growth, 6);
    expect(value(`charges-ahead/bge/business-${year}`) / value('business-charges/bge/charge')).toBeCloseTo(growth, 6);
  }
});

test('the chart of homes is sorted, and each name leads to its page', () => {
  const { data, wide, narrow } = shipped.figures.find(({ id }) => id === 'home-charges').compute();
  const charges = data.map(({ charge }) => charge);
  expect(charges).toEqual(charges.toSorted((one, other) => other - one));
  for (const svg of [wide, narrow])
    expect(svg.match(/(?<=href="\/utilities\/)\w+/g)).toEqual(data.map(({ zone }) => zone));
});
