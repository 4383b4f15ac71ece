import { defineTable, mention, say, type ColumnPlan, type Lab, type Phrase } from 'capacity-report/exhibits';
import { clearedInUcap, quotedBasis, quotedPrice, statedInput } from '../../economics/analysis/bills.ts';
import { yearName } from '../../economics/analysis/years.ts';
import { postedCost } from '../../economics/auction/posted.ts';
import { BILLION } from '../../economics/calibration/zones/figures.ts';
import { daysIn } from '../../economics/calibration/zones/posted-auction.ts';
import { demandCurve } from '../../economics/model/curves.ts';
import type { Market } from '../../economics/model/economy.ts';
import { yearRows } from '../year-plans.ts';

function priceColumn(
  id: string,
  label: string,
  formula: string,
  read: (market: Market, lab: Lab) => number | null,
): ColumnPlan<Lab> {
  return {
    id,
    label,
    group: 'Prices, in UCAP',
    unit: '$/MW-day',
    formula: `${formula}, × 12/365, over the reference resource factor`,
    value(lab) {
      const price = read(lab.economy.markets[0], lab);
      return price === null || quotedBasis(lab) !== 'UCAP' ? null : quotedPrice(lab, price);
    },
  };
}

/** In dollars a year. Without its areas, a year has only the region's price to go by. */
function auctionCost(lab: Lab): number | null {
  if (lab.calibration.auction) return postedCost(lab.calibration.auction);
  const [price, cleared] = [statedInput(lab, 'auction_price'), clearedInUcap(lab)];
  return price === null || cleared === null ? null : quotedPrice(lab, price) * cleared * daysIn(lab.year?.id ?? '');
}

export default defineTable<Lab>({
  id: 'auctions',
  title: 'Where each auction stood',
  needs: 'years',
  plan: (lab) => ({
    stub: 'Delivery year',
    assumptions: 'Our extension. Each year has its own calibration.',
    notes: [
      lab.years.every(({ calibration }) => calibration.auction)
        ? 'Prices are the whole region’s. The cost includes any area that cleared higher.'
        : 'Prices are the whole region’s. In a year that records no areas, the cost leaves out any that cleared higher.',
      'Nothing here is solved: the price on our curve is read off at the capacity shown.',
    ],
    rows: yearRows(lab),
    columns: [
      {
        id: 'position',
        label: 'Capacity as a share of the requirement',
        unit: '%',
        formula: 'E / R',
        value: ({ economy: { markets } }) => (100 * markets[0].existingCapacity) / markets[0].requirement,
      },
      priceColumn('net-cone', 'Net CONE', 'Net CONE', ({ netCone }) => netCone),
      priceColumn('cap', 'Cap', 'The first price of the demand curve', (market) => market.demandCurve[0].price),
      priceColumn('actual-price', 'Auction', 'The auction’s recorded price', (_, year) =>
        statedInput(year, 'auction_price'),
      ),
      priceColumn('curve-price', 'Our curve', 'The demand curve at existing capacity', (market) =>
        demandCurve(market, 'vrr').valueAt(market.existingCapacity),
      ),
      {
        id: 'cleared',
        label: 'Cleared, in UCAP',
        unit: 'MW',
        formula: 'The auction’s recorded MW × the pool factor',
        value: clearedInUcap,
      },
      {
        id: 'cost',
        label: 'Cost',
        unit: '$B/year',
        formula: 'Over all areas, (its posted price − its parent’s) × the MW cleared in it × the days of the year',
        value(year) {
          const cost = auctionCost(year);
          return cost === null ? null : cost / BILLION;
        },
      },
    ],
  }),
  caption(results) {
    const position = say`In ${yearName(results.year('latest'))}, capacity covers ${mention(results, 'auctions/@latest/position')} of the requirement`;
    // A price at the cap is an input, so only one below it tests the curve.
    const tested = results.years.findLast(
      ({ id }) => results.at(`auctions/${id}/actual-price`) < results.at(`auctions/${id}/cap`),
    );
    if (!tested) return say`${position}.`;
    const price = (column: string): Phrase => [mention(results, `auctions/${tested.id}/${column}`, { round: false })];
    return say`${position}. The last auction to clear below its cap, for ${yearName(tested)}, did so at ${price('actual-price')}, and
      our curve gives ${price('curve-price')}.`;
  },
});
