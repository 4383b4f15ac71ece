import { defineTable, mention, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { regionPrice } from '../../../economics/auction/clear.ts';
import { auctionOf, supplyResponse, zonedLab } from '../../../economics/auction/large-load.ts';
import {
  addedAhead,
  canClearAhead,
  clearAhead,
  ownForecast,
  regionChargeAhead,
  supplyToLeaveTop,
  type Forecast,
} from '../../../economics/auction/outlook.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { namedYearsAhead, yearsAhead } from '../../../economics/study/years-ahead.ts';
import { markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { formatSetting } from '../../../support/format.ts';
import { dataOnly } from '../../paper/plans.ts';
import { NO_ESTIMATE, rangeColumns } from '../auction-plans.ts';
import { forecastSources } from '../peak-plans.ts';

/** A row's forecast, and the collar of the latest row above it that has a cap. */
type Row = Forecast & { id: string; lastCollar?: Omit<Forecast, 'peak'> };

const AHEAD = 'With the latest auction cleared at the row’s peak and collar, and no import limits';
const ADDED = 'other customers’ cost − their cost without any large load';

/** Columns whose cells have no number where the row's collar cannot be had. */
function ifCleared(lab: Lab, columns: ColumnPlan<Row>[]): ColumnPlan<Row>[] {
  return columns.map((column) => ({
    ...NO_ESTIMATE,
    ...column,
    formula: `${AHEAD}: ${column.formula}`,
    value: (row) => (canClearAhead(auctionOf(lab), row) ? column.value(row) : null),
  }));
}

function printedColumns(lab: Lab): ColumnPlan<Row>[] {
  return [
    {
      id: 'price',
      label: 'Price',
      unit: '$/MW-day',
      formula: 'the region’s price',
      value: (row) => regionPrice(clearAhead(lab, row)),
    },
    {
      id: 'short',
      label: 'Short by',
      unit: 'MW',
      formula: 'the region’s requirement − its supply',
      value: (row) => clearAhead(lab, row).short,
    },
    {
      id: 'cost',
      label: 'Cost',
      unit: '$B/year',
      formula: 'the price × the supply × the days of that auction’s year',
      value: (row) => clearAhead(lab, row).cost / BILLION,
    },
    {
      id: 'home',
      label: 'Average home',
      unit: '$/month',
      formula:
        'a home’s charge, moved in proportion to its zone’s cost for each MW of peak, and averaged over the zones',
      value: (row) => regionChargeAhead(lab, row),
    },
    {
      id: 'added',
      group: 'New data centers',
      label: 'Add for others',
      unit: '$B/year',
      formula: ADDED,
      value: (row) => addedAhead(lab, row, supplyResponse(lab).middle) / BILLION,
    },
    {
      id: 'short-if-half',
      group: 'New data centers',
      label: 'Short if half come',
      unit: 'MW',
      formula: 'the region’s requirement with half of all the large load − its supply',
      value: (row) => clearAhead(lab, row, 0.5).short,
    },
  ];
}

function detailColumns(lab: Lab): ColumnPlan<Row>[] {
  const ifKept = (measure: (forecast: Forecast) => number) => (row: Row) => {
    const kept = row.cap === undefined && row.lastCollar && { peak: row.peak, ...row.lastCollar };
    return kept && canClearAhead(auctionOf(lab), kept) ? measure(kept) : null;
  };
  const group = 'If the last collar were kept';
  return [
    ...rangeColumns<Row>(
      { id: 'added', group: 'New data centers add for others', unit: '$B/year', formula: ADDED },
      (row) => supplyResponse(lab).levels.map((elasticity) => addedAhead(lab, row, elasticity) / BILLION),
    ),
    {
      id: 'to-leave-top',
      label: 'Supply needed before the price falls from its limit',
      unit: 'MW',
      formula: 'the shortfall − the shortfall at which the demand curve starts to fall',
      value: (row) => supplyToLeaveTop(lab, row),
    },
    {
      id: 'cost-if-capped',
      group,
      label: 'Cost',
      unit: '$B/year',
      formula: 'the cost, but under the latest collar above that has a cap',
      value: ifKept((forecast) => clearAhead(lab, forecast).cost / BILLION),
    },
    {
      id: 'home-if-capped',
      group,
      label: 'An average home’s charge',
      unit: '$/month',
      formula: 'a home’s charge, but under the latest collar above that has a cap',
      value: ifKept((forecast) => regionChargeAhead(lab, forecast)),
    },
  ];
}

const GIVEN = 'From the study’s outlook, or in the first row from the year’s file';
const INPUT_COLUMNS: ColumnPlan<Row>[] = [
  { id: 'year', label: 'Year', formula: GIVEN, value: yearName },
  { id: 'peak', label: 'Forecast peak demand', unit: 'MW', formula: GIVEN, value: ({ peak }) => peak },
  { id: 'cap', label: 'Cap', unit: '$/MW-day', formula: GIVEN, value: ({ cap }) => cap ?? null },
  { id: 'floor', label: 'Floor', unit: '$/MW-day', formula: GIVEN, value: ({ floor }) => floor ?? null },
];

export default defineTable<Row>({
  id: 'outlook',
  title: 'The next auctions if nothing changes: a projection, and not a result',
  needs: 'outlook',
  plan(base) {
    const lab = zonedLab(base);
    const latest = lab.year as Year;
    const ahead = yearsAhead(lab);
    const forecasts = [{ id: latest.id, ...ownForecast(auctionOf(lab)) }, ...ahead];
    return {
      stub: 'Delivery year',
      assumptions: `Our extension: the auction for ${markedYear(latest)} cleared again at each year’s forecast peak, cap and floor, in UCAP. All growth is taken to be new data centers. No plant is added or retired, the demand curve keeps its shape, and supply responds as in our middle estimate (ε = ${formatSetting(supplyResponse(lab).middle)}).`,
      notes: [
        'This method drops the limits on power lines. A negative shortage is capacity to spare.',
        ...forecastSources(lab),
        ...ahead.flatMap((year) => (year.note ? [`On ${yearName(year)}: ${year.note}`] : [])),
      ],
      rows: forecasts.map((forecast, i) => {
        const capped = forecasts.slice(0, i).findLast(({ cap }) => cap !== undefined);
        return {
          id: i === 0 ? 'base' : forecast.id,
          label: i === 0 ? `${markedYear(latest)}, by this method` : `${yearName(forecast)}, projected`,
          of: { ...forecast, lastCollar: capped && { cap: capped.cap, floor: capped.floor } },
        };
      }),
      columns: [
        ...ifCleared(lab, printedColumns(lab)),
        ...dataOnly<Row>([...INPUT_COLUMNS, ...ifCleared(lab, detailColumns(lab))]),
      ],
    };
  },
  caption(results) {
    const year = namedYearsAhead(results).ahead;
    const cost = `outlook/${year.id}/cost`;
    return Number.isNaN(results.at(cost))
      ? say`We cannot project ${yearName(year)}, since the latest auction’s prices follow a rule that we do not know.`
      : say`If the forecast holds and supply stays as it is, the auction for ${yearName(year)} would cost ${mention(results, cost, { short: true })}, against ${mention(results, 'outlook/base/cost', { short: true })} for ${yearName(results.year('zoned'))}.`;
  },
});
