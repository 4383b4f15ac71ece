// Arithmetic on terms: each step extends the formula and works its value out.
import type { Computed } from './column-sheet.ts';

type Operand = Computed | number;

/** A term, or a number as one. */
export const termOf = (operand: Operand): Computed =>
  typeof operand === 'number' ? { formula: `${operand}`, value: operand } : operand;

function operator(sign: string, needsBrackets: RegExp[], apply: (one: number, other: number) => number) {
  const shown = ({ formula }: Computed, loose: RegExp): string => (loose.test(formula) ? `(${formula})` : formula);
  return (...operands: Operand[]): Computed =>
    operands.map(termOf).reduce((one, other) => ({
      formula: shown(one, needsBrackets[0]) + sign + shown(other, needsBrackets[1]),
      value: apply(one.value, other.value),
    }));
}

const [NEVER, SUM, ANY] = [/^$/, /[+-]/, /[-+*/]/];

/** The sum. */
export const plus = operator('+', [NEVER, NEVER], (one, other) => one + other);
/** The first less the others. */
export const minus = operator('-', [NEVER, SUM], (one, other) => one - other);
/** The product. */
export const times = operator('*', [SUM, SUM], (one, other) => one * other);
/** The first divided by the others. */
export const over = operator('/', [SUM, ANY], (one, other) => one / other);

/** The size. */
export function size({ formula, value }: Computed): Computed {
  return { formula: `ABS(${formula})`, value: Math.abs(value) };
}
