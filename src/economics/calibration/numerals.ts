import { BadValue, quoted } from '../../support/errors.ts';

/** A number as written. */
export interface Numeral {
  value: number;
  /** What it would be if its one separator had the other meaning: 181.274 against 181,274. */
  otherReading?: number;
}

/** Reads digits with a decimal point and commas or spaces between thousands. Refuses any other use of them. */
export function parseNumeral(written: string): Numeral {
  const text = written.trim().replace(/^[−–]/, '-');
  const plain = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
  const grouped = /^[+-]?[1-9]\d{0,2}((,\d{3})+|( \d{3})+)(\.\d*)?$/.test(text);
  if (!plain && !grouped) {
    if (!/^[+-]?\d[\d.,'’ ]*$/.test(text))
      throw new BadValue(`${quoted(written)} is not a number.`, 'Write digits, as in 0.3.');
    throw new BadValue(
      `The separators in ${quoted(written)} are ambiguous.`,
      'Use a point for decimals, and commas only between thousands, as in 5.72 or 181,274.',
    );
  }
  const value = Number(text.replace(/[, ]/g, '')) + 0;
  const separator = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  return { value, otherReading: separator ? (separator === '.' ? value * 1000 : value / 1000) : undefined };
}

/** Reads a value from 0 to 1, such as σ, θ or κ, written as a decimal or a percentage. */
export function parseFraction(text: string): number {
  const percent = /%\s*$/.test(text);
  const value = parseNumeral(text.replace(/%\s*$/, '')).value / (percent ? 100 : 1);
  if (value >= 0 && value <= 1) return value;
  throw new BadValue(`${quoted(text)} is out of range.`, 'Give a value from 0 to 1.');
}

/** Writes a number in full, and in a form that has only one reading. */
export function writeNumeral(value: number): string {
  return String(value).replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
}
