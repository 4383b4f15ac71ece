import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BadValue } from '../../../src/support/errors.ts';
import { parseAmount, writeAmount } from '../../../src/economics/calibration/amount.ts';
import { specOf } from '../../../src/economics/calibration/fields.ts';

const MARKET = { requirement: 200_000, net_cone: 5000 };
const parse = (key, text, market = MARKET) => parseAmount(text, specOf(key), market).value;

test.each([
  ['requirement', '181,274 MW', 181_274],
  ['requirement', '181\u00a0274\u00a0mw', 181_274],
  ['requirement', '181.274 GW', 181_274],
  ['requirement', '1.5e5MW ICAP', 150_000],
  ['net_cone', '$5,500/MW-mo', 5500],
  ['net_cone', '180 $/MW-Day', 5475],
  ['net_cone', '66,000 USD per MW-year', 5500],
  ['net_cone', '$5.72/kw-month', 5720],
  ['net_cone', '66 $/kW/yr', 5500],
  ['existing_capacity', '93.3 %', 186_600],
  ['price', '1.5 × Net CONE', 7500],
  ['price', '75% of net_cone', 3750],
  ['price', '0', 0],
  ['compute_value', '$2.10/kWh', 2100],
  ['expected_hours', '0.54 h/yr', 0.54],
  ['pool_factor', '79.69%', 0.7969],
])('%s: %s', (key, text, value) => expect(parse(key, text)).toBeCloseTo(value, 6));

test.each([
  ['net_cone', '228.81', 'has no unit'],
  ['net_cone', '$5,500', 'has no full unit'],
  ['net_cone', '5500 $/MW', 'unknown unit'],
  ['net_cone', '5500 MW', 'wrong kind of unit'],
  ['net_cone', '55 $/MWh', 'wrong kind of unit'],
  ['net_cone', '1.5 x net_cone', 'wrong kind of unit'],
  ['net_cone', '5,72 $/kW-month', 'ambiguous'],
  ['net_cone', '5,720 $/kW-month', 'ambiguous'],
  ['net_cone', '5.500 $/MW-month', 'ambiguous'],
  ['net_cone', '5.500,00 $/MW-month', 'ambiguous'],
  ['requirement', '181.274 MW', 'ambiguous'],
  ['requirement', '-5 MW', 'out of range'],
  ['requirement', '1e999 MW', 'out of range'],
  ['forced_outage_rate', '0.041', 'has no unit'],
  ['loss_of_load_hours', '0,323', 'ambiguous'],
  ['net_cone', '228.81 $/MW-day UCAP', 'unforced capacity'],
])('%s: %s is refused', (key, text, cause) => expect(() => parse(key, text)).toThrow(cause));

test('each UCAP figure is converted by its own factor, and by no other', () => {
  expect(parse('net_cone', '228.81 $/MW-day (UCAP)', { reference_resource_factor: 0.79 })).toBeCloseTo(
    (228.81 * 0.79 * 365) / 12,
  );
  expect(parse('requirement', '144,450 MW UCAP', { pool_factor: 0.7969 })).toBeCloseTo(144_450 / 0.7969);
  expect(() => parse('net_cone', '228.81 $/MW-day UCAP', { pool_factor: 0.7969 })).toThrow('unforced');
  expect(() => parse('requirement', '144,450 MW UCAP', { reference_resource_factor: 0.79 })).toThrow('unforced');
});

test('what is written is read back exactly', () => {
  const values = fc.oneof(
    fc.double({ min: 1, max: 1e7, noNaN: true }),
    fc.integer({ min: 1000, max: 999_999 }).map((n) => n / 1000),
  );
  const property = fc.property(values, fc.constantFrom('requirement', 'net_cone', 'pipeline'), (value, key) => {
    expect(parse(key, writeAmount(value, specOf(key).unit))).toBe(value);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test('any text gives a number in range, or a message', () => {
  const pieces = fc.constantFrom(
    '1',
    '0',
    '500',
    ',',
    '.',
    ' ',
    '-',
    'e',
    '$',
    '/',
    'MW',
    'kW',
    'day',
    '%',
    'x',
    'net_cone',
    'UCAP',
  );
  const property = fc.property(fc.string({ unit: pieces, maxLength: 8 }), (text) => {
    let value;
    try {
      value = parse('price', text);
    } catch (error) {
      expect(error).toBeInstanceOf(BadValue);
      return;
    }
    expect(value).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
