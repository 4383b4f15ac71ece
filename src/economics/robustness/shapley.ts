import { sum } from '../../support/numeric.ts';

/**
 * Shares out the change in `measure` between all switches off and all on. Each switch gets its effect averaged over
 * every order in which they could be thrown, so the shares add up to the whole change.
 */
export function shapleyValues(count: number, measure: (on: boolean[]) => number): number[] {
  const subsets = Array.from({ length: 2 ** count }, (_, bits) => {
    const on = Array.from({ length: count }, (_, i) => Boolean(bits & (1 << i)));
    return { bits, size: sum(on, Number), value: measure(on) };
  });
  const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
  return Array.from({ length: count }, (_, i) =>
    sum(
      subsets.filter(({ bits }) => !(bits & (1 << i))),
      ({ bits, size, value }) =>
        ((subsets[bits | (1 << i)].value - value) * factorial(size) * factorial(count - size - 1)) / factorial(count),
    ),
  );
}
