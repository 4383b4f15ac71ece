import { defineTable, mention, say, type ColumnPlan } from 'capacity-report/exhibits';
import { hasLargeLoad, yearName } from '../../../economics/study/years.ts';
import { auctionOf, reclear, WITHOUT_LARGE_LOAD, zonedLab } from '../../../economics/auction/large-load.ts';
import { placeId } from '../../../economics/auction/zone-bills.ts';
import type { Area } from '../../../economics/calibration/zones/posted-auction.ts';
import { auctionSetting, NO_ESTIMATE, SUPPLY_CASES, WITHDRAWAL_NOTE } from '../auction-plans.ts';

const PRICE = {
  unit: '$/MW-day',
  formula: 'The higher of its parent’s price and its own curve’s, held within the collar',
} as const;

export default defineTable<Area>({
  id: 'area-prices',
  title: 'Each area’s price, with the large load and without it',
  needs: 'zones',
  plan(base) {
    const lab = zonedLab(base);
    return {
      stub: 'Area',
      assumptions: `${auctionSetting(lab)} ${WITHDRAWAL_NOTE}`,
      rows: auctionOf(lab).areas.map((area) => ({
        id: placeId(area),
        label: area.parent ? `${area.name}, in ${area.parent}` : `${area.name}, the whole region`,
        of: area,
      })),
      columns: [
        { ...PRICE, id: 'posted', label: 'Posted', formula: 'As posted', value: ({ price }) => price },
        { ...PRICE, id: 'ours', label: 'Cleared again', value: ({ name }) => reclear(lab).prices[name] },
        ...SUPPLY_CASES.map(({ suffix, label, elasticity }): ColumnPlan<Area> => ({
          ...PRICE,
          ...NO_ESTIMATE,
          id: `without${suffix}`,
          group: 'Without the large load',
          label,
          dataOnly: !hasLargeLoad(lab),
          value: ({ name }) => (hasLargeLoad(lab) ? reclear(lab, WITHOUT_LARGE_LOAD, elasticity).prices[name] : null),
        })),
      ],
    };
  },
  caption(results) {
    const row = 'data-center-cost/@zoned';
    const without = Number.isNaN(results.at(`${row}/price-without`))
      ? ''
      : say` Without the large load, and with every plant staying, it is ${mention(results, `${row}/price-without`)}.`;
    return say`The whole region’s price for ${yearName(results.year('zoned'))} is ${mention(results, `${row}/price`)}.${without}`;
  },
});
