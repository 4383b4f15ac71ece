import { defineTable, mention, say, type ColumnPlan, type Lab, type Phrase } from 'capacity-report/exhibits';
import { clearedInUcap, quotedBasis, quotedPrice, statedInput } from '../../../economics/paper/bills.ts';
import { hasLargeLoad, nextYearName, yearName } from '../../../economics/study/years.ts';
import { excessOver, reclear, supplyResponse, WITHOUT_LARGE_LOAD } from '../../../economics/auction/large-load.ts';
import { yearCost } from '../../../economics/auction/year-cost.ts';
import { secondHandInputs } from '../../../economics/calibration/calibration.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { demandCurve } from '../../../economics/model/curves.ts';
import type { Market } from '../../../economics/model/economy.ts';
import { formatList } from '../../../support/format.ts';
import { sum } from '../../../support/numeric.ts';
import { dataOnly } from '../../paper/plans.ts';
import { yearRows } from '../../paper/year-plans.ts';
import { rangeColumns } from '../auction-plans.ts';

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

/** The areas that cleared above the region, by their utilities' names where they have one. */
function higherAreas({ calibration: { auction } }: Lab): string[] {
  const higher = auction?.areas.filter(({ price }) => price > auction.areas[0].price) ?? [];
  return higher.map(({ name }) => auction?.zones.find((zone) => zone.name === name)?.utility ?? name);
}

/** What a year's file marks as second-hand, in plain words. Null if nothing is. */
function uncheckedInputs({ calibration }: Lab): string | null {
  const plain: Record<string, string> = {
    demand_curve: 'the demand curve',
    auction_price: 'the price',
    auction_cleared: 'the capacity that cleared',
    existing_capacity: 'the capacity that cleared',
  };
  const { auction } = calibration;
  const places = [...(auction?.areas ?? []), ...(auction?.zones ?? [])].filter(({ secondHand }) => secondHand);
  const names = [
    ...secondHandInputs(calibration).map(({ key, label }) => plain[key.split('.')[2]] ?? `“${label}”`),
    ...(auction?.secondHand || places.length > 0 ? ['some of the auction’s local figures'] : []),
  ];
  return formatList([...new Set(names)]) || null;
}

/** What a year's auction cost for each MW of the peak load that took part in it. */
function costPerPeak(year: Lab): number | null {
  const [zones, cost] = [year.calibration.auction?.zones, yearCost(year)];
  return zones && cost !== null ? cost / sum(zones, ({ peak }) => peak) : null;
}

/** Columns that set a year beside the earliest. */
function riseColumns(lab: Lab): ColumnPlan<Lab>[] {
  const earliest = (): Lab => lab.inYear(lab.years[0].id);
  const multiple = (measure: (year: Lab) => number | null) => (year: Lab) => {
    const [own, first] = [measure(year), measure(earliest())];
    return own !== null && first ? own / first : null;
  };
  const rise = (year: Lab): number | null => {
    const [own, first] = [yearCost(year), yearCost(earliest())];
    return own !== null && first !== null ? own - first : null;
  };
  // If the earliest year had large load too, taking it all out would remove more than a part of the rise.
  const explained = (year: Lab, elasticities: number[]): number[] => {
    const whole = BILLION * (rise(year) ?? 0);
    if (whole <= 0 || !hasLargeLoad(year) || hasLargeLoad(earliest())) return [];
    return elasticities.map((own) => (100 * excessOver(year, WITHOUT_LARGE_LOAD, ({ cost }) => cost, own)) / whole);
  };
  const share = {
    group: 'The share of that rise that goes without the large load',
    unit: '%',
    decimals: 0,
    formula: '(the cost as cleared − the cost without the large load) / the rise since the earliest year',
  } as const;
  return [
    {
      id: 'growth',
      label: 'Times the earliest year’s cost',
      decimals: 1,
      formula: 'The cost / that of the earliest year',
      value: multiple(yearCost),
    },
    {
      id: 'growth-per-peak',
      label: 'Times the earliest year’s cost, for each MW of peak',
      decimals: 1,
      formula: 'The cost / the peak load in the auction, over the same for the earliest year',
      value: multiple(costPerPeak),
    },
    {
      id: 'rise',
      label: 'Rise in the cost since the earliest year',
      unit: '$B/year',
      formula: 'The cost − that of the earliest year',
      value: rise,
    },
    {
      ...share,
      id: 'explained',
      label: 'Middle',
      formula: `With the middle response of supply: ${share.formula}`,
      value: (year) => explained(year, [supplyResponse(year).middle])[0] ?? null,
    },
    ...rangeColumns<Lab>({ ...share, id: 'explained' }, (year) => explained(year, supplyResponse(year).levels)),
  ];
}

export default defineTable<Lab>({
  id: 'auctions',
  title: 'Where each auction stood',
  needs: 'years',
  source: 'From PJM’s planning parameters and auction results.',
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
        value: yearCost,
      },
      ...dataOnly<Lab>([
        ...riseColumns(lab),
        {
          id: 'short',
          label: 'Short by, in UCAP',
          unit: 'MW',
          formula: 'The region’s requirement − what cleared, as posted',
          value: (year) => (year.calibration.auction ? reclear(year).short : null),
        },
        {
          id: 'short-share',
          label: 'Short by, as a share of the requirement',
          unit: '%',
          formula: '(the region’s requirement − what cleared) / that requirement',
          value(year) {
            const { auction } = year.calibration;
            return auction ? (100 * reclear(year).short) / auction.areas[0].requirement : null;
          },
        },
        {
          id: 'next-year',
          label: 'The year that follows',
          formula: 'The next delivery year',
          value: ({ year }) => (year ? nextYearName(year) : null),
        },
        {
          id: 'higher-count',
          label: 'Areas that cleared higher',
          decimals: 0,
          formula: 'A count of the posted prices above the region’s',
          value: (year) => (year.calibration.auction ? higherAreas(year).length : null),
        },
        {
          id: 'higher-areas',
          label: 'Their names',
          formula: 'From the year’s file',
          value: (year) => formatList(higherAreas(year)) || null,
        },
        {
          id: 'unchecked',
          label: 'Figures that we could not check',
          formula: 'From the year’s file',
          value: uncheckedInputs,
        },
      ]),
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
