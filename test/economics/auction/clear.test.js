import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clearAuction } from '../../../src/economics/auction/clear.ts';
import { canMoveCollar, cappedAt } from '../../../src/economics/auction/curves.ts';
import { postedCost, worstArea } from '../../../src/economics/auction/posted.ts';
import { daysIn } from '../../../src/economics/calibration/zones/posted-auction.ts';
import { sum } from '../../../src/support/numeric.ts';
import { AUCTIONS } from '../../helpers/auctions.js';

const NO_COLLAR = { cap: null, floor: null };
const ALL = { removedShare: 1 };
const ELASTIC = { ...ALL, elasticity: 0.05 };
const FROM_WORKBOOKS = ['2024-25', '2025-26', '2026-27', '2027-28'];
const round = (value, decimals) => Number(value.toFixed(decimals));

/** The region's price, and that of each area which clears above its parent. */
function separatePrices({ areas }, { prices }) {
  const apart = areas.filter(({ name, parent }) => !parent || prices[name] > prices[parent] + 0.005);
  return Object.fromEntries(apart.map(({ name }) => [name, round(prices[name], 2)]));
}

// prettier-ignore
test.each([
  ['2025-26', {}, { RTO: 269.92, BGE: 466.35, DOM: 444.26 }, -871, [14.687, 14.687, 0.632]],
  ['2025-26', { removedByZone: { DOM: 3000 } }, { RTO: 131.35, MAAC: 213.25, SWMAAC: 253, BGE: 466.35 }, -3687, [8.159, 8.159, 0.553]],
  ['2027-28', {}, { RTO: 333.44 }, 6517, [16.412, 15.164, 0.682]],
  ['2027-28', NO_COLLAR, { RTO: 529.8, DOM: 542.83 }, 6517, [26.171, 24.17, 1.083]],
  ['2027-28', { removedShare: 0.5 }, { RTO: 333.44 }, 1151, [16.412, 15.763, 0.707]],
  ['2027-28', ALL, { RTO: 179.55, SWMAAC: 333.44 }, -4214, [9.202, 9.202, 0.584]],
  ['2027-28', ELASTIC, { RTO: 219.77, MAAC: 222.48, SWMAAC: 333.44 }, -1601, [10.92, 10.92, 0.617]],
  ['2028-29', {}, { RTO: 325 }, 6831, [16.408, 14.897, 0.655]],
  ['2028-29', NO_COLLAR, { RTO: 554.72, COMED: 776.69 }, 6831, [29.701, 26.981, 1.117]],
  ['2028-29', ALL, { RTO: 175, EMAAC: 189.3, SWMAAC: 325 }, -6537, [9.332, 9.332, 0.575]],
  ['2028-29', ELASTIC, { RTO: 194.55, MAAC: 221.73, EMAAC: 260.04, SWMAAC: 325, COMED: 204.38 }, -3747, [10.817, 10.817, 0.61]],
])('%s with %j clears as was worked out independently', (year, changes, prices, short, costs) => {
  const outcome = clearAuction(AUCTIONS[year], changes);
  expect(separatePrices(AUCTIONS[year], outcome)).toEqual(prices);
  expect(Math.round(outcome.short)).toBe(short);
  expect([outcome.cost, outcome.othersCost, outcome.zones.BGE.cost].map((cost) => round(cost / 1e9, 3))).toEqual(costs);
});

test('all 65 prices in PJM’s workbooks come back within two cents', () => {
  const auctions = FROM_WORKBOOKS.map((year) => AUCTIONS[year]);
  expect(sum(auctions, ({ areas }) => areas.length)).toBe(65);
  for (const auction of auctions) expect(worstArea(auction, clearAuction(auction)).error).toBeLessThan(0.02);
});

test.each([
  ['2025-26', 14_687_047_358],
  ['2026-27', 16_124_370_889],
  ['2027-28', 16_411_578_225],
])('the cost of %s is PJM’s own total, within 0.001%%', (year, total) => {
  for (const cost of [clearAuction(AUCTIONS[year]).cost, postedCost(AUCTIONS[year])])
    expect(Math.abs(cost / total - 1)).toBeLessThan(1e-5);
});

test.each([
  ['2024-25', 0.06],
  ['2025-26', 0.06],
  ['2026-27', 0.002],
  ['2027-28', 0.002],
])('each zone’s cost in %s is near its obligation times its net load price', (year, within) => {
  const { zones } = clearAuction(AUCTIONS[year]);
  for (const { name, obligation, netLoadPrice } of AUCTIONS[year].zones)
    expect(Math.abs(zones[name].cost / (obligation * netLoadPrice * daysIn(year)) - 1), name).toBeLessThan(within);
});

test('without its collar, 2026/27 clears within four cents of the price that PJM gave', () => {
  expect(Math.abs(clearAuction(AUCTIONS['2026-27'], NO_COLLAR).prices.RTO - 388.57)).toBeLessThan(0.04);
});

test('a collar cannot be moved once the posted curves follow no known rule', () => {
  const auction = structuredClone(AUCTIONS['2027-28']);
  expect(Object.values(AUCTIONS).every(canMoveCollar)).toBe(true);
  auction.areas[3].curve[1].price -= 1;
  expect(() => clearAuction(auction, { cap: 400 })).toThrow(/follow no rule/);
  expect(clearAuction(auction, { cap: auction.cap, ...ALL }).prices.RTO).toBe(179.55);
});

test('a year that holds February 29 has 366 days', () => {
  expect(['2026/27', '2027/28', '2028/29', '2099/00'].map(daysIn)).toEqual([365, 366, 365, 365]);
});

const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
const cases = fc
  .record({
    auction: fc.constantFrom(...Object.values(AUCTIONS)),
    removedShare: between(-1, 2),
    shares: fc.array(between(-0.2, 0.3), { minLength: 21, maxLength: 21 }),
    cap: fc.option(between(0, 900), { nil: undefined }),
    elasticity: fc.oneof(fc.constant(0), between(0, 1)),
  })
  .map(({ auction, shares, cap, ...rest }) => {
    const removedByZone = Object.fromEntries(auction.zones.map(({ name, peak }, i) => [name, shares[i] * peak]));
    return { auction, changes: { ...rest, removedByZone, ...(cap !== undefined && cappedAt(auction, cap)) } };
  });
const always = (...parts) => fc.assert(fc.property(...parts), { seed: 18, numRuns: 150 });

test('the zones’ costs sum to the total, and no area is cheaper than its parent', () => {
  always(cases, ({ auction, changes }) => {
    const { cost, othersCost, prices, zones } = clearAuction(auction, changes);
    expect(sum(Object.values(zones), (zone) => zone.cost)).toBeCloseTo(cost, 2);
    expect(othersCost).toBeLessThanOrEqual(cost + 0.01);
    for (const { name, parent } of auction.areas.slice(1)) expect(prices[name]).toBeGreaterThanOrEqual(prices[parent]);
  });
});

test('removing load never raises a price', () => {
  always(cases, fc.nat(20), between(0, 0.15), ({ auction, changes }, index, share) => {
    const { name, peak } = auction.zones[index];
    const removedByZone = { ...changes.removedByZone, [name]: changes.removedByZone[name] + share * peak };
    const [before, after] = [changes, { ...changes, removedByZone }].map((own) => clearAuction(auction, own).prices);
    for (const area in before) expect(after[area]).toBeLessThanOrEqual(before[area] + 1e-6);
  });
});
