import { defineTable, effect, mention, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { hasLargeLoad, yearName } from '../../../economics/study/years.ts';
import { regionPrice } from '../../../economics/auction/clear.ts';
import { canMoveCollar, hasCollar } from '../../../economics/auction/curves.ts';
import {
  auctionOf,
  excessOver,
  NO_COLLAR,
  reclear,
  shareBeforeFall,
  WITHOUT_LARGE_LOAD,
} from '../../../economics/auction/large-load.ts';
import { postedCost, postedPrice, worstArea } from '../../../economics/auction/posted.ts';
import { rateSaved, regionAverage } from '../../../economics/auction/zone-bills.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { totalLargeLoad } from '../../../economics/calibration/zones/posted-auction.ts';
import type { Unit } from '../../../support/format.ts';
import { sum } from '../../../support/numeric.ts';
import {
  AUCTIONS_SETTING,
  HOUSEHOLD_FORMULA,
  householdColumns,
  SUPPLY_CASES,
  WITHDRAWAL_NOTE,
  withNoEstimate,
  zonedRows,
} from '../auction-plans.ts';

type Value = (year: Lab) => number | null;

/** A year that lists no large load has no such number, which is not to say that it is zero. */
const ofLargeLoad =
  (value: Value): Value =>
  (year) =>
    hasLargeLoad(year) ? value(year) : null;

const added = (cost: 'cost' | 'othersCost', elasticity = 0): Value =>
  ofLargeLoad((year) => excessOver(year, WITHOUT_LARGE_LOAD, (outcome) => outcome[cost], elasticity) / BILLION);

const ADDED_COLUMNS = SUPPLY_CASES.flatMap(({ suffix, label: group, elasticity }): ColumnPlan<Lab>[] => [
  {
    id: `added${suffix}`,
    group,
    label: 'Added by large load',
    unit: '$B/year',
    formula: 'The cost as cleared − the cost without the large load',
    value: added('cost', elasticity),
  },
  {
    id: `added-to-others${suffix}`,
    group,
    label: 'Of that, on other customers',
    unit: '$B/year',
    formula: 'Other customers’ cost as cleared − their cost without the large load',
    value: added('othersCost', elasticity),
  },
]);

function detail(id: string, label: string, unit: Unit, formula: string, value: Value): ColumnPlan<Lab> {
  return { id, label, unit, formula, value, dataOnly: true, ...(unit === '%' && { decimals: 0 }) };
}

const inGroup = (group: string, columns: ColumnPlan<Lab>[]): ColumnPlan<Lab>[] =>
  columns.map((column) => ({ ...column, group }));

const AS_CLEARED = inGroup('As cleared', [
  detail('price', 'Price', '$/MW-day', 'The whole region’s price, as posted', (year) => postedPrice(auctionOf(year))),
  detail('cap', 'Cap', '$/MW-day', 'As posted', (year) => auctionOf(year).cap ?? null),
  detail('floor', 'Floor', '$/MW-day', 'As posted', (year) => auctionOf(year).floor ?? null),
  detail('short', 'Short by', 'MW', 'The region’s requirement − its supply', (year) => reclear(year).short),
  detail(
    'price-error',
    'Largest miss of a posted price',
    '$/MW-day',
    'The largest gap, over all areas, between our price and the posted one',
    (year) => worstArea(auctionOf(year), reclear(year)).error,
  ),
  detail(
    'peak-share',
    'Large load’s share of the peak',
    '%',
    'The large load / the zones’ peak load',
    ofLargeLoad((year) => (100 * totalLargeLoad(auctionOf(year))) / sum(auctionOf(year).zones, ({ peak }) => peak)),
  ),
  detail(
    'paid-by-large-load',
    'Paid by large load',
    '$B/year',
    'The cost − other customers’ cost',
    ofLargeLoad((year) => (reclear(year).cost - reclear(year).othersCost) / BILLION),
  ),
  {
    id: 'curves-drawn',
    label: 'Areas with no posted curve',
    decimals: 0,
    dataOnly: true,
    formula: 'A count. Their curves are drawn from their cost of new entry',
    value: (year) => auctionOf(year).areas.filter(({ curve }) => !curve).length,
  },
  detail('collar-saved', 'Saved by the collar', '$B/year', 'The cost with no collar − the cost as cleared', (year) =>
    hasCollar(auctionOf(year)) && canMoveCollar(auctionOf(year))
      ? -excessOver(year, NO_COLLAR, ({ cost }) => cost) / BILLION
      : null,
  ),
]);

const WITHOUT = inGroup('Without the large load', [
  detail(
    'price-without',
    'Price',
    '$/MW-day',
    'The whole region’s price',
    ofLargeLoad((year) => regionPrice(reclear(year, WITHOUT_LARGE_LOAD))),
  ),
  detail(
    'short-without',
    'Short by',
    'MW',
    'The region’s requirement − its supply',
    ofLargeLoad((year) => reclear(year, WITHOUT_LARGE_LOAD).short),
  ),
  detail(
    'added-to-zones-without',
    'Saved in zones that have none',
    '$B/year',
    'Over the zones with no large load, their cost as cleared − their cost without any',
    ofLargeLoad((year) => {
      const names = auctionOf(year).zones.flatMap(({ name, largeLoad }) => (largeLoad ? [] : [name]));
      return excessOver(year, WITHOUT_LARGE_LOAD, ({ zones }) => sum(names, (name) => zones[name].cost)) / BILLION;
    }),
  ),
]);

const atTurn = (year: Lab): { removedShare: number } => ({ removedShare: shareBeforeFall(year) });

const LEAVING = inGroup('As the large load leaves, until the total cost falls', [
  detail(
    'turn',
    'Share that has left',
    '%',
    'The largest share of the large load that can leave with the cost unchanged',
    ofLargeLoad((year) => 100 * shareBeforeFall(year)),
  ),
  detail(
    'price-at-turn',
    'Price',
    '$/MW-day',
    'The whole region’s price, once that share has left',
    ofLargeLoad((year) => regionPrice(reclear(year, atTurn(year)))),
  ),
  detail(
    'gained-by-turn',
    'Fall in the shortfall',
    'MW',
    'The region’s shortfall as cleared − its shortfall once that share has left',
    ofLargeLoad((year) => excessOver(year, atTurn(year), ({ short }) => short)),
  ),
  detail(
    'others-rise',
    'Rise in other customers’ cost',
    '$B/year',
    'Their cost once that share has left − their cost as cleared',
    ofLargeLoad((year) => -excessOver(year, atTurn(year), ({ othersCost }) => othersCost) / BILLION),
  ),
]);

const householdRate = ofLargeLoad((year) => {
  const [auction, asCleared, without] = [auctionOf(year), reclear(year), reclear(year, WITHOUT_LARGE_LOAD)];
  return regionAverage(auction, (zone) => rateSaved(auction, zone, asCleared, without));
});

export default defineTable<Lab>({
  id: 'data-center-cost',
  title: 'What the large load added to each auction’s cost',
  needs: 'zones',
  plan(lab) {
    const rows = zonedRows(lab);
    const unlisted = rows.some(({ of }) => !hasLargeLoad(of));
    return {
      stub: 'Delivery year',
      assumptions: `${AUCTIONS_SETTING} ${WITHDRAWAL_NOTE}`,
      notes: [
        'Large load is forecast growth, and leaves out data centers that were already running. Any price floor stays in place, which limits the estimate.',
        ...(unlisted ? ['A year whose results list none has no estimate, which does not mean that it had none.'] : []),
      ],
      rows: rows.map((row, i) => ({ ...row, dataOnly: !hasLargeLoad(row.of) && i < rows.length - 1 })),
      columns: withNoEstimate<Lab>([
        {
          id: 'large-load',
          label: 'Large load',
          unit: 'MW',
          formula: 'The sum of the zones’ load adjustments',
          value: ofLargeLoad((year) => totalLargeLoad(auctionOf(year))),
        },
        {
          id: 'cost',
          label: 'The auction’s cost',
          unit: '$B/year',
          formula: 'Over all areas, (its posted price − its parent’s) × the MW cleared in it × the days of the year',
          value: (year) => postedCost(auctionOf(year)) / BILLION,
        },
        ...ADDED_COLUMNS,
        ...householdColumns(
          lab,
          {
            id: 'household',
            group: 'Added for an average household',
            formula: `${HOUSEHOLD_FORMULA}, averaged over the zones by their other customers’ peak`,
            dataOnly: true,
          },
          householdRate,
        ),
        ...AS_CLEARED,
        ...WITHOUT,
        ...LEAVING,
      ]),
    };
  },
  caption(results) {
    const [year, row] = [yearName(results.year('zoned')), 'data-center-cost/@zoned'];
    return results.at(`${row}/large-load`) >= 0
      ? say`In ${year}, if every plant stays, the large load ${effect(results, `${row}/added`, 'the cost')} and
          ${effect(results, `${row}/added-to-others`, 'other customers’ part of it')}.`
      : say`The auction for ${year} cost ${mention(results, `${row}/cost`)}. Its results list no large load.`;
  },
});
