// What every part of the `auction` block is read with.
import { BadValue, quoted } from '../../../support/errors.ts';
import type { Field } from '../../../support/yaml/field.ts';
import type { FigureSpec } from './figures.ts';
import type { Origin } from './posted-auction.ts';

/** The keys that say where figures come from. */
export const ORIGIN_KEYS = ['source', 'note', 'second_hand'];

type Figures<Specs> = { [Name in keyof Specs]: Specs[Name] extends { optional: true } ? number | undefined : number };

const hasOwnOrigin = (field: Field, { sourced }: FigureSpec): boolean => Boolean(sourced) && field.tree?.kind === 'map';

function readFigure(field: Field, spec: FigureSpec): number {
  const value = hasOwnOrigin(field, spec) ? field.block(['value', ...ORIGIN_KEYS]).value : field;
  return value.parse(spec.measure.parse, spec.measure.example) ?? NaN;
}

/** Reads a block's numbers, and refuses any key that is neither one of them nor among `otherKeys`. */
export function readFigures<Specs extends Record<string, FigureSpec>>(
  field: Field,
  specs: Specs,
  otherKeys: string[] = [],
): Figures<Specs> {
  const block = field.block([...Object.values(specs).map(({ key }) => key), ...otherKeys]);
  const given = Object.entries(specs).filter(([, { key, optional }]) => !optional || block[key].present);
  return Object.fromEntries(given.map(([name, spec]) => [name, readFigure(block[spec.key], spec)])) as Figures<Specs>;
}

/** A block's source, note and mark of second-hand. */
export function readOrigin(field: Field): Origin {
  const [source, note] = ['source', 'note'].map((key) => field.child(key).optionalText());
  return { source, note, secondHand: field.child('second_hand').flag() || undefined };
}

/** The origins of those of a block's numbers that give their own, if any does. */
export function readOwnOrigins(field: Field, specs: Record<string, FigureSpec>): Record<string, Origin> | undefined {
  const own = Object.entries(specs).filter(([, spec]) => hasOwnOrigin(field.child(spec.key), spec));
  if (own.length === 0) return undefined;
  return Object.fromEntries(own.map(([name, { key }]) => [name, readOrigin(field.child(key))]));
}

/** A delivery year in any usual spelling, as "2027/28". Throws `BadValue`. */
export function parseDeliveryYear(text: string): string {
  const [, first, second] = /^(\d{4}) ?[-/–] ?(?:\d\d)?(\d\d)$/.exec(text) ?? [];
  if (first && (Number(first) + 1) % 100 === Number(second)) return `${first}/${second}`;
  throw new BadValue(`${quoted(text)} is not a delivery year.`, 'Write its two years, as in 2027/28.');
}
