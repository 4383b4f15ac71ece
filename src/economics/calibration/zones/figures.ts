// The numbers in a calibration's `auction` block. The reader, the writer, the JSON Schema and `diff` all use these lists.
import { BadValue, quoted } from '../../../support/errors.ts';
import { tidy } from '../../../support/format.ts';
import { parseAmount } from '../amount.ts';
import { checkAllowed, type InputSpec } from '../fields.ts';
import { parseNumeral, writeNumeral } from '../numerals.ts';
import { DAYS_IN_MONTH } from '../units.ts';

/** How one kind of number is read and written. */
export interface Measure {
  example: string;
  /** What the JSON Schema expects of its text. */
  pattern: string;
  parse(text: string): number;
  write(value: number): string;
}

/** One number of the block. */
export interface FigureSpec {
  /** Its key in the file. */
  key: string;
  label: string;
  measure: Measure;
  optional?: boolean;
  /** Set if it may also be a block, with `value` and a source of its own. */
  sourced?: boolean;
}

const MAX_MW = 1e7;
const MAX_PRICE = 1e5;
/** Dollars in a billion. */
export const BILLION = 1e9;

/** Everything in the block is in UCAP already, so an amount that says so is taken as it is. */
function parseUcap(text: string, spec: InputSpec): number {
  if (/\bicap\b/i.test(text))
    throw new BadValue(`${quoted(text)} is in installed capacity (ICAP).`, 'Give the auction’s figures in UCAP.');
  return parseAmount(text, spec, { pool_factor: 1, reference_resource_factor: 1 }).value;
}

/** MW, no fewer than `least`. */
export function megawattsFrom(least: number): Measure {
  const example = '3000 MW';
  const spec: InputSpec = { label: '', unit: 'MW', example, allowed: [least, MAX_MW], usual: [20, 1e6] };
  return {
    example,
    pattern: '[Ww]|^0$',
    parse: (text) => tidy(parseUcap(text, spec)),
    write: (value) => `${writeNumeral(value)} MW`,
  };
}

/** A price in $/MW-day, which may be written in any unit of price. */
export const DAILY_PRICE: Measure = {
  example: '333.44 $/MW-day',
  pattern: '[Ww]|^\\$?0$',
  parse(text) {
    const spec: InputSpec = {
      label: '',
      unit: '$/MW-month',
      example: DAILY_PRICE.example,
      allowed: [-Infinity, Infinity],
      usual: [100, 100_000],
    };
    return checkAllowed(tidy(parseUcap(text, spec) / DAYS_IN_MONTH), { unit: '$/MW-day', allowed: [0, MAX_PRICE] });
  },
  write: (value) => `${writeNumeral(value)} $/MW-day`,
};

const FACTOR: Measure = {
  example: '0.926',
  pattern: '^[0-9.]',
  parse: (text) => checkAllowed(parseNumeral(text).value, { unit: '', allowed: [0.1, 2] }),
  write: String,
};

const BILLIONS: Measure = {
  example: '$7.271 billion',
  pattern: 'billion',
  parse(text) {
    const digits = /^\$ ?([\d.]+)\s+billion$/i.exec(text)?.[1];
    if (!digits) throw new BadValue(`${quoted(text)} is not a sum in billions.`, `Write it as in: ${BILLIONS.example}`);
    return tidy(BILLION * checkAllowed(parseNumeral(digits).value, { unit: '', allowed: [0.001, 1000] }));
  },
  write: (value) => `$${tidy(value / BILLION)} billion`,
};

const [MEGAWATTS, SOME_MEGAWATTS] = [megawattsFrom(0), megawattsFrom(1)];

/** The numbers of the whole auction. */
export const AUCTION_FIGURES = {
  poolRequirement: { key: 'forecast_pool_requirement', label: 'forecast pool requirement', measure: FACTOR },
  cap: { key: 'cap', label: 'cap', measure: DAILY_PRICE, optional: true },
  floor: { key: 'floor', label: 'floor', measure: DAILY_PRICE, optional: true },
  regionPeak: { key: 'region_peak', label: 'region’s peak', measure: SOME_MEGAWATTS, optional: true, sourced: true },
  uncleared: { key: 'uncleared', label: 'offered and not cleared', measure: MEGAWATTS, optional: true, sourced: true },
} satisfies Record<string, FigureSpec>;

/** The numbers of an area. */
export const AREA_FIGURES = {
  requirement: { key: 'requirement', label: 'requirement', measure: SOME_MEGAWATTS },
  importLimit: { key: 'import_limit', label: 'import limit', measure: MEGAWATTS, optional: true },
  grossCone: { key: 'gross_cone', label: 'Gross CONE', measure: DAILY_PRICE, optional: true },
  netCone: { key: 'net_cone', label: 'Net CONE', measure: DAILY_PRICE, optional: true },
  addback: { key: 'addback', label: 'addback', measure: MEGAWATTS, optional: true },
  responsiveDemand: { key: 'responsive_demand', label: 'price-responsive demand', measure: MEGAWATTS, optional: true },
  cleared: { key: 'cleared', label: 'cleared', measure: MEGAWATTS },
  price: { key: 'price', label: 'price', measure: DAILY_PRICE },
} satisfies Record<string, FigureSpec>;

/** The numbers of a point on an area's curve. */
export const POINT_FIGURES = {
  at: { key: 'at', label: 'quantity', measure: MEGAWATTS },
  price: { key: 'price', label: 'price', measure: DAILY_PRICE },
} satisfies Record<string, FigureSpec>;

/** The numbers of a zone. */
export const ZONE_FIGURES = {
  peak: { key: 'peak', label: 'peak load', measure: SOME_MEGAWATTS },
  largeLoad: { key: 'large_load', label: 'large load', measure: MEGAWATTS, optional: true },
  obligation: { key: 'obligation', label: 'obligation', measure: MEGAWATTS, optional: true },
  netLoadPrice: { key: 'net_load_price', label: 'net load price', measure: DAILY_PRICE, optional: true },
} satisfies Record<string, FigureSpec>;

/** The numbers of one of the market monitor's runs. */
export const MONITOR_FIGURES = {
  loadRemoved: { key: 'load_removed', label: 'load removed', measure: SOME_MEGAWATTS },
  added: { key: 'added', label: 'cost added', measure: BILLIONS, optional: true },
  cost: { key: 'cost', label: 'cost without that load', measure: BILLIONS, optional: true },
} satisfies Record<string, FigureSpec>;

/** What the name of an area or a zone may be. It goes into addresses and commands. */
export const PLACE_NAME = /^[A-Za-z][\w &.-]{0,23}$/;
/** The most areas, and the most zones. */
export const MAX_PLACES = 100;
/** The most runs of the monitor's in a year. */
export const MAX_MONITOR_RUNS = 20;

/** The figures that something has, each with its spec and as a file has it. */
export function writtenFigures<Name extends string>(
  specs: Record<Name, FigureSpec>,
  values: Partial<Record<NoInfer<Name>, number>>,
): (FigureSpec & { text: string })[] {
  return (Object.keys(specs) as Name[]).flatMap((name) => {
    const value = values[name];
    return value === undefined ? [] : [{ ...specs[name], text: specs[name].measure.write(value) }];
  });
}
