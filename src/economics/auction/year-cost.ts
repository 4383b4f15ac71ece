import { clearedInUcap, quotedPrice, statedInput } from '../paper/bills.ts';
import type { Lab } from '../study/lab.ts';
import { BILLION } from '../calibration/zones/figures.ts';
import { daysIn } from '../calibration/zones/posted-auction.ts';
import { postedCost } from './posted.ts';

/** What a year's auction cost as posted, in $ billion. Without its areas, a year has only the region's price to go by. */
export function yearCost(lab: Lab): number | null {
  if (lab.calibration.auction) return postedCost(lab.calibration.auction) / BILLION;
  const price = statedInput(lab, 'auction_price');
  const cleared = clearedInUcap(lab);
  if (price === null || cleared === null) return null;
  return (quotedPrice(lab, price) * cleared * daysIn(lab.year?.id ?? '')) / BILLION;
}
