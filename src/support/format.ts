// Every printed number passes through here. Nothing depends on the locale or the time zone.

const DECIMALS = {
  MW: 0,
  '$/MW-month': 0,
  '$/MW-year': 0,
  '$/MW-day': 2,
  '$/month': 2,
  '$/year': 0,
  '$B/year': 2,
  '$M/year': 0,
  $B: 1,
  kW: 1,
  '$/MW²-month': 1,
  '$/MWh': 0,
  '$/kWh': 0,
  kWh: 0,
  '$M/month': 2,
  'hours/year': 2,
  hours: 0,
  '%': 1,
  '': 2,
};

/** The units in which the report states its numbers. The empty string is a pure number. */
export type Unit = keyof typeof DECIMALS;

/** How to print a number. */
export interface Style {
  unit: Unit;
  decimals?: number;
  /** Show a plus sign on gains. */
  signed?: boolean;
  /** Leave out the comma between thousands, as in a year. */
  ungrouped?: boolean;
  /** What stands where there is no number, in place of "none". */
  absent?: string;
}

/** The style of a change in welfare. */
export const WELFARE_CHANGE = { unit: '$M/month', signed: true } as const;

/** The decimals that a style prints. */
export function decimalsOf({ unit, decimals }: Style): number {
  return decimals ?? DECIMALS[unit];
}

/**
 * The value as a reader sees it, so that sentences compare what is printed. The grid often lands exactly on a half, as
 * in 3,872.5 MW. A half goes to the even digit, whatever noise the solver left on it.
 */
export function asPrinted(value: number, style: Style): number {
  const scale = 10 ** decimalsOf(style);
  const scaled = value * scale;
  const onHalf = Math.abs(Math.abs(scaled % 1) - 0.5) < 1e-7;
  return (onHalf ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / scale + 0;
}

/** A number with thousands separators and a true minus sign; "none" where there is no number. */
export function formatNumber(value: number | null, style: Style): string {
  if (value === null) return style.absent ?? 'none';
  if (!Number.isFinite(value)) throw new RangeError(`Cannot print ${value}`);
  const digits = Math.abs(asPrinted(value, style)).toFixed(decimalsOf(style));
  const sign = Number(digits) === 0 ? '' : value < 0 ? '−' : style.signed ? '+' : '';
  if (style.ungrouped) return sign + digits;
  return sign + digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

const SPOKEN: Partial<Record<Unit, string>> = {
  '$M/month': '\u00a0million a month',
  '$B/year': '\u00a0billion a year',
  '$M/year': '\u00a0million a year',
  $B: '\u00a0billion',
  '$/month': '\u00a0a month',
  '$/year': '\u00a0a year',
  '$/kWh': '\u00a0a kWh',
};

/** A number and its unit, as a sentence would have them. */
export function formatAmount(value: number | null, style: Style): string {
  const { unit } = style;
  const number = formatNumber(value, style);
  if (value === null || unit === '') return number;
  if (unit === '%') return `${number}%`;
  if (unit === 'hours/year') return `${number}\u00a0hours a year`;
  if (!unit.startsWith('$')) return `${number}\u00a0${unit}`;
  const dollars = number.replace(/^[−+]?/, (sign) => `${sign}$`);
  return dollars + (SPOKEN[unit] ?? unit.slice(1));
}

/** A printed amount less its "a month" or "a year", for where the words around it say that. */
export function withoutPeriod(amount: string): string {
  return amount.replace(/\sa (month|year)$/, '');
}

/** The style in which a sentence gives a number: two significant digits, and never fewer than its whole part has. */
export function roundedStyle(value: number, style: Style): Style {
  // 93% and 100% would hide what matters in 93.3% and 99.8%.
  if (style.unit === '%' && Math.abs(value) > 90 && Math.abs(value) < 115 && value !== 100) return style;
  // $9.1 would read as a slip for $9.10.
  if (style.unit === '$/month' && Math.abs(value) < 10) return style;
  const wanted = Math.max(
    0,
    1 - Math.floor(Math.log10(Number(Math.abs(asPrinted(value, style)).toPrecision(2)) || 10)),
  );
  return { ...style, decimals: Math.min(decimalsOf(style), style.unit === '$B/year' ? Math.max(1, wanted) : wanted) };
}

/** Drops the noise that binary arithmetic leaves in a decimal, as in 0.30000000000000004. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** A result without the dust that a solver, or a difference of equal welfares, leaves on it. */
export function dusted(value: number): number {
  return Math.abs(value) < 1e-9 ? 0 : tidy(value);
}

/** A setting such as σ or κ, with just the digits that it has. */
export function formatSetting(value: number): string {
  return String(tidy(value)).replace('-', '−');
}

/** A label with its unit in parentheses, for a header or an axis. */
export function withUnit(label: string, unit: Unit | undefined): string {
  return unit ? `${label} (${unit})` : label;
}

/** "a", "a and b", "a, b and c". */
export function formatList(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** "1 claim", "1,200 claims". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count, { unit: '', decimals: 0 })} ${noun}${count === 1 ? '' : 's'}`;
}

/** An amount as a sentence gives it: rounded, a large price to three digits, and thousands of millions as billions. */
export function formatRounded(value: number, style: Style): string {
  const printed = Math.abs(asPrinted(value, style));
  if (/^\$(M|B|\/month)/.test(style.unit) && printed === 0) return '$0';
  if (style.unit.startsWith('$M') && printed >= 1000)
    return formatAmount(value / 1000, { ...style, decimals: 1 }).replace('million', 'billion');
  const large = /^\$\/(MW|year)/.test(style.unit) && printed >= 10_000;
  return formatAmount(large ? Number(value.toPrecision(3)) : value, roundedStyle(value, style));
}

/** An estimate to the digits that its doubt leaves: one below ten, and two above. */
export function formatRough(value: number, style: Style): string {
  const printed = asPrinted(value, style);
  const rough = Number(printed.toPrecision(Math.abs(printed) < 9.5 ? 1 : 2));
  if (rough === 0) return formatRounded(0, { ...style, decimals: 0 });
  const places = Math.max(0, -Math.floor(Math.log10(Math.abs(rough))));
  return formatAmount(rough, { ...style, decimals: places > 0 && style.unit === '$/month' ? 2 : places });
}

/** A text with a capital first letter. */
export function capitalized(text: string): string {
  return text.replace(/^“?./, (start) => start.toUpperCase());
}
