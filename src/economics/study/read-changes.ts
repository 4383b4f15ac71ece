// Changes to inputs, as the study's ranges, rival cases and doubts write them.
import { BadValue, quoted, suggest } from '../../support/errors.ts';
import type { Field } from '../../support/yaml/field.ts';
import { parseAmount } from '../calibration/amount.ts';
import { checkAllowed, specOf } from '../calibration/fields.ts';
import { parseNumeral } from '../calibration/numerals.ts';
import { DIAL_IDS, type DialId } from './dials.ts';
import type { Bound, RivalChange } from './study.ts';

/** The entries of a block whose keys are inputs that can be varied, less any of `otherKeys`. */
export function readDials(field: Field, otherKeys: string[] = []): [DialId, Field][] {
  const entries = field.entries();
  if (field.tree?.kind === 'map' && entries.length === 0 && otherKeys.length === 0)
    field.refuse('It names no input.', suggest('', DIAL_IDS));
  return entries.filter((entry): entry is [DialId, Field] => {
    const [name, own] = entry;
    const known = DIAL_IDS.includes(name as DialId);
    if (!known && !otherKeys.includes(name))
      own.refuse('This is not an input that can be varied.', suggest(name, [...DIAL_IDS, ...otherKeys]));
    return known;
  });
}

/** A percentage as a fraction, if it lies between two bounds in percent. Throws `BadValue`. */
function parsePercent(text: string, low: number, high: number): number {
  return checkAllowed(parseNumeral(text.slice(0, -1).trim()).value, { unit: '%', allowed: [low, high] }) / 100;
}

/** A change from an input's calibrated value if it has a sign, and otherwise a value. Throws `BadValue`. */
export function parseBound(written: string, dial: DialId): Bound {
  const text = written.replace(/^(\$?)([+−–-]) ?/, (_, dollar, sign) => (sign === '+' ? '+' : '-') + dollar);
  if (/^([+-].*|0 ?)%$/.test(text))
    return { change: parsePercent(text, -90, dial === 'flexibility_cost' ? 10_000 : 200) };
  const onlyScales = /demand_curve$|^flexibility_cost$/.test(dial);
  if (text.endsWith('%') || onlyScales) {
    throw new BadValue(
      `${quoted(written)} is not a signed change${onlyScales ? ' in percent' : ''}.`,
      'Write a change from the calibrated value, as in -10% or +10%.',
    );
  }
  const spec = specOf(dial);
  if (!/^[+-]/.test(text)) return { value: parseAmount(text, spec).value };
  const { value } = parseAmount(text.slice(1), { ...spec, allowed: [0, spec.allowed[1]] });
  return { by: text.startsWith('-') ? -value : value };
}

function readChange([dial, field]: [DialId, Field]): RivalChange {
  const parse = (text: string): RivalChange['to'] =>
    dial.endsWith('existing_capacity') && /^[1-9].*%$/.test(text)
      ? { share: parsePercent(text, 50, 200) }
      : parseBound(text, dial);
  return { dial, to: field.parse(parse, '-5%') ?? { change: NaN } };
}

/** The changes that a rival case or a doubt's level makes. Its block may also have `otherKeys`. */
export function readChanges(field: Field, otherKeys?: string[]): RivalChange[] {
  return readDials(field, otherKeys).map(readChange);
}
