import { defineTable, mention, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { greatest, sort } from 'd3-array';
import { hasLargeLoad, yearName, type ZonedYear } from '../../../economics/study/years.ts';
import { auctionOf, excessOver, reclear, WITHOUT_LARGE_LOAD, zonedLab } from '../../../economics/auction/large-load.ts';
import { postedBill, rateSaved, placeId, zoneLabel } from '../../../economics/auction/zone-bills.ts';
import { totalLargeLoad, type Zone } from '../../../economics/calibration/zones/posted-auction.ts';
import { MILLION } from '../../../economics/model/outcome.ts';
import { formatList } from '../../../support/format.ts';
import { sum } from '../../../support/numeric.ts';
import { auctionSetting, HOUSEHOLD_FORMULA, householdColumns, withNoEstimate } from '../../auction/auction-plans.ts';

const COSTS = [
  { id: 'added', label: 'To the zone', cost: 'cost', whose: 'The zone’s cost' },
  { id: 'added-to-others', label: 'To its other customers', cost: 'othersCost', whose: 'Its other customers’ cost' },
] as const;

/** Names the zones whose price stays where it is without the large load, if only some do. */
function unmovedNote(lab: Lab): string[] {
  const { zones } = auctionOf(lab);
  const [before, after] = [reclear(lab), reclear(lab, WITHOUT_LARGE_LOAD)];
  const unmoved = zones.filter(({ area }) => before.prices[area] === after.prices[area]).map(({ name }) => name);
  return unmoved.length > 0 && unmoved.length < zones.length
    ? [
        `Without the large load, the price would be no lower in ${formatList(unmoved)}. A zone’s cost can still fall there, since it buys part of its capacity from outside its own area.`,
      ]
    : [];
}

export default defineTable<Zone>({
  id: 'zone-costs',
  title: 'What each zone pays',
  needs: 'zones',
  replacedBy: 'homes',
  plan(base) {
    const lab = zonedLab(base);
    const auction = auctionOf(lab);
    const listed = hasLargeLoad(lab);
    const bill = (zone: Zone): number => postedBill(auction, zone) ?? reclear(lab).zones[zone.name].cost;
    const posted = auction.zones.every((zone) => postedBill(auction, zone) !== undefined);
    const addedColumns = COSTS.map(({ id, label, cost, whose }): ColumnPlan<Zone> => ({
      id,
      label,
      group: 'Added by large load',
      unit: '$M/year',
      dataOnly: !listed || id === 'added',
      formula: `${whose} as cleared − the same without any zone’s large load`,
      value: ({ name }) =>
        listed ? excessOver(lab, WITHOUT_LARGE_LOAD, ({ zones }) => zones[name][cost]) / MILLION : null,
    }));
    return {
      stub: 'Utility (zone)',
      assumptions: `${auctionSetting(lab)} Every plant stays. The utilities’ names are not from a PJM document.`,
      notes: [
        posted
          ? 'A zone’s bill is PJM’s own figure.'
          : 'Where we lack PJM’s own figure for a zone’s bill, it is ours: the cost shared by peak load.',
        ...unmovedNote(lab),
        'A zone can span several states, and utilities that opt out of the auction (FRR) are left out.',
      ],
      rows: sort(
        auction.zones,
        ({ largeLoad = 0 }) => -largeLoad,
        ({ peak }) => -peak,
      ).map((zone) => ({ id: placeId(zone), label: zoneLabel(zone), of: zone })),
      columns: withNoEstimate<Zone>([
        {
          id: 'large-load-share',
          group: 'Share of',
          label: 'Large load',
          unit: '%',
          dataOnly: !listed,
          formula: 'The zone’s large load / that of all zones',
          value: ({ largeLoad = 0 }) => (listed ? (100 * largeLoad) / totalLargeLoad(auction) : null),
        },
        {
          id: 'bill-share',
          group: 'Share of',
          label: 'The bill',
          unit: '%',
          formula: 'What the zone paid / what all zones paid',
          value: (zone) => bill(zone) && (100 * bill(zone)) / sum(auction.zones, bill),
        },
        {
          id: 'paid',
          label: 'Bill',
          unit: '$M/year',
          formula: 'Its obligation × its net load price × the days of the year, or without those, its cost as cleared',
          value: (zone) => bill(zone) / MILLION,
        },
        ...addedColumns,
        ...householdColumns<Zone>(
          lab,
          { id: 'household', group: 'Added by large load', formula: HOUSEHOLD_FORMULA, dataOnly: !listed },
          (zone) => (listed ? rateSaved(auction, zone, reclear(lab), reclear(lab, WITHOUT_LARGE_LOAD)) : null),
        ),
      ]),
    };
  },
  caption(results) {
    const year = results.year('zoned') as ZonedYear;
    const { zones } = year.calibration.auction;
    const zone = greatest(zones, ({ largeLoad = 0, peak }) =>
      zones.some((own) => own.largeLoad) ? largeLoad : peak,
    ) as Zone;
    const share = (column: string): ReturnType<typeof mention> =>
      mention(results, `zone-costs/${placeId(zone)}/${column}`);
    const load = zone.largeLoad ? say`has ${share('large-load-share')} of the large load and ` : '';
    return say`In ${yearName(year)}, the ${zone.utility ?? zone.name} zone ${load}pays ${share('bill-share')} of the bill.`;
  },
});
