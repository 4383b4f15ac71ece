import { tidy } from './format.ts';

/** `count` evenly spaced values from `low` to `high`, both included. */
export function evenly(low: number, high: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => tidy(low + ((high - low) * i) / (count - 1)));
}

/** The total of `measure` over the items. */
export function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += measure(item);
  return total;
}

/** The nearest value within the bounds. */
export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Where `passed` turns true, between a point where it is false and one where it is true. */
export function bisect(before: number, after: number, tolerance: number, passed: (at: number) => boolean): number {
  while (Math.abs(after - before) > tolerance) {
    const middle = (before + after) / 2;
    if (middle === before || middle === after) break;
    if (passed(middle)) after = middle;
    else before = middle;
  }
  return (before + after) / 2;
}
