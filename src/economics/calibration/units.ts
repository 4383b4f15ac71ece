import type { Unit } from '../../support/format.ts';

/** What the words after a number mean. `scale` converts to `unit`. */
export interface Spelling {
  unit: Unit | 'net_cone';
  scale: number;
}

/** A month is a twelfth of a common year. */
export const DAYS_IN_MONTH = 365 / 12;
const WATTS: Record<string, number> = { kw: 0.001, mw: 1, gw: 1000 };
const PERIODS: [RegExp, number][] = [
  [/^d(ays?)?$/, DAYS_IN_MONTH],
  [/^(mos?|mth|months?)$/, 1],
  [/^(y|yr|years?)$/, 1 / 12],
];

/** Recognizes a unit in any usual spelling, with a dollar sign moved to its front. */
export function recognizeUnit(written: string): Spelling | undefined {
  const text = written
    .toLowerCase()
    .replace(/usd|us\$|dollars?/, '$')
    .replace(/(kilo|mega|giga)watts?/, (word) => `${word[0]}w`)
    .replace(/\b(per|a)\b/g, '/')
    .replace(/[\s_]/g, '')
    .replace(/[‐‑–—−·]/g, '-')
    .replace(/\.$/, '');
  if (text === '') return { unit: '', scale: 1 };
  if (/^(%|percent)(of(the)?requirement)?$/.test(text)) return { unit: '%', scale: 1 };
  if (/^(x|×|\*|times)?net-?cone$/.test(text)) return { unit: 'net_cone', scale: 1 };
  if (/^(%|percent)(of)?net-?cone$/.test(text)) return { unit: 'net_cone', scale: 0.01 };
  if (/^(h|hrs?|hours?)(\/(y|yr|year))?$/.test(text)) return { unit: 'hours', scale: 1 };
  if (Object.hasOwn(WATTS, text)) return { unit: 'MW', scale: WATTS[text] };

  const [, watts, period] = /^\$\/([km]w)[-/]?([a-z]+)$/.exec(text) ?? [];
  if (!watts) return undefined;
  if (period === 'h') return { unit: '$/MWh', scale: 1 / WATTS[watts] };
  const perMonth = PERIODS.find(([pattern]) => pattern.test(period))?.[1];
  return perMonth ? { unit: '$/MW-month', scale: perMonth / WATTS[watts] } : undefined;
}
