// The numbers and amounts of a study.
import { BadValue, quoted } from '../../support/errors.ts';
import type { Field } from '../../support/yaml/field.ts';
import { parseAmount } from '../calibration/amount.ts';
import { checkAllowed, MARKET_INPUTS, type InputSpec } from '../calibration/fields.ts';
import { parseFraction, parseNumeral } from '../calibration/numerals.ts';

const CAPACITY: InputSpec = { ...MARKET_INPUTS.pipeline, example: '2500 MW' };

/** A number between two bounds. */
export function number(field: Field, low: number, high: number): number {
  return (
    field.parse((text) => checkAllowed(parseNumeral(text).value, { unit: '', allowed: [low, high] }), `${low}`) ?? NaN
  );
}

/** The same, with no fraction. */
export function whole(field: Field, low: number, high: number): number {
  const value = number(field, low, high);
  if (value % 1 > 0) field.refuse(`${value} is not a whole number.`, `Write ${Math.round(value)}.`);
  return value;
}

/** A share, from 0 to 1. */
export const fraction = (field: Field, example = '0.5'): number => field.parse(parseFraction, example) ?? NaN;

/** An amount with its unit. By default it is a capacity. */
export function readAmount(field: Field, spec = CAPACITY): number {
  return field.parse((text) => parseAmount(text, spec).value, spec.example) ?? NaN;
}

/** A list of numbers, each above the last. */
export function rising(field: Field, least: number, read: (item: Field) => number): number[] {
  const values = field.list(least, 12).map((item) => read(item));
  if (values.some((value, i) => value <= values[i - 1]))
    field.refuse('The list is out of order.', 'List each value once, rising.');
  return values;
}

/** The text of an amount that cannot be a change. Throws `BadValue` if it has a sign, which elsewhere would make it one. */
export function unsigned(text: string): string {
  if (!/^\$?[+−–-]/.test(text)) return text;
  throw new BadValue(`${quoted(text)} has a sign, and this key takes no change.`, 'Give the new figure itself.');
}
