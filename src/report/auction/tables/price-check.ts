import { defineTable, mention, say, type Lab } from 'capacity-report/exhibits';
import { greatest } from 'd3-array';
import { markedYear, yearName, zonedYears } from '../../../economics/study/years.ts';
import { auctionOf, reclear } from '../../../economics/auction/large-load.ts';
import { placeId } from '../../../economics/auction/zone-bills.ts';
import type { Area } from '../../../economics/calibration/zones/posted-auction.ts';
import { AUCTIONS_SETTING } from '../auction-plans.ts';

export default defineTable<{ year: Lab; area: Area }>({
  id: 'price-check',
  title: 'The posted prices, and what our rule gives for them',
  needs: 'zones',
  plan: (lab) => ({
    stub: 'Year and area',
    assumptions: `${AUCTIONS_SETTING} An area that is not shown has the price of the one around it.`,
    rows: zonedYears(lab.years).flatMap((year) => {
      const { areas } = year.calibration.auction;
      return areas
        .filter(({ price, parent }) => price !== areas.find(({ name }) => name === parent)?.price)
        .map((area) => ({
          id: `${year.id}-${placeId(area)}`,
          label: `${markedYear(year)}, ${area.parent ? area.name : 'the whole region'}`,
          of: { year: lab.inYear(year.id), area },
        }));
    }),
    columns: [
      { id: 'posted', label: 'Posted', unit: '$/MW-day', formula: 'As posted', value: ({ area }) => area.price },
      {
        id: 'ours',
        label: 'Cleared again',
        unit: '$/MW-day',
        formula: 'The higher of its parent’s price and its own curve’s, held within the collar',
        value: ({ year, area }) => reclear(year).prices[area.name],
      },
      {
        id: 'test',
        label: 'Is it a test?',
        value({ year, area }) {
          const { cap = area.curve?.[0].price, floor } = auctionOf(year);
          if (area.price === cap) return 'Weak: at the cap';
          return area.price === floor ? 'Weak: at the floor' : 'Yes';
        },
      },
    ],
  }),
  caption(results) {
    const miss = ({ id }: { id: string }): string => `data-center-cost/${id}/price-error`;
    const years = zonedYears(results.years);
    const worst = greatest(years, (year) => results.at(miss(year))) ?? years[0];
    return say`Over all areas the largest miss is ${mention(results, miss(worst), { round: false })}, for ${yearName(worst)}.`;
  },
});
