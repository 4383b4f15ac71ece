import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asPrinted, formatAmount, formatNumber } from '../../src/basics/format.ts';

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
