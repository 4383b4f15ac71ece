import { greatest, least } from 'd3-array';
import { marketKey, secondHandInputs, type Calibration } from '../calibration/calibration.ts';
import { totalLargeLoad, type PostedAuction } from '../calibration/zones/posted-auction.ts';
import { parseDeliveryYear } from '../calibration/zones/read-figures.ts';
import { economyOf, type Market } from '../model/economy.ts';

/** The calibration of one delivery year, from content/years/. */
export interface Year {
  /** "2027-28", as in the name of its file. */
  id: string;
  calibration: Calibration;
}

/** A year whose calibration records its auction's areas and zones. */
export interface ZonedYear extends Year {
  calibration: Calibration & { auction: PostedAuction };
}

/** The years that have zones, the earliest first. */
export function zonedYears(years: readonly Year[]): ZonedYear[] {
  return years.filter((year): year is ZonedYear => year.calibration.auction !== undefined);
}

/** Whether any zone of a year's auction, or of a lab's, has large load. */
export function hasLargeLoad({ calibration: { auction } }: { calibration: Calibration }): boolean {
  return auction !== undefined && totalLargeLoad(auction) > 0;
}

/** Whether a year records enough of its auction's results to give the cost. */
export function hasResults({ calibration: { auction, inputs, markets } }: Year): boolean {
  const needed = ['auction_price', 'auction_cleared', 'pool_factor', 'reference_resource_factor'];
  return auction !== undefined || needed.every((name) => Object.hasOwn(inputs, marketKey(markets[0], name)));
}

/** A delivery year as its file in content/years is named: "2028-29". Throws `BadValue`. */
export const parseYearId = (text: string): string => parseDeliveryYear(text).replace('/', '-');

/** "2027/28" */
export function yearName({ id }: Pick<Year, 'id'>): string {
  return id.replace('-', '/');
}

/** The name of the delivery year that follows one. */
export function nextYearName({ id }: Pick<Year, 'id'>): string {
  const start = parseInt(id) + 1;
  return `${start}/${String(start + 1).slice(2)}`;
}

/** Whether any of a calibration's inputs, or of its auction's areas and zones, was not read from its source. */
export function isSecondHand(calibration: Calibration): boolean {
  const { auction } = calibration;
  const posted = auction ? [auction, ...auction.areas, ...auction.zones] : [];
  return secondHandInputs(calibration).length > 0 || posted.some(({ secondHand }) => secondHand);
}

/** A year's name with the warning that must go wherever its results do. */
export function yearLabel(year: Year): string {
  return yearName(year) + (isSecondHand(year.calibration) ? ' (second-hand inputs)' : '');
}

/** Marks what rests on inputs that we could not check. */
export const DAGGER = '†';

/** A year's name for a table or a chart, with a dagger if some of its inputs are unchecked. */
export function markedYear(year: Year): string {
  return yearName(year) + (isSecondHand(year.calibration) ? DAGGER : '');
}

/** The year whose requirement is nearest to a calibration's, the latest among equals. */
export function nearestYear(years: readonly Year[], calibration: Calibration): Year | undefined {
  const requirement = (own: Calibration): number => economyOf(own).markets[0].requirement;
  return least(years.toReversed(), (year) => Math.abs(requirement(year.calibration) - requirement(calibration)));
}

/**
 * The years that the text singles out, by its names for them. `cliff` has the lowest cap for its Net CONE, `auctioned`
 * is the latest with results, `zoned` with zones, and `unchecked` with second-hand inputs. `estimated` is the first
 * that lists large load.
 */
export function namedYears(years: readonly Year[]): Record<string, Year> {
  if (years.length === 0) return {};
  const market = ({ calibration }: Year): Market => economyOf(calibration).markets[0];
  const cover = (year: Year): number => market(year).existingCapacity / market(year).requirement;
  const headroom = (year: Year): number => market(year).demandCurve[0].price / market(year).netCone;
  const zoned = zonedYears(years).at(-1);
  const auctioned = years.findLast(hasResults);
  const estimated = years.find(hasLargeLoad);
  const unchecked = years.findLast(({ calibration }) => isSecondHand(calibration));
  return {
    earliest: years[0],
    latest: years[years.length - 1],
    fullest: greatest(years, cover) as Year,
    shortest: least(years, cover) as Year,
    cliff: least(years, headroom) as Year,
    ...(auctioned && { auctioned }),
    ...(estimated && { estimated }),
    ...(unchecked && { unchecked }),
    ...(zoned && { zoned }),
  };
}
