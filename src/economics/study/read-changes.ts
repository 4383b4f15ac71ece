// Changes to inputs, as the study's ranges and rival cases write them.
import { BadValue, quoted, suggest } from '../../support/errors.ts';
import type { Field } from '../../support/yaml/field.ts';
import { parseAmount } from '../calibration/amount.ts';
import { checkAllowed, specOf } from '../calibration/fields.ts';
import { parseNumeral } from '../calibration/numerals.ts';
import { DIAL_IDS, type DialId } from './dials.ts';
import type { Bound, RivalChange } from './study.ts';

/** The entries of a block whose keys are inputs that can be varied. */
export function readDials(field: Field): [DialId, Field][] {
  const entries = field.entries();
  if (field.tree?.kind === 'map' && entries.length === 0) field.refuse('It names no input.', suggest('', DIAL_IDS));
  return entries.filter((entry): entry is [DialId, Field] => {
    const known = DIAL_IDS.includes(entry[0] as DialId);
    if (!known) entry[1].refuse('This is not an input that can be varied.', suggest(entry[0], DIAL_IDS));
    return known;
  });
}

/** A percentage as a fraction, if it lies between two bounds in percent. Throws `BadValue`. */
function parsePercent(text: string, low: number, high: number): number {
  return checkAllowed(parseNumeral(text.slice(0, -1).trim()).value, { unit: '%', allowed: [low, high] }) / 100;
}

/** A signed change from an input's calibrated value, or a value with its unit. Throws `BadValue`. */
export function parseBound(text: string, dial: DialId): Bound {
  if (/^([+−-].*|0 ?)%$/.test(text))
    return { change: parsePercent(text, -90, dial === 'flexibility_cost' ? 10_000 : 200) };
  if (text.endsWith('%') || /demand_curve$|^flexibility_cost$/.test(dial)) {
    throw new BadValue(
      `${quoted(text)} is not a signed change.`,
      'Write a change from the calibrated value, as in -10% or +10%.',
    );
  }
  return { value: parseAmount(text, specOf(dial)).value };
}

/** A new value for one input. */
export function readChange([dial, field]: [DialId, Field]): RivalChange {
  const parse = (text: string): RivalChange['to'] =>
    dial.endsWith('existing_capacity') && /^[1-9].*%$/.test(text)
      ? { share: parsePercent(text, 50, 200) }
      : parseBound(text, dial);
  return { dial, to: field.parse(parse, '-5%') ?? { change: NaN } };
}
