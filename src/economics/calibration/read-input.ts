import { BadValue, quoted } from '../../support/errors.ts';
import type { Field } from '../../support/yaml/field.ts';
import { parseAmount, type MarketContext } from './amount.ts';
import { marketKey, type Calibration, type Input } from './calibration.ts';
import * as fields from './fields.ts';

/** A calibration as far as it has been read, and where each input stands in the file. */
export interface Reading {
  calibration: Calibration;
  places: Map<string, string>;
}

/** The market that an input belongs to, with the inputs that it may lean on. */
export interface MarketScope {
  key: string;
  values: MarketContext;
}

function parseMark(text: string): boolean {
  if (/^(true|yes|false|no)$/i.test(text)) return /^[ty]/i.test(text);
  throw new BadValue(`${quoted(text)} is neither true nor false.`, 'Write: second_hand: true');
}

function readMarks(field: Field): Pick<Input, 'secondHand' | 'carriedFrom'> {
  if (field.tree?.kind !== 'map') return {};
  const [mark, carried] = [field.child('second_hand'), field.child('carried_from')];
  const secondHand = mark.present && mark.parse(parseMark, 'true');
  const carriedFrom =
    carried.present && field.key.endsWith('.existing_capacity')
      ? carried.parse((text) => parseAmount(text, fields.CARRIED_FROM).value, fields.CARRIED_FROM.example)
      : undefined;
  return { ...(secondHand && { secondHand }), ...(carriedFrom !== undefined && { carriedFrom }) };
}

/** Reads one input, written alone or as a block, and returns its value: NaN if it is in error. */
export function readInput(reading: Reading, field: Field, label: string, market?: MarketScope): number {
  const spec = fields.specOf(field.key);
  const own = field.key.endsWith('.existing_capacity') ? (['carried_from'] as const) : [];
  const block =
    field.tree?.kind === 'map' ? field.block(['value', 'source', 'note', 'second_hand', ...own]) : undefined;
  const parsed = (block?.value ?? field).parse(
    (entered) => ({ entered, ...parseAmount(entered, spec, market?.values) }),
    spec.example,
  );
  const { entered, value, factor } = parsed ?? { entered: '', value: NaN };
  const source = block?.source.optionalText() ?? (field.place === '--set' ? 'Set on the command line' : undefined);
  const follows =
    factor !== undefined && market && spec.relativeTo ? { key: marketKey(market, spec.relativeTo), factor } : undefined;
  const { key } = field;
  reading.calibration.inputs[key] = {
    key,
    label,
    value,
    unit: spec.unit,
    entered,
    source,
    note: block?.note.optionalText(),
    follows,
    ...readMarks(field),
  };
  reading.places.set(key, (block?.value ?? field).place);
  return value;
}

/** Reads a block that holds just the inputs in `specs`. */
export function readBlock(
  reading: Reading,
  field: Field,
  specs: object,
  label: (own: string) => string,
  market?: MarketScope,
): void {
  for (const child of Object.values(field.block(Object.keys(specs)))) {
    readInput(reading, child, label(fields.specOf(child.key).label), market);
  }
}
