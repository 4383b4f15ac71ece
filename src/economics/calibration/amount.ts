import { BadValue, quoted } from '../../support/errors.ts';
import type { Unit } from '../../support/format.ts';
import { checkAllowed, describeAmount, type InputSpec } from './fields.ts';
import { parseNumeral, writeNumeral } from './numerals.ts';
import { recognizeUnit, type Spelling } from './units.ts';

/** The inputs of the same market that an amount may lean on. NaN marks one that is itself in error. */
export type MarketContext = Partial<Record<string, number>>;

/** An amount in its input's unit, and the share or multiple that it was written as, if it was. */
export interface Amount {
  value: number;
  factor?: number;
}

const ADVICE: Partial<Record<Unit, string>> = {
  MW: 'Write it in MW or GW',
  '$/MW-month': 'Write one of $/MW-month, $/MW-day, $/MW-year, $/kW-month or $/kW-year',
  '$/MWh': 'Write it in $/MWh',
  '%': 'Write a percentage',
};
const RELATIVE = { requirement: ', or a percentage of the requirement', net_cone: ', or a multiple of net_cone' };

function advice({ unit, relativeTo, example }: InputSpec): string {
  return `${ADVICE[unit] ?? 'Write a plain number'}${relativeTo ? RELATIVE[relativeTo] : ''}, as in: ${example}`;
}

function icapPerUcap(text: string, spelling: Spelling, market: MarketContext | undefined): number {
  const name = { MW: 'pool_factor', '$/MW-month': 'reference_resource_factor' }[spelling.unit as string];
  const factor = name && market?.[name];
  if (typeof factor === 'number') return spelling.unit === 'MW' ? 1 / factor : factor;
  throw new BadValue(
    `${quoted(text)} is in unforced capacity (UCAP), and the model is in installed capacity (ICAP).`,
    name && market
      ? `Give the ICAP figure, or add ${name} to this market. The pool factor converts MW; the reference resource ` +
          'factor converts prices.'
      : 'Give the ICAP figure. Only MW and prices inside a market can be converted, by the factors of that market.',
  );
}

/** The multiplier from a spelling to the input's unit, or undefined for a wrong dimension. */
function scaleFor({ unit, scale }: Spelling, spec: InputSpec): number | undefined {
  if (unit === spec.unit) return scale;
  if (spec.unit.startsWith('hours') && (unit === '' || unit === 'hours')) return 1;
  return spec.unit === '' && unit === '%' && spec.allowed[1] === 1 ? 0.01 : undefined;
}

/** Converts an amount as people write it. Never guesses: what is unclear throws `BadValue`. */
export function parseAmount(written: string, spec: InputSpec, market?: MarketContext): Amount {
  const text = written.replace(/\s+/g, ' ').trim();
  const bare = text.replace(/[ ,-]*\(?\b[iu]cap\b\)?/i, '');
  const [, sign, dollar, digits, words] =
    /^([+−-]?)((?:us)?\$|usd)? ?([+−-]?[\d.,](?:[\d.,'’ ]*\d)?(?:e[+-]?\d+)?)(.*)$/i.exec(bare) ?? [];
  if (!digits) throw new BadValue(`${quoted(text)} does not start with a number.`, advice(spec));
  const numeral = parseNumeral(sign + digits);
  if (numeral.value === 0 && !words.trim()) return { value: checkAllowed(0, spec) };

  const spelling = recognizeUnit((dollar ? '$' : '') + words);
  if (!spelling)
    throw new BadValue(`${quoted(text)} has ${words.trim() ? 'an unknown' : 'no full'} unit.`, advice(spec));
  const basis = /\bucap\b/i.test(text) ? icapPerUcap(text, spelling, market) : 1;

  if (spec.relativeTo && spelling.unit === { requirement: '%', net_cone: 'net_cone' }[spec.relativeTo]) {
    if (digits.includes(','))
      throw new BadValue(`The comma in ${quoted(text)} is ambiguous.`, 'Use a point for decimals.');
    const factor = (numeral.value * spelling.scale) / (spelling.unit === '%' ? 100 : 1);
    const value = factor * (market?.[spec.relativeTo] ?? NaN);
    return { value: Number.isNaN(value) ? value : checkAllowed(value, spec), factor };
  }

  const scale = scaleFor(spelling, spec);
  if (scale === undefined) {
    throw new BadValue(
      `${quoted(text)} has ${spelling.unit === '' ? 'no unit' : 'the wrong kind of unit'}.`,
      advice(spec),
    );
  }
  const convert = (number: number): number => number * scale * basis;
  const value = convert(numeral.value);
  const usual = (amount: number): boolean => !spec.usual || (amount >= spec.usual[0] && amount <= spec.usual[1]);
  if (numeral.otherReading !== undefined && !usual(value) && usual(convert(numeral.otherReading))) {
    throw new BadValue(
      `The separator in ${quoted(text)} is ambiguous: read as written it is ${describeAmount(value, spec.unit)}.`,
      `Write ${writeNumeral(numeral.otherReading)} if you mean that, or else ${writeNumeral(numeral.value)}.`,
    );
  }
  return { value: Number.isNaN(value) ? value : checkAllowed(value, spec) };
}

/** An amount in a form that `parseAmount` reads back to the same number. */
export function writeAmount(value: number, unit: Unit): string {
  return writeNumeral(value) + (unit === '%' ? unit : ADVICE[unit] ? ` ${unit}` : '');
}
