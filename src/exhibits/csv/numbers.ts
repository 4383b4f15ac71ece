// A number as a spreadsheet shows it: with thousands marks, a currency, a percent sign, or an accountant's brackets.

/** What stands between the whole part of a number and its fraction. */
export type DecimalMark = '.' | ',';

/** A cell's value under each decimal mark that it can be read with. It is empty if the cell is no number. */
export type Readings = Partial<Record<DecimalMark, number>>;

const CURRENCY = /(?:US|CA?|AU?|NZ)\$|\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|JPY/u;

const DIGITS: Record<DecimalMark, RegExp> = {
  // The last form groups as India does: 12,34,567.
  '.': /^(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:,(\d*))?$/,
};

/** A cell with one kind of digit, space, dash and apostrophe, and without its currency. */
function plainly(cell: string): string {
  return cell
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(CURRENCY, '')
    .replace(/\s+/g, ' ')
    .replace(/[−–—‐‑]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .trim();
}

/** Whether a cell is a dash alone, which is nothing to some and zero to others. */
export const isDash = (cell: string): boolean => /^-+$/.test(plainly(cell));

/** Whether a cell is zero as Excel's accounting format shows it: "$ -". */
export const isAccountingZero = (cell: string): boolean => isDash(cell) && CURRENCY.test(cell);

/** Whether a cell's digits are a code, which would lose its leading zeros or its last digits as a number. */
export const isCode = (cell: string): boolean => /^(0\d+|\d{16,})$/.test(cell);

/** The ways to read a cell as a number. A percentage is its fraction, as it is within the spreadsheet. */
export function readingsOf(cell: string): Readings {
  const signed = plainly(cell)
    .replace(/^\(([^-+]*)\)( ?%)?$/, '-$1$2')
    .replace(/^([^-+]*\d) ?-$/, '-$1');
  const [, sign, digits, exponent, percent] =
    /^([-+]?) ?([.,]?\d[\d.,' ]*?)(?:e([-+]?\d+))? ?(%?) ?$/i.exec(signed) ?? [];
  if (!digits) return {};
  const readings: Readings = {};
  for (const mark of ['.', ','] as const) {
    const [match, whole, fraction = ''] = DIGITS[mark].exec(digits) ?? [];
    if (!match || (exponent && /\D/.test(whole))) continue;
    // Moving the point in the text keeps 4.1% exactly 0.041.
    const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}e${Number(exponent ?? 0) - (percent ? 2 : 0)}`);
    if (Number.isFinite(value)) readings[mark] = value + 0;
  }
  return readings;
}

/** Whether a cell can be read as a number in any way. */
export const isNumber = (cell: string): boolean => Object.keys(readingsOf(cell)).length > 0;
