// What should differ from one year's file to the next and does not, and what should stay and does not.
import { placeId } from '../../../economics/auction/zone-bills.ts';
import { marketKey } from '../../../economics/calibration/calibration.ts';
import * as figures from '../../../economics/calibration/zones/figures.ts';
import { plainName, type MonitorRun, type Zone } from '../../../economics/calibration/zones/posted-auction.ts';
import { yearName, type Year, type ZonedYear } from '../../../economics/study/years.ts';
import { formatCount, formatList } from '../../../support/format.ts';
import type { Fault } from './limits.ts';

// A cap holds prices level from year to year, and the same few MW of demand respond to price in each.
const MAY_REPEAT = ['cap', 'floor', 'price', 'responsive_demand'];
/** A figure with this many digits does not come up twice by chance. */
const TELLING_DIGITS = 5;

type Place = { name: string } & object;

const figureOf = (owner: object | undefined, name: string): unknown => (owner as Record<string, unknown>)?.[name];
const changing = (specs: Record<string, figures.FigureSpec>): [string, figures.FigureSpec][] =>
  Object.entries(specs).filter(([, { key }]) => !MAY_REPEAT.includes(key));

/** The figures that areas or zones repeat. One with few digits counts only if most places repeat theirs. */
function repeatedIn(noun: string, specs: Record<string, figures.FigureSpec>, now: Place[], before: Place[]): string[] {
  const earlier = new Map(before.map((place) => [plainName(place.name), place]));
  return changing(specs).flatMap(([name, { key }]) => {
    const given = now.filter((place) => figureOf(place, name));
    const same = given.filter((place) => figureOf(place, name) === figureOf(earlier.get(plainName(place.name)), name));
    const isTelling = (place: Place): boolean =>
      String(figureOf(place, name)).replace(/\.|0+$/g, '').length >= TELLING_DIGITS;
    const copied = same.length > given.length / 2 ? same : same.filter(isTelling);
    if (copied.length === 0) return [];
    return `the ${key} of ${copied.length > 3 ? formatCount(copied.length, noun) : formatList(copied.map((own) => own.name))}`;
  });
}

/** Signs that a year was copied from the one before it, and not all of it was typed over. */
export function copiedFigures({ calibration }: Year, earlier: Year): Fault[] {
  const [now, before, named] = [calibration.auction, earlier.calibration.auction, yearName(earlier)];
  const keys = ['requirement', 'net_cone', 'auction_cleared'].map((name) => marketKey(calibration.markets[0], name));
  const repeated = [
    ...(calibration.name.includes(named) && calibration.name === earlier.calibration.name ? ['name'] : []),
    ...keys.filter(
      (key) => calibration.inputs[key] && calibration.inputs[key].value === earlier.calibration.inputs[key]?.value,
    ),
  ];
  if (now && before) {
    const own = changing(figures.AUCTION_FIGURES).filter(
      ([name]) => figureOf(now, name) && figureOf(now, name) === figureOf(before, name),
    );
    repeated.push(
      ...(now.source?.includes(named) && now.source === before.source ? ['auction.source'] : []),
      ...own.map(([, { key }]) => `auction.${key}`),
      ...repeatedIn('area', figures.AREA_FIGURES, now.areas, before.areas),
      ...repeatedIn('zone', figures.ZONE_FIGURES, now.zones, before.zones),
    );
  }
  if (repeated.length === 0) return [];
  const cause = `These are the same as in ${named}, as if copied: ${repeated.join('; ')}.`;
  return [{ key: '', cause, fix: 'They are used as written. Type this year’s over them.' }];
}

/** The monitor's runs that repeat a figure of another year's. */
export function copiedRuns({ calibration }: Year, others: Year[]): Fault[] {
  const repeats = (run: MonitorRun, other: MonitorRun): boolean =>
    run.loadRemoved === other.loadRemoved || (run.added ?? run.cost) === (other.added ?? other.cost);
  const runs = calibration.auction?.monitorRuns ?? [];
  const from = others.findLast((year) =>
    year.calibration.auction?.monitorRuns?.some((other) => runs.some((run) => repeats(run, other))),
  );
  if (!from) return [];
  const cause = `A run has the same figure as one for ${yearName(from)}, and is credited to the monitor for this year too.`;
  return [{ key: 'auction.monitor', cause, fix: 'Remove it until the monitor publishes this year’s.' }];
}

/** The zones of the year before that a year lacks, as it does when one is spelled another way. */
export function lostZones(year: ZonedYear, earlier: ZonedYear): Fault[] {
  const [now, before] = [year, earlier].map(({ calibration }) => calibration.auction.zones);
  const notIn = (zones: Zone[], others: Zone[]): string[] =>
    zones.filter((zone) => !others.map(placeId).includes(placeId(zone))).map(({ name }) => name);
  const [lost, gained] = [notIn(before, now), notIn(now, before)];
  if (lost.length === 0) return [];
  const instead = gained.length > 0 ? `, and has ${formatList(gained)}` : '';
  return [
    {
      key: gained.length > 0 ? `auction.zones.${gained[0]}` : 'auction.zones',
      cause: `This year lacks ${formatList(lost)} of ${yearName(earlier)}${instead}. A zone’s page and rows go by its name.`,
      fix: 'Spell each zone the same way in every year, and in content/zone-homes.csv.',
    },
  ];
}
