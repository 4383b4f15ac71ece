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

function spreadsheetFunction(name: string, apply: (...values: number[]) => number) {
  return (...operands: Operand[]): Computed => {
    const parts = operands.map(computed);
    return {
      formula: `${name}(${parts.map(({ formula }) => formula).join(',')})`,
      value: apply(...parts.map(({ value }) => value)),
    };
  };
}

export const abs = spreadsheetFunction('ABS', Math.abs);
export const exp = spreadsheetFunction('EXP', Math.exp);
export const min = spreadsheetFunction('MIN', Math.min);
export const max = spreadsheetFunction('MAX', Math.max);

/** A condition's formula, and whether it holds. */
export interface Test {
  formula: string;
  value: boolean;
}

function comparison(sign: string, holds: (one: number, other: number) => boolean) {
  return (...operands: [Operand, Operand]): Test => {
    const [one, other] = operands.map(computed);
    return { formula: one.formula + sign + other.formula, value: holds(one.value, other.value) };
  };
}

export const below = comparison('<', (one, other) => one < other);
export const atLeast = comparison('>=', (one, other) => one >= other);

/** One operand if a test holds, and otherwise the other. */
export function choose(test: Test, ...operands: [Operand, Operand]): Computed {
  const [one, other] = operands.map(computed);
  return { formula: `IF(${test.formula},${one.formula},${other.formula})`, value: (test.value ? one : other).value };
}
