import { defineTable, mention, range, say } from 'capacity-report/exhibits';
import { hasLargeLoad, markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { homeSettings, IMPORT_CASES } from '../../../economics/auction/homes.ts';
import { auctionOf, reclear, zonedLab } from '../../../economics/auction/large-load.ts';
import { zoneBill } from '../../../economics/auction/zone-bills.ts';
import { totalLargeLoad, type Zone } from '../../../economics/calibration/zones/posted-auction.ts';
import { sum } from '../../../support/numeric.ts';
import { NO_ESTIMATE } from '../auction-plans.ts';
import {
  chargeColumn,
  homeRows,
  homeSetting,
  markOwnPlants,
  OWN_PLANTS_NOTE,
  partColumns,
  REGION_ROW,
  type HomeRow,
} from '../home-plans.ts';

export default defineTable<HomeRow>({
  id: 'homes',
  title: 'What capacity costs an average home, zone by zone',
  needs: 'homes',
  plan(base) {
    const lab = zonedLab(base);
    const auction = auctionOf(lab);
    const { regionUse } = homeSettings(lab);
    const bill = (zone: Zone): number => zoneBill(auction, zone, reclear(lab));
    const marked = (state: string): string => markOwnPlants(lab, state);
    return {
      stub: 'Zone',
      assumptions: `For ${markedYear(lab.year as Year)}. ${homeSetting(lab)}`,
      notes: [OWN_PLANTS_NOTE],
      rows: [REGION_ROW, ...homeRows(lab)],
      columns: [
        ...partColumns(lab, { id: 'added', group: 'New data centers’ part' }),
        { ...chargeColumn(lab, 'charge'), label: 'Whole charge' },
        {
          ...NO_ESTIMATE,
          id: 'load-share',
          group: 'The zone’s share of',
          label: 'New data centers',
          unit: '%',
          formula: 'The zone’s large load / that of all zones',
          value(home) {
            const total = totalLargeLoad(auction);
            return hasLargeLoad(lab) ? (100 * (home ? (home.latest.largeLoad ?? 0) : total)) / total : null;
          },
        },
        {
          id: 'bill-share',
          group: 'The zone’s share of',
          label: 'The bill',
          unit: '%',
          formula: 'The zone’s bill / that of all zones',
          value: (home) => (home ? bill(home.latest) && (100 * bill(home.latest)) / sum(auction.zones, bill) : 100),
        },
        { id: 'states', label: 'States', value: (home) => home?.states.map(marked).join(' ') ?? 'All' },
        {
          id: 'use',
          label: 'A home’s use in a month',
          unit: 'kWh',
          dataOnly: true,
          formula: 'An input',
          value: (home) => home?.use ?? regionUse,
        },
        {
          id: 'price',
          label: 'The zone’s price',
          unit: '$/MW-day',
          dataOnly: true,
          formula: 'An input',
          value: (home) => (auction.areas.find(({ name }) => name === home?.latest.area) ?? auction.areas[0]).price,
        },
        ...partColumns(lab, { id: 'limited', group: 'Their part with import limits as posted', dataOnly: true }, [
          IMPORT_CASES.posted,
        ]),
        ...partColumns(lab, { id: 'unlimited', group: 'Their part with no import limits', dataOnly: true }, [
          IMPORT_CASES.none,
        ]),
      ],
    };
  },
  caption(results) {
    const charge = say`For ${yearName(results.year('zoned'))} the region’s average home is charged ${mention(results, 'homes/region/charge')}.`;
    return results.at('homes/region/added-low') > 0
      ? say`${charge} New data centers account for ${range(results, ['homes/region/added-low', 'homes/region/added-high'], { short: true })} of it.`
      : say`${charge} A part below zero would mean that new data centers lower the charge, by sharing the bill.`;
  },
});
