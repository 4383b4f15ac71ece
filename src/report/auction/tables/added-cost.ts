import { defineTable, mention, range, say, type Lab } from 'capacity-report/exhibits';
import { hasLargeLoad, yearName } from '../../../economics/study/years.ts';
import { canMoveCollar } from '../../../economics/auction/curves.ts';
import { regionPart } from '../../../economics/auction/homes.ts';
import { addedForOthers, auctionOf, excessOver, NO_COLLAR } from '../../../economics/auction/large-load.ts';
import { supplyResponse, WITHOUT_LARGE_LOAD } from '../../../economics/auction/large-load.ts';
import { monitorsLimit } from '../../../economics/auction/supply-test.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { totalLargeLoad } from '../../../economics/calibration/zones/posted-auction.ts';
import { sum } from '../../../support/numeric.ts';
import { AUCTIONS_SETTING, namesOf, rangeColumns, responseNote, zonedRows } from '../auction-plans.ts';

const OTHERS = 'other customers’ cost as cleared − their cost without the large load';

const LIMIT_NOTE =
  'The monitor’s limit is the most that new data centers can have added, going by its runs on the real offers that remove at least as much load as we do.';

export default defineTable<Lab[]>({
  id: 'added-cost',
  title: 'What new data centers added to other customers’ bills',
  needs: 'large-load',
  plan(lab) {
    const { levels, middle } = supplyResponse(lab);
    const all = zonedRows(lab);
    const estimated = all.filter(({ of }) => hasLargeLoad(of));
    const totals = (years: Lab[], added: (year: Lab, elasticity: number) => number): number[] =>
      levels.map((elasticity) => sum(years, (year) => added(year, elasticity)) / BILLION);
    const group = 'Added for other customers';
    const unit = '$B/year';
    const total = estimated.map(({ of }) => of);
    const hasLimit = total.some((year) => monitorsLimit(year) !== null);
    return {
      stub: 'Delivery year',
      assumptions: `${AUCTIONS_SETTING} ${responseNote(lab)}`,
      notes: [
        'A total keeps one assumption throughout, so its low and high need not be the sums of those above.',
        ...(hasLimit ? [LIMIT_NOTE] : []),
        ...(estimated.length < all.length ? ['A year whose results list no large load has no estimate.'] : []),
      ],
      rows: [
        ...estimated.map((row) => ({ ...row, of: [row.of] })),
        { id: 'total', label: 'Total', unit: '$B', decimals: 2, of: total },
      ],
      columns: [
        {
          id: 'middle',
          group,
          label: 'Middle',
          unit,
          formula: `With the middle response of supply: ${OTHERS}`,
          value: (years) => sum(years, (year) => addedForOthers(year, middle)) / BILLION,
        },
        ...rangeColumns<Lab[]>({ id: '', group, unit, formula: `${OTHERS}, under each response of supply` }, (years) =>
          totals(years, addedForOthers),
        ),
        {
          id: 'monitor-limit',
          group,
          label: 'The monitor’s limit',
          unit,
          dataOnly: !hasLimit,
          absent: 'not known',
          formula:
            'Other customers’ cost as cleared − the cost in the monitor’s dearest run that keeps the collar and removes at least the large load',
          value(years) {
            const limits = years.flatMap((year) => monitorsLimit(year) ?? []);
            return limits.length === years.length ? sum(limits, (limit) => limit) / BILLION : null;
          },
        },
        ...rangeColumns<Lab[]>(
          { id: 'uncollared', group: 'The same with no collar', unit, formula: `${OTHERS}, both with no cap or floor` },
          (years) =>
            years.every((year) => canMoveCollar(auctionOf(year)))
              ? totals(years, (year, elasticity) => addedForOthers(year, elasticity, NO_COLLAR))
              : [],
        ),
        ...rangeColumns<Lab[]>(
          {
            id: 'whole',
            group: 'Added to the whole bill',
            unit,
            dataOnly: true,
            formula: 'the cost as cleared − the cost without the large load',
          },
          (years) =>
            totals(years, (year, elasticity) => excessOver(year, WITHOUT_LARGE_LOAD, ({ cost }) => cost, elasticity)),
        ),
        {
          id: 'large-load',
          label: 'Large load',
          unit: 'MW',
          dataOnly: true,
          formula: 'The sum of the zones’ load adjustments',
          value: (years) => (years === total ? null : totalLargeLoad(auctionOf(years[0]))),
        },
        { id: 'years', label: 'Years counted', dataOnly: true, formula: 'Those that list large load', value: namesOf },
        {
          id: 'over-limit',
          label: 'Years whose middle is above the monitor’s limit',
          dataOnly: true,
          formula: 'From the middle estimate and the monitor’s limit',
          value: (years) =>
            namesOf(years.filter((year) => addedForOthers(year, middle) > (monitorsLimit(year) ?? Infinity))),
        },
        {
          id: 'home',
          label: 'For an average home, middle',
          unit: '$/month',
          dataOnly: true,
          formula: 'An average home’s charge × the middle estimate / other customers’ cost',
          value: (years) => (years === total ? null : regionPart(years[0], middle)),
        },
      ],
    };
  },
  caption(results) {
    const row = 'added-cost/@zoned';
    const middle = say`For ${yearName(results.year('zoned'))} our middle estimate is ${mention(results, `${row}/middle`)}`;
    return results.at(`${row}/low`) < results.at(`${row}/high`)
      ? say`${middle}, in a range of ${range(results, [`${row}/low`, `${row}/high`], { short: true })}.`
      : say`${middle}, and our other assumptions give the same.`;
  },
});
