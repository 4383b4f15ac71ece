// What was posted, to set beside an auction that is cleared again.
import { greatest } from 'd3-array';
import type { Area, PostedAuction } from '../calibration/zones/posted-auction.ts';
import type { AuctionOutcome } from './clear.ts';

export { postedCost } from '../calibration/zones/posted-auction.ts';

/** How far from its posted price, in $/MW-day, an area may clear before its figures are in doubt. */
export const LARGEST_PRICE_ERROR = 0.1;

/** The area whose price in an outcome is farthest from its posted one. */
export function worstArea({ areas }: PostedAuction, { prices }: AuctionOutcome): { area: Area; error: number } {
  const errors = areas.map((area) => ({ area, error: Math.abs(prices[area.name] - area.price) }));
  return greatest(errors, ({ error }) => error) ?? errors[0];
}

/** The whole region's posted price, in $/MW-day. */
export function postedPrice({ areas }: PostedAuction): number {
  return areas[0].price;
}
