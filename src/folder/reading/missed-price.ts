import { clearAuction } from '../../economics/auction/clear.ts';
import { LARGEST_PRICE_ERROR, worstArea } from '../../economics/auction/posted.ts';
import type { Year } from '../../economics/study/years.ts';
import type { Problem } from '../../support/errors.ts';
import { formatAmount } from '../../support/format.ts';

const dollars = (price: number): string => formatAmount(price, { unit: '$/MW-day', decimals: 2 });

/** A problem if a year's auction, cleared again with no change, misses a posted price. All that is built on it is then wrong. */
export function missedPrice({ id, calibration: { auction } }: Year): Problem[] {
  if (!auction) return [];
  const outcome = clearAuction(auction);
  const { area, error } = worstArea(auction, outcome);
  if (error <= LARGEST_PRICE_ERROR) return [];
  return [
    {
      place: `content/years/${id}.yaml`,
      key: `auction.areas.${area.name}`,
      cause: `${auction.year} does not give back its own prices: ${area.name} clears at ${dollars(outcome.prices[area.name])}, and ${dollars(area.price)} was posted.`,
      fix: 'Check that its MW, requirement, import limit and curve, and those of the areas around it, are all this year’s.',
    },
  ];
}
