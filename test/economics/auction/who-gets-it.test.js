import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clearAuction } from '../../../src/economics/auction/clear.ts';
import { splitAddedCost } from '../../../src/economics/auction/who-gets-it.ts';
import { childrenOf, daysIn } from '../../../src/economics/calibration/zones/posted-auction.ts';
import { Lab } from '../../../src/economics/study/lab.ts';
import { computeTable } from '../../../src/exhibits/table.ts';
import table from '../../../src/report/auction/tables/who-gets-it.ts';
import { sum } from '../../../src/support/numeric.ts';
import { AUCTIONS, years } from '../../helpers/auctions.js';
import { calibrationWith, solver, study } from '../../helpers/model.js';

const COLUMNS = ['others-pay', 'data-centers-pay', 'plants-cost', 'owners-gain'];

function tableAt(middle) {
  const own = { ...study, supplyResponse: { levels: [middle], middle } };
  return computeTable(table, new Lab(calibrationWith(), own, solver, years));
}

test.each([
  [0.05, ['4.08', '1.51', '0.27', '5.32']],
  [0.07, ['3.32', '1.51', '0.32', '4.52']],
])('at ε = %f, 2028/29 splits as was worked out independently', (elasticity, billions) => {
  const { cells } = tableAt(elasticity).rows.find(({ id }) => id === '2028-29');
  expect(COLUMNS.map((id) => cells[id].value.toFixed(2))).toEqual(billions);
});

test('it prints four columns for each year with large load, and says what it leaves unpriced', () => {
  const { rows, columns, notes } = tableAt(0.05);
  expect(rows.map(({ id }) => id)).toEqual(['2026-27', '2027-28', '2028-29']);
  expect(columns.filter(({ dataOnly }) => !dataOnly).map(({ id }) => id)).toEqual(COLUMNS);
  expect(['supply-kept', 'supply-share'].map((id) => Math.round(rows[2].cells[id].value))).toEqual([2790, 21]);
  expect(notes.join(' ')).toContain('does not price');
});

/** Suppliers' surplus found another way: each area's supply, summed over small steps between its two prices. */
function surplusBetween(auction, lower, higher, elasticity) {
  const steps = 400;
  const daily = sum(auction.areas, (area) => {
    const own = area.cleared - sum(childrenOf(auction, area), ({ cleared }) => cleared);
    const [from, to] = [lower, higher].map(({ prices }) => prices[area.name]);
    const prices = Array.from({ length: steps }, (_, i) => from + ((i + 0.5) * (to - from)) / steps);
    return (sum(prices, (price) => own * Math.min(1, price / area.price) ** elasticity) * (to - from)) / steps;
  });
  return daily * daysIn(auction.year);
}

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);

test('in any auction the split adds up, and suppliers gain the area beside their supply curve', () => {
  const year = fc.constantFrom('2026-27', '2027-28', '2028-29');
  fc.assert(
    fc.property(year, between(0, 0.5), between(0.1, 1.5), between(0.95, 1.05), (id, elasticity, load, supply) => {
      const auction = {
        ...AUCTIONS[id],
        areas: AUCTIONS[id].areas.map((area) => ({ ...area, cleared: supply * area.cleared })),
        zones: AUCTIONS[id].zones.map((zone) => ({ ...zone, largeLoad: load * (zone.largeLoad ?? 0) })),
      };
      const [asCleared, without] = [0, 1].map((removedShare) => clearAuction(auction, { removedShare, elasticity }));
      const split = splitAddedCost(auction, asCleared, without, elasticity);
      const added = asCleared.cost - without.cost;
      const expectSame = (one, other) => expect(one / 1e9).toBeCloseTo(other / 1e9, 4);
      expectSame(split.othersPay + split.dataCentersPay, added);
      expectSame(split.plantsCost + split.ownersGain, added);
      expectSame(split.ownersGain, surplusBetween(auction, without, asCleared, elasticity));
      expect(split.plantsCost).toBeGreaterThan(-1);
      expect(split.stayersGain).toBeLessThan(split.ownersGain + 1);
    }),
    { seed: 1, numRuns: 100 },
  );
});
