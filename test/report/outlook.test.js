import { describe, expect, test } from 'vitest';
import { clearAuction, regionPrice } from '../../src/economics/auction/clear.ts';
import { Lab } from '../../src/economics/study/lab.ts';
import { supplies } from '../../src/economics/study/needs.ts';
import { computeFigure } from '../../src/exhibits/figure.ts';
import { Results } from '../../src/exhibits/results.ts';
import figure from '../../src/report/auction/figures/demand-and-supply.ts';
import { AUCTIONS, years } from '../helpers/auctions.js';
import { calibrationWith, solver, study } from '../helpers/model.js';
import { near, tableValues, yearsWith } from '../helpers/table-values.js';

const column = (table, id) => Object.values(table).map((row) => row[id]);
const withOutlook = (...outlook) => ({ ...study, outlook });
const resultsOf = (ownYears, ownStudy = study) => new Results(calibrationWith(), ownStudy, [], ownYears);
const drawn = (ownYears = years, ownStudy = study) =>
  computeFigure(figure, new Lab(calibrationWith(), ownStudy, solver, ownYears), resultsOf(ownYears, ownStudy));

const nextYear = structuredClone({ ...years.at(-1), id: '2029-30' });
nextYear.calibration.auction.year = '2029/30';

describe('why the price rose', () => {
  const balance = tableValues('peak-and-supply');

  test('demand and supply are the figures that were worked out independently', () => {
    expect(Object.keys(balance)).toEqual(years.map(({ id }) => id));
    expect(column(balance, 'peak')).toEqual([150_640.3, 153_883, 159_329.1, 164_579, 165_953.5]);
    expect(column(balance, 'can-serve')).toEqual(near([158_063, 154_811, 159_101, 157_542, 158_687], 0.5));
    expect(column(balance, 'offered')).toEqual([...near([167_100], 50), null, null, null, null]);
  });

  test('the peak rose by 15,300 MW, less was offered, and supply moved by up to 4,300 MW a year', () => {
    const latest = balance['2028-29'];
    expect([latest['peak-rise'], latest['largest-move']]).toEqual(near([15_300, 4300], 50));
    expect([latest['peak-growth'], latest['offered-fall']]).toEqual(near([10, 5], 0.2));
  });

  test('the cost rose by $14 billion, 5.5 times for each MW, and two-fifths of it goes with the data centers', () => {
    const latest = tableValues('auctions')['2028-29'];
    expect([latest.rise, latest.growth, latest['growth-per-peak']]).toEqual(near([14.05, 7, 5.5], 0.05));
    expect([latest.explained, latest['short-share']]).toEqual(near([(100 * (16.408 - 10.817)) / 14.053, 4.7], 0.05));
    expect(latest['next-year']).toBe('2029/30');
  });

  test('no share of the rise is given if the earliest year had large load too', () => {
    expect(tableValues('auctions', years.slice(2))['2028-29'].explained).toBeNull();
  });

  test('a year with capacity to spare cannot show that less was offered, unless it says what did not clear', () => {
    const fall = (uncleared) =>
      tableValues(
        'peak-and-supply',
        yearsWith((auction) => (Object.assign(auction, { uncleared }).areas[0].cleared += 8000)),
      )['2028-29']['offered-fall'];
    expect(fall(undefined)).toBeNull();
    expect(fall(5000)).toBeLessThan(0);
  });
});

describe('the outlook', () => {
  const outlook = tableValues('outlook');

  test.each([
    ['price', [325, 337.83, 554.72], 0.005],
    ['short', [6831, 12_437, 22_864], 0.5],
    ['cost', [16.41, 17.06, 28.01], 0.005],
    ['home', [19.65, 19.67, 30.2], 0.01],
    ['added', [4.65, 4.66, 12.65], 0.005],
    ['added-low', [3.76, 3.78, 11.76], 0.005],
    ['added-high', [6.12, 5.78, 16.63], 0.005],
    ['short-if-half', [147, 2950, 8164], 0.5],
  ])('its %s is as was worked out independently', (id, expected, within) => {
    expect(Object.keys(outlook)).toEqual(['base', '2029-30', '2030-31']);
    expect(column(outlook, id)).toEqual(near(expected, within));
  });

  test('keeping the last collar holds 2030/31 to the cost of 2029/30', () => {
    const { 'cost-if-capped': cost, 'home-if-capped': home } = outlook['2030-31'];
    expect([cost, home]).toEqual(near([17.06, 18.39], 0.005));
  });

  test('it takes over 20,000 MW to bring the price below the top of the curve, and no less will do', () => {
    const needed = outlook['2030-31']['to-leave-top'];
    const priceWith = (added) =>
      tableValues(
        'outlook',
        yearsWith(({ areas }) => (areas[0].cleared += added)),
      )['2030-31'].price;
    expect(needed).toBeGreaterThan(20_000);
    expect(priceWith(needed - 5)).toBe(outlook['2030-31'].price);
    expect(priceWith(needed + 5)).toBeLessThan(outlook['2030-31'].price);
  });

  test('without the 4,017 MW that the monitor thinks canceled, 2028/29 is 3,055 MW short and still at its cap', () => {
    const outcome = clearAuction(AUCTIONS['2028-29'], { removedLoad: 4017, elasticity: 0.05 });
    expect([Math.round(outcome.short), regionPrice(outcome)]).toEqual([3055, 325]);
  });

  test('a real year takes the place of its row, its note and its dashes', () => {
    const later = [...years, nextYear];
    expect(Object.keys(tableValues('outlook', later))).toEqual(['base', '2030-31']);
    const { data, assumptions } = drawn(later);
    expect(data.slice(-2).map(({ year, kind }) => `${year} ${kind}`)).toEqual([
      '2029/30† result',
      '2030/31 projection',
    ]);
    expect(assumptions).not.toContain('forecast for 2029/30');
  });

  test('it starts from 2027/28 if 2028/29 is removed', () => {
    const { base, '2030-31': last } = tableValues('outlook', years.slice(0, -1));
    expect(base.year).toBe('2027/28');
    expect([last.short, last.price]).toEqual(near([6516.6 + 0.926 * (183_008 - 164_579), 529.8], 0.05));
  });

  test('the aliases of results never name a year ahead, and its own name no result', () => {
    expect(resultsOf(years).spellOut('@latest @auctioned @next @ahead')).toBe('2028-29 2028-29 2029-30 2030-31');
    expect(resultsOf(years, withOutlook(study.outlook[0])).spellOut('@ahead')).toBe('2029-30');
    expect(() => resultsOf(years).year('ahead')).toThrow('There is no year "ahead"');
    expect(() => resultsOf(years, withOutlook()).spellOut('@ahead')).toThrow('There is no outlook');
  });

  test('a collar that cannot be moved leaves only the rows that keep it', () => {
    const newRule = yearsWith(({ areas }) => (areas[0].grossCone = 600));
    const same = { id: '2029-30', peak: 170_000, cap: 325, floor: 175 };
    const costs = column(tableValues('outlook', newRule, withOutlook(same, study.outlook[1])), 'cost');
    expect(costs).toEqual([...near([16.41, 16.41], 0.005), null]);
  });

  test.each([
    ['a study with no outlook', years, { ...study, outlook: undefined }, [true, false]],
    ['a peak that leaves less than no large load', years, withOutlook({ id: '2029-30', peak: 150_000 }), [true, false]],
    ['a latest year with no peak', yearsWith((auction) => delete auction.regionPeak), study, [false, false]],
    ['an earlier year with no peak', yearsWith((auction) => delete auction.regionPeak, '2025-26'), study, [true, true]],
    ['no large load', years.slice(0, 2), study, [true, false]],
    ['one year', years.slice(-1), study, [false, true]],
  ])('%s loses only what needs it', (_, ownYears, ownStudy, expected) => {
    const has = (need) => supplies({ study: ownStudy, years: ownYears }, need);
    expect(['peaks', 'outlook', 'zones'].map(has)).toEqual([...expected, true]);
  });
});

describe('the chart', () => {
  test('its years ahead agree with the outlook’s shortage', () => {
    const gaps = drawn()
      .data.slice(-3)
      .map((point) => (point.peak - point['can-serve']) * AUCTIONS['2028-29'].poolRequirement);
    expect(gaps).toEqual(near(column(tableValues('outlook'), 'short'), 0.01));
  });

  test('it is dashed, and speaks of a projection, only where there is one', () => {
    const signs = ({ wide, narrow, caption }) => [
      [wide, narrow].every((svg) => svg.includes('stroke-dasharray') && svg.includes('Projection')),
      caption.join('').includes('dashed'),
    ];
    expect(signs(drawn())).toEqual([true, true]);
    expect(signs(drawn(years, withOutlook()))).toEqual([false, false]);
  });

  test('its headline follows the latest result, and not the projection', () => {
    const ample = yearsWith(({ areas }) => (areas[0].cleared += 8000));
    expect([years, years.slice(-2), ample].map((own) => drawn(own).headline)).toEqual([
      'Demand has outgrown supply',
      'Supply falls short of demand for 2028/29†',
      'Supply covers demand for 2028/29†',
    ]);
  });
});
