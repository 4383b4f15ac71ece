// The years of the study's outlook. They are kept apart from `Year`s, so that nothing can take one for a result.
import { totalLargeLoad } from '../calibration/zones/posted-auction.ts';
import type { OutlookYear, Study } from './study.ts';
import { hasLargeLoad, zonedYears, type Year, type ZonedYear } from './years.ts';

interface Inputs {
  study: Study;
  years: readonly Year[];
}

/** The years that give the region's peak, the earliest first. There are none unless the latest with zones does. */
export function peakYears(years: readonly Year[]): ZonedYear[] {
  const hasPeak = ({ calibration }: ZonedYear): boolean => calibration.auction.regionPeak !== undefined;
  const zoned = zonedYears(years);
  return zoned.slice(-1).some(hasPeak) ? zoned.filter(hasPeak) : [];
}

/**
 * The outlook's years that come after all those in content/years. Their growth is added to the latest auction's large
 * load, so that auction must have some, and a peak that would leave it with less than none is passed over.
 */
export function yearsAhead({ study, years }: Inputs): OutlookYear[] {
  const base = peakYears(years).at(-1);
  if (!base || !hasLargeLoad(base)) return [];
  const { auction } = base.calibration;
  const lowestPeak = (auction.regionPeak ?? 0) - totalLargeLoad(auction);
  return (study.outlook ?? []).filter(({ id, peak }) => years.every((year) => year.id < id) && peak >= lowestPeak);
}

/** Those that the text singles out. `next` is the first, and `ahead` the first with no cap, or else the last. */
export function namedYearsAhead(inputs: Inputs): Record<string, OutlookYear> {
  const all = yearsAhead(inputs);
  if (all.length === 0) return {};
  return { next: all[0], ahead: all.find(({ cap }) => cap === undefined) ?? all[all.length - 1] };
}
