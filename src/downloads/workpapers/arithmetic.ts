// Arithmetic that builds a spreadsheet formula and works out its value at the same time.
import type { Computed } from './column-sheet.ts';

type Operand = Computed | number;

/** An operand as a formula. A number stands for itself. */
export const computed = (operand: Operand): Computed =>
  typeof operand === 'number' ? { formula: `${operand}`, value: operand } : operand;

function operator(sign: string, needsBrackets: RegExp[], apply: (one: number, other: number) => number) {
  const shown = ({ formula }: Computed, loose: RegExp): string => (loose.test(formula) ? `(${formula})` : formula);
  return (...operands: Operand[]): Computed =>
    operands.map(computed).reduce((one, other) => ({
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

/** The absolute value. */
export function abs({ formula, value }: Computed): Computed {
  return { formula: `ABS(${formula})`, value: Math.abs(value) };
}
