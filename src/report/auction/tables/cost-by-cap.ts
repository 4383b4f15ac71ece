import { defineTable, mention, movement, say, type ColumnPlan, type RowPlan } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { yearName } from '../../../economics/study/years.ts';
import { regionPrice, type AuctionOutcome } from '../../../economics/auction/clear.ts';
import { canMoveCollar, cappedAt, hasCollar } from '../../../economics/auction/curves.ts';
import { auctionOf, NO_COLLAR, reclear, zonedLab } from '../../../economics/auction/large-load.ts';
import { postedCost, postedPrice } from '../../../economics/auction/posted.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import type { AuctionChanges } from '../../../economics/calibration/zones/posted-auction.ts';
import { formatAmount, formatList } from '../../../support/format.ts';
import { auctionSetting, SUPPLY_CASES, WITHDRAWAL_NOTE } from '../auction-plans.ts';

/** In $/MW-day. */
const CAPS = [200, 300, 400, 500, 600];

const dollars = (price: number): string => formatAmount(price, { unit: '$/MW-day', decimals: 0 });

/** Names the areas that clear above the region, since they add to the cost and not to the price shown. */
function higherAreasNote(when: string, outcome: AuctionOutcome): string[] {
  const higher = Object.entries(outcome.prices).filter(([, price]) => price > regionPrice(outcome));
  const list = formatList(higher.map(([area, price]) => `${area} at ${dollars(price)}`));
  return list ? [`${when}, the cost includes ${list}.`] : [];
}

export default defineTable<AuctionChanges>({
  id: 'cost-by-cap',
  title: 'The auction’s cost at each level of the cap',
  needs: 'zones',
  plan(base) {
    const lab = zonedLab(base);
    const auction = auctionOf(lab);
    const movable = canMoveCollar(auction);
    const posted = { id: 'posted', label: auction.cap ? `${dollars(auction.cap)}, as posted` : 'As posted', of: {} };
    const others = CAPS.map((cap) => ({ id: `cap-${cap}`, label: dollars(cap), of: cappedAt(auction, cap) }));
    const rows: RowPlan<AuctionChanges>[] = [
      ...sort([posted, ...others], ({ of }: RowPlan<AuctionChanges>) => of.cap ?? auction.cap ?? Infinity),
      { id: 'none', label: 'No collar', of: NO_COLLAR },
    ];
    const measured =
      (measure: (outcome: AuctionOutcome) => number, elasticity: number, asPosted?: number) =>
      (changes: AuctionChanges): number | null => {
        if (changes === posted.of) return asPosted ?? measure(reclear(lab, changes, elasticity));
        return movable ? measure(reclear(lab, changes, elasticity)) : null;
      };
    return {
      stub: 'Cap',
      assumptions: `${auctionSetting(lab)} ${WITHDRAWAL_NOTE}`,
      notes: [
        movable
          ? 'Nothing more is offered above the posted price, so a higher cap buys no capacity here. A negative shortfall is spare capacity.'
          : 'This year’s curves follow no rule that we know, so we cannot move its cap.',
        ...higherAreasNote('As posted', reclear(lab)),
        ...(movable && hasCollar(auction) ? higherAreasNote('With no collar', reclear(lab, NO_COLLAR)) : []),
      ],
      rows: rows.map((row) => ({
        ...row,
        dataOnly: row !== posted && (!movable || (row.id === 'none' && !auction.cap && !auction.floor)),
      })),
      columns: SUPPLY_CASES.flatMap(({ suffix, label: group, elasticity }): ColumnPlan<AuctionChanges>[] => [
        {
          id: `price${suffix}`,
          group,
          label: 'Region’s price',
          unit: '$/MW-day',
          formula: 'The whole region’s price',
          value: measured(regionPrice, elasticity, postedPrice(auction)),
        },
        {
          id: `cost${suffix}`,
          group,
          label: 'Cost',
          unit: '$B/year',
          formula: 'Over all areas, (its price − its parent’s) × the supply inside it × the days of the year',
          value: measured(({ cost }) => cost / BILLION, elasticity, postedCost(auction) / BILLION),
        },
        {
          id: `short${suffix}`,
          group,
          label: 'Short by',
          unit: 'MW',
          formula: 'The region’s requirement − its supply',
          value: measured(({ short }) => short, elasticity),
        },
      ]),
    };
  },
  caption(results) {
    const year = yearName(results.year('zoned'));
    return Number.isNaN(results.at('data-center-cost/@zoned/collar-saved'))
      ? say`As posted, the auction for ${year} cost ${mention(results, 'cost-by-cap/posted/cost')}.`
      : say`Without its collar, the cost of ${year} ${movement(results, 'cost-by-cap/posted/cost', 'cost-by-cap/none/cost')}.`;
  },
});
