import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asPrinted, formatAmount, formatNumber, formatRounded } from '../../src/support/format.ts';

test.each([
  [-0.004, { unit: '$M/month', signed: true }, '0.00'],
  [-39.058, { unit: '$M/month' }, '−39.06'],
  [9.035, { unit: '$M/month', signed: true }, '+9.04'],
  [1234567.8, { unit: 'MW' }, '1,234,568'],
  [3872.5000000001, { unit: 'MW' }, '3,872'],
  [4155.4999999999, { unit: 'MW' }, '4,156'],
  [null, { unit: 'MW' }, 'none'],
])('%s prints as it should', (value, style, text) => expect(formatNumber(value, style)).toBe(text));

test('the sign goes before the dollar', () => {
  expect(formatAmount(-2.5, { unit: '$M/month' })).toBe('−$2.50\u00a0million a month');
  expect(formatAmount(8250, { unit: '$/MW-month' })).toBe('$8,250/MW-month');
});

test('NaN is never printed', () => expect(() => formatNumber(NaN, { unit: 'MW' })).toThrow('Cannot print NaN'));

test('claims compare the very number that is printed', () => {
  const property = fc.property(
    fc.double({ min: -1e7, max: 1e7, noNaN: true }),
    fc.integer({ min: 0, max: 3 }),
    (value, decimals) => {
      const style = { unit: '', decimals };
      expect(Number(formatNumber(value, style).replace('−', '-').replaceAll(',', ''))).toBe(asPrinted(value, style));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [39.06, '$M/month', '$39\u00a0million a month'],
  [4.57, '$M/month', '$4.6\u00a0million a month'],
  [0.834, '$M/month', '$0.83\u00a0million a month'],
  [16.37, '$B/year', '$16.4\u00a0billion a year'],
  [9.1, '$/month', '$9.10\u00a0a month'],
  [99.845, '%', '99.8%'],
  [37.3, '%', '37%'],
  [2501.4, '$M/month', '$2.5\u00a0billion a month'],
  [38_714, '$/MW-month', '$38,700/MW-month'],
  [831.1, 'MW', '831\u00a0MW'],
])('a sentence rounds %s %s to what a reader can use', (value, unit, text) => {
  expect(formatRounded(value, { unit })).toBe(text);
});
