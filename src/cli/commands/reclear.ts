import { clearAuction, type AuctionOutcome } from '../../economics/auction/clear.ts';
import { collarOf } from '../../economics/auction/curves.ts';
import { describeChanges } from '../../economics/auction/describe.ts';
import { LARGEST_PRICE_ERROR, worstArea } from '../../economics/auction/posted.ts';
import { loadRemoved, zoneNamed } from '../../economics/auction/removal.ts';
import { parseFraction, parseNumeral } from '../../economics/calibration/numerals.ts';
import { DAILY_PRICE, megawattsFrom } from '../../economics/calibration/zones/figures.ts';
import {
  totalLargeLoad,
  type AuctionChanges,
  type PostedAuction,
} from '../../economics/calibration/zones/posted-auction.ts';
import { calibrationPath, loadCalibration, type FolderOptions } from '../../folder/reading/calibration-source.ts';
import { attempt, BadValue, InputError, quoted, type Problem } from '../../support/errors.ts';
import { formatAmount, formatNumber, tidy } from '../../support/format.ts';
import { columns, print, tell, warn } from '../terminal.ts';

interface Options extends FolderOptions {
  remove?: string[];
  cap?: string;
  floor?: string;
  elasticity: string;
  importLimits: boolean;
  format: keyof typeof FORMATS;
}

const LOAD = megawattsFrom(-1e7);
const MOST_PERCENT = 10_000;

const isShare = (text: string): boolean => /%\s*$/.test(text);

function parsePercent(text: string): number {
  const { value } = parseNumeral(text.replace(/%\s*$/, ''));
  if (Math.abs(value) <= MOST_PERCENT) return value / 100;
  throw new BadValue(`${quoted(text)} is out of range.`, 'Give a share of the large load, as in 50%.');
}

/** Throws `BadValue` unless the zone has some. */
function largeLoadOf(auction: PostedAuction, zone: string): number {
  const { name, largeLoad } = zoneNamed(auction, zone);
  if (largeLoad) return largeLoad;
  throw new BadValue(
    `${name} has no large load in ${auction.year} to take a share of.`,
    `Give MW, as in ${name}='100 MW'.`,
  );
}

/** The changes with one more `--remove` in them. */
function withRemoval(changes: AuctionChanges, text: string, auction: PostedAuction): AuctionChanges {
  const { removedShare = 0, removedLoad = 0, removedByZone = {} } = changes;
  const [, zone, load] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  if (zone === undefined) {
    return isShare(text)
      ? { ...changes, removedShare: removedShare + parsePercent(text) }
      : { ...changes, removedLoad: removedLoad + LOAD.parse(text) };
  }
  const name = zone.trim().toUpperCase();
  const removed = isShare(load) ? tidy(parsePercent(load) * largeLoadOf(auction, name)) : LOAD.parse(load);
  return { ...changes, removedByZone: { ...removedByZone, [name]: (removedByZone[name] ?? 0) + removed } };
}

/** Reads the flags. Throws `InputError` with all that is wrong with them. */
function readChanges(options: Options, auction: PostedAuction): AuctionChanges {
  const problems: Problem[] = [];
  const read = <T>(place: string, parse: () => T): T | undefined => attempt(problems, { place }, parse);
  const bound = (side: 'cap' | 'floor', text = options[side]): number | null | undefined =>
    text === undefined ? text : read(`--${side}`, () => (/^\s*none\s*$/i.test(text) ? null : DAILY_PRICE.parse(text)));

  let changes: AuctionChanges = {
    cap: bound('cap'),
    floor: bound('floor'),
    importLimits: options.importLimits,
    elasticity: read('--elasticity', () => parseFraction(options.elasticity)),
  };
  if (problems.length === 0) read(options.floor ? '--floor' : '--cap', () => collarOf(auction, changes));
  for (const text of options.remove ?? [])
    changes = read('--remove', () => withRemoval(changes, text, auction)) ?? changes;
  read('--remove', () => loadRemoved(auction, changes));
  if (problems.length > 0) throw new InputError(problems);
  return changes;
}

function table(outcome: AuctionOutcome, auction: PostedAuction, changes: AuctionChanges): string {
  const price = (value: number): string => formatNumber(value, { unit: '$/MW-day' });
  const megawatts = (value: number): string => formatNumber(value, { unit: 'MW' });
  const millions = (value: number): string => formatNumber(value / 1e6, { unit: '$M/year', decimals: 1 });
  const billions = (value: number): string => formatNumber(value / 1e9, { unit: '$B/year', decimals: 3 });
  const asPosted = clearAuction(auction, { elasticity: changes.elasticity });
  const totals = (label: string, write: (own: AuctionOutcome) => string): string[] => [
    label,
    write(asPosted),
    write(outcome),
  ];
  const blocks = [
    [
      ['', 'As cleared', 'Now'],
      totals('Cost ($B/year)', ({ cost }) => billions(cost)),
      totals('To other customers ($B/year)', ({ othersCost }) => billions(othersCost)),
      totals('Cleared (MW)', ({ cleared }) => megawatts(cleared)),
      totals('Short (MW)', ({ short }) => megawatts(short)),
    ],
    [
      ['Price ($/MW-day)', 'Posted', 'Now'],
      ...auction.areas.map((area) => [area.name, price(area.price), price(outcome.prices[area.name])]),
    ],
    [
      ['Zone', 'Removed (MW)', 'Cost ($M/year)', 'Change', 'To other customers', 'Change'],
      ...Object.entries(outcome.zones).map(([name, { removed, cost, othersCost }]) => [
        name,
        megawatts(removed),
        ...[cost, cost - asPosted.zones[name].cost].map(millions),
        ...[othersCost, othersCost - asPosted.zones[name].othersCost].map(millions),
      ]),
    ],
  ];
  const title = `${auction.year}: ${describeChanges(changes)}. All in UCAP.`.replaceAll('\u00a0', ' ');
  return `${[title, ...blocks.map(columns)].join('\n\n')}\n`;
}

function csv({ zones, prices }: AuctionOutcome, auction: PostedAuction): string {
  const rows = auction.zones.map(({ name, area }) => [name, area, prices[area], ...Object.values(zones[name])]);
  const heading = ['zone', 'area', 'price', ...Object.keys(Object.values(zones)[0])];
  return [heading, ...rows].map((row) => `${row.join(',')}\n`).join('');
}

const FORMATS = { table, csv, json: (outcome: AuctionOutcome): string => `${JSON.stringify(outcome, null, 2)}\n` };

/** `reclear`: clears the auction that a calibration records. */
export async function run(options: Options): Promise<void> {
  const { calibration, warnings } = loadCalibration(options);
  const { auction } = calibration;
  if (!auction) {
    throw new InputError({
      place: calibrationPath(options).name,
      cause: 'This calibration records no auction with areas and zones.',
      fix: 'Name a year that does with --calibration content/years/YEAR.yaml, or import one with: import pjm PLANNING.xlsx --results RESULTS.xlsx --out FILE',
    });
  }
  const changes = readChanges(options, auction);
  warn(warnings);
  const { area, error } = worstArea(auction, clearAuction(auction));
  if (error > LARGEST_PRICE_ERROR) {
    const miss = formatAmount(error, { unit: '$/MW-day' });
    tell(`Warning: with no changes ${area.name} clears ${miss} from its posted price. Check its figures.`);
  }
  if (changes.removedShare && totalLargeLoad(auction) === 0)
    tell(`Warning: no zone has any large load in ${auction.year}, so a share of it is nothing.`);
  await print(FORMATS[options.format](clearAuction(auction, changes), auction, changes));
}
