// How one figure must stand to another that the folder states. Every check of order and scale is one of these.
import { describeAmount } from '../../../economics/calibration/fields.ts';
import type { Problem } from '../../../support/errors.ts';
import { formatSetting, type Unit } from '../../../support/format.ts';

/** A problem at a key of a file, which has yet to be given its line. */
export type Fault = Required<Omit<Problem, 'place'>>;

/** The multiples of another figure between which a figure must lie. */
export interface Band {
  low: number;
  high: number;
  /** Completes "it should be …", before the other figure's name. */
  words: string;
}

/** The same, but for rounding. */
export const equalTo = (slack = 0.001): Band => ({ low: 1 - slack, high: 1 + slack, words: 'equal to' });
/** No more, but for rounding. */
export const atMost = (slack = 0): Band => ({ low: -Infinity, high: 1 + slack, words: 'at most' });
/** No less, but for rounding. */
export const atLeast = (slack = 0): Band => ({ low: 1 - slack, high: Infinity, words: 'at least' });

/** Of a size with it. */
export function between(low: number, high: number): Band {
  const [from, to] = [low, high].map((share) => `${formatSetting(100 * share)}%`);
  if (high === Infinity) return { low, high, words: `at least ${from} of` };
  return { low, high, words: low > 0 ? `from ${from} to ${to} of` : `at most ${to} of` };
}

/** A value at its key. One that is not given is undefined or NaN. `subject` names one that is worked out. */
export type Stated = [key: string, value: number | undefined, unit: Unit, subject?: string];
/** The figure that it is compared with, and what a message calls that. */
export type Reference = [name: string, value: number | undefined];

const CHECK_UNIT = 'Check the figure and its unit.';

/** A fault if a value is outside its band. There is none if either figure is not given. */
export function limit(stated: Stated, band: Band, reference: Reference, fix = CHECK_UNIT): Fault[] {
  const [[key, value = NaN, unit, subject = 'This'], [name, other = NaN]] = [stated, reference];
  if (!(value < band.low * other || value > band.high * other)) return [];
  const [own, others] = [value, other].map((amount) => describeAmount(amount, unit));
  return [{ key, cause: `${subject} comes to ${own}. It should be ${band.words} ${name}, which is ${others}.`, fix }];
}

/** The first of some checks that fails. One wrong figure would otherwise be reported in each comparison it is in. */
export function firstOf(...checks: Fault[][]): Fault[] {
  return checks.find((faults) => faults.length > 0) ?? [];
}
