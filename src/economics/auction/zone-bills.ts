// A zone's bill, and a household's. Levels are PJM's where it posted them, and only changes come from clearing again.
import { sum } from '../../support/numeric.ts';
import { daysIn, plainName, type PostedAuction, type Zone } from '../calibration/zones/posted-auction.ts';
import type { AuctionOutcome } from './clear.ts';

/** The name of a zone or an area in addresses, as `dom`. */
export function placeId({ name }: { name: string }): string {
  return name.toLowerCase().replace(/[^a-z\d]+/g, '-');
}

/** "Dominion (DOM)" */
export function zoneLabel({ name, utility }: Zone): string {
  return utility && plainName(utility) !== plainName(name) ? `${utility} (${name})` : (utility ?? name);
}

/** What a zone paid by PJM's own figures, in dollars a year, if it posted them. */
export function postedBill({ year }: PostedAuction, { obligation, netLoadPrice }: Zone): number | undefined {
  return obligation && netLoadPrice !== undefined ? obligation * netLoadPrice * daysIn(year) : undefined;
}

/** A month's capacity charge in a zone, in dollars for each kW of obligation. */
export function monthlyRate(auction: PostedAuction, zone: Zone, asCleared: AuctionOutcome): number {
  const obligation = zone.obligation || (asCleared.cleared * zone.peak) / sum(auction.zones, ({ peak }) => peak);
  const bill = postedBill(auction, zone) ?? asCleared.zones[zone.name].cost;
  return bill && bill / obligation / 1000 / 12;
}

/** The same after some changes. It moves in proportion to the zone's cost for each MW of peak load. */
export function changedRate(
  auction: PostedAuction,
  zone: Zone,
  asCleared: AuctionOutcome,
  changed: AuctionOutcome,
): number {
  const [before, after] = [asCleared, changed].map(({ zones }) => zones[zone.name].cost / zones[zone.name].peak);
  return before > 0 ? (monthlyRate(auction, zone, asCleared) * after) / before : 0;
}

/** What some changes save in a month, in dollars for each kW of obligation in a zone. */
export function rateSaved(
  auction: PostedAuction,
  zone: Zone,
  asCleared: AuctionOutcome,
  changed: AuctionOutcome,
): number {
  return monthlyRate(auction, zone, asCleared) - changedRate(auction, zone, asCleared, changed);
}

/** The peak load of a zone's other customers, in MW. */
export function othersPeak({ peak, largeLoad = 0 }: Zone): number {
  return peak - largeLoad;
}

/** The average of a figure over the zones, weighted by their other customers' peak load. */
export function regionAverage({ zones }: PostedAuction, figure: (zone: Zone) => number): number {
  return sum(zones, (zone) => othersPeak(zone) * figure(zone)) / sum(zones, othersPeak);
}
