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

/** What a zone paid, in dollars a year: PJM's figure, or else ours. */
export function zoneBill(auction: PostedAuction, zone: Zone, asCleared: AuctionOutcome): number {
  return postedBill(auction, zone) ?? asCleared.zones[zone.name].cost;
}

/** A month's capacity charge in a zone, in dollars for each kW of obligation. */
export function monthlyRate(auction: PostedAuction, zone: Zone, asCleared: AuctionOutcome): number {
  const obligation = zone.obligation || (asCleared.cleared * zone.peak) / sum(auction.zones, ({ peak }) => peak);
  const bill = zoneBill(auction, zone, asCleared);
  return bill && bill / obligation / 1000 / 12;
}

/**
 * By what share of itself a customer's charge changes from one outcome to another. Every charge, a home's or a
 * business's, moves in proportion to its zone's cost for each MW of peak load.
 */
export function chargeGrowth({ name }: Zone, before: AuctionOutcome, after: AuctionOutcome): number {
  const [was, is] = [before, after].map(({ zones }) => zones[name].cost / zones[name].peak);
  return was && is / was - 1;
}

/** What some changes save in a month, in dollars for each kW of obligation in a zone. */
export function rateSaved(
  auction: PostedAuction,
  zone: Zone,
  asCleared: AuctionOutcome,
  changed: AuctionOutcome,
): number {
  return -monthlyRate(auction, zone, asCleared) * chargeGrowth(zone, asCleared, changed);
}

/** The peak load of a zone's other customers, in MW. */
export function othersPeak({ peak, largeLoad = 0 }: Zone): number {
  return peak - largeLoad;
}

/** The average of a figure over the zones, weighted by their other customers' peak load. */
export function regionAverage({ zones }: PostedAuction, figure: (zone: Zone) => number): number {
  return sum(zones, (zone) => othersPeak(zone) * figure(zone)) / sum(zones, othersPeak);
}
