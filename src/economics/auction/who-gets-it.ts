// Who pays what the large load adds to an auction's cost, and who is paid it.
import { sum } from '../../support/numeric.ts';
import { childrenOf, daysIn, type Area, type PostedAuction } from '../calibration/zones/posted-auction.ts';
import type { AuctionOutcome } from './clear.ts';

/** What the large load adds, in dollars a year. The first two are paid, and come to the same as the next two. */
export interface MoneySplit {
  othersPay: number;
  dataCentersPay: number;
  /** What the supply that would otherwise withdraw asks to stay: the area under the assumed supply curve. */
  plantsCost: number;
  ownersGain: number;
  /** The part of that gain which is a higher price for supply that would have stayed anyway. */
  stayersGain: number;
}

/** Splits the difference between an auction as it cleared and without its large load, both at this `elasticity`, ε. */
export function splitAddedCost(
  auction: PostedAuction,
  asCleared: AuctionOutcome,
  without: AuctionOutcome,
  elasticity: number,
): MoneySplit {
  /** A year's total over the areas, of an amount a day for each MW that cleared in an area and in none inside it. */
  const overAreas = (perMegawatt: (area: Area) => number): number =>
    daysIn(auction.year) *
    sum(auction.areas, (area) => {
      const ownCleared = area.cleared - sum(childrenOf(auction, area), ({ cleared }) => cleared);
      return ownCleared * perMegawatt(area);
    });
  const shareOffered = ({ name, price }: Area, { prices }: AuctionOutcome): number =>
    prices[name] < price ? (prices[name] / price) ** elasticity : 1;
  // The integral of the price asked, from no supply to what is offered.
  const asked = (area: Area, outcome: AuctionOutcome): number =>
    (Math.min(area.price, outcome.prices[area.name]) * shareOffered(area, outcome) * elasticity) / (1 + elasticity);

  const othersPay = asCleared.othersCost - without.othersCost;
  const dataCentersPay = asCleared.cost - asCleared.othersCost;
  const plantsCost = overAreas((area) => asked(area, asCleared) - asked(area, without));
  return {
    othersPay,
    dataCentersPay,
    plantsCost,
    ownersGain: othersPay + dataCentersPay - plantsCost,
    stayersGain: overAreas(
      (area) => shareOffered(area, without) * (asCleared.prices[area.name] - without.prices[area.name]),
    ),
  };
}
