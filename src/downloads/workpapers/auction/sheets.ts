// The sheets on the auctions. Capacity is in UCAP MW, and prices in $/MW-day.
import { ColumnSheet, type Heading } from '../column-sheet.ts';

const megawatts = (label: string, given = false): Heading => ({ label, unit: 'MW', decimals: 1, given, width: 12 });
const price = (label: string, given = false): Heading => ({ label, unit: '$/MW-day', given, width: 10 });
const dollars = (label: string): Heading => ({ label: `${label} ($/year)`, decimals: 0, width: 14.5 });
const [RUN, YEAR, UNCHANGED, SOURCE] = [
  { label: 'Run', width: 7 },
  { label: 'Year', width: 9 },
  { label: 'As published', width: 11 },
  { label: 'Source', width: 58, wrap: true },
];

const AREAS = {
  year: YEAR,
  name: { label: 'Area', width: 18 },
  parent: { label: 'Lies in', width: 11 },
  requirement: megawatts('Requirement', true),
  importLimit: megawatts('Import limit', true),
  addback: megawatts('Addback', true),
  responsiveDemand: megawatts('Price-responsive demand', true),
  cleared: megawatts('Cleared', true),
  price: price('Posted price', true),
  unchanged: UNCHANGED,
  source: SOURCE,
};

const ZONES = {
  year: YEAR,
  name: { label: 'Zone', width: 38, wrap: true },
  area: { label: 'Lies in', width: 17 },
  peak: megawatts('Peak load', true),
  largeLoad: megawatts('Large load', true),
  netLoadPrice: price('Net load price', true),
  unchanged: UNCHANGED,
  source: SOURCE,
};

const CLEARINGS = {
  id: RUN,
  scenario: { label: 'What is cleared', width: 60, wrap: true },
  days: { label: 'Days', decimals: 0, given: true, width: 8 },
  poolRequirement: { label: 'Forecast pool requirement', decimals: 4, given: true, width: 12 },
  removedShare: { label: 'Share of large load removed', decimals: 3, given: true, width: 10 },
  removedLoad: megawatts('Large load removed', true),
  cap: price('Cap', true),
  floor: price('Floor', true),
  elasticity: { label: 'Elasticity ε', decimals: 2, given: true, width: 10 },
  cost: dollars('Cost'),
  othersCost: dollars('Other customers’ cost'),
  command: { label: 'Command', width: 120, screenOnly: true },
};

const PRICES = {
  id: RUN,
  name: { label: 'Area', width: 18 },
  price: price('Our price', true),
  requirement: megawatts('Requirement'),
  supply: megawatts('Supply inside'),
  short: megawatts('Short, before imports'),
  position: { label: 'Share of the requirement', decimals: 5, width: 11.5 },
  onCurve: price('Curve there, within the collar'),
  holds: { label: 'On its curve', width: 8 },
  cost: dollars('Cost over its parent’s price'),
  perPeak: dollars('The same for each MW of peak'),
};

const BILLS = {
  id: RUN,
  name: { label: 'Zone', width: 12 },
  named: megawatts('Removed by name', true),
  removed: megawatts('Removed in all'),
  peak: megawatts('Peak load left'),
  perPeak: dollars('Cost for each MW of peak'),
  cost: dollars('Cost'),
  othersCost: dollars('Other customers’ cost'),
  rate: { label: 'Charge on 1 kW, as cleared', unit: '$/month' } satisfies Heading,
};

const LAYOUT = { frozenColumns: 2 };

/** The five sheets, in the workbook's order. */
export class AuctionSheets {
  readonly areas = new ColumnSheet('Areas', 'Each auction’s areas, as posted, in UCAP.', AREAS, LAYOUT);
  readonly zones = new ColumnSheet('Zones', 'Each auction’s zones, as posted.', ZONES, LAYOUT);
  readonly clearings = new ColumnSheet('Clearings', 'Each time that an auction is cleared again.', CLEARINGS);
  readonly prices = new ColumnSheet(
    'Prices',
    'An area’s price must be its curve’s at the supply that this price brings, or its parent’s if that is higher.',
    PRICES,
    LAYOUT,
  );
  readonly bills = new ColumnSheet(
    'Bills',
    'What each area adds to the cost is shared among its zones by peak load.',
    BILLS,
    { ...LAYOUT, printsSample: true },
  );
}

/** The columns of one of them. */
export type ColumnOf<Name extends keyof AuctionSheets> = AuctionSheets[Name] extends ColumnSheet<infer Id> ? Id : never;
