import { defineTable, movement, say, type Lab, type Phrase } from 'capacity-report/exhibits';
import { max, pairs } from 'd3-array';
import { auctionOf } from '../../../economics/auction/large-load.ts';
import { totalLargeLoad } from '../../../economics/calibration/zones/posted-auction.ts';
import { peakYears } from '../../../economics/study/years-ahead.ts';
import { hasLargeLoad, markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { dataOnly } from '../../paper/plans.ts';
import { balanceOf, balanceSetting } from '../peak-plans.ts';

export default defineTable<Lab>({
  id: 'peak-and-supply',
  title: 'Peak demand, and the peak that supply can serve',
  needs: 'peaks',
  source: 'From PJM’s planning parameters and auction results.',
  plan(lab) {
    const years = peakYears(lab.years);
    const first = (): Lab => lab.inYear(years[0].id);
    const peakRise = (year: Lab): number => balanceOf(year).peak - balanceOf(first()).peak;
    const group = `Since ${yearName(years[0])}`;
    return {
      stub: 'Delivery year',
      assumptions: `Our extension. ${balanceSetting(lab)}`,
      rows: years.map((year) => ({ id: year.id, label: markedYear(year), of: lab.inYear(year.id) })),
      columns: [
        {
          id: 'peak',
          label: 'Forecast peak demand',
          unit: 'MW',
          formula: 'The region’s forecast peak, from the year’s file',
          value: (year) => balanceOf(year).peak,
        },
        {
          id: 'can-serve',
          label: 'What the supply bought can serve',
          unit: 'MW',
          formula: 'The peak − the region’s shortfall / the forecast pool requirement',
          value: (year) => balanceOf(year).canServe,
        },
        {
          id: 'offered',
          label: 'What all that was offered could serve',
          unit: 'MW',
          absent: 'not given',
          formula: 'What the supply bought can serve + what did not clear / the forecast pool requirement',
          value: (year) => balanceOf(year).offered,
        },
        ...dataOnly<Lab>([
          { id: 'since', label: 'Compared with', formula: 'The first row', value: () => yearName(years[0]) },
          {
            id: 'peak-rise',
            group,
            label: 'Rise in the peak',
            unit: 'MW',
            formula: 'The peak − that of the first row',
            value: peakRise,
          },
          {
            id: 'peak-growth',
            group,
            label: 'Growth of the peak',
            unit: '%',
            formula: 'The peak / that of the first row − 1',
            value: (year) => (100 * peakRise(year)) / balanceOf(first()).peak,
          },
          {
            id: 'large-load-share',
            group,
            label: 'Large load, as a share of that rise',
            unit: '%',
            decimals: 0,
            formula: 'The large load in the auction / the rise in the peak, if the first row lists no large load',
            value: (year) =>
              hasLargeLoad(year) && !hasLargeLoad(first()) && peakRise(year) > 0
                ? (100 * totalLargeLoad(auctionOf(year))) / peakRise(year)
                : null,
          },
          {
            id: 'offered-fall',
            group,
            label: 'Fall in what was offered, at most',
            unit: '%',
            formula:
              '1 − what was offered / the same in the first row. A year that was short and does not say counts what was bought',
            value(year) {
              const [{ peak, canServe, offered }, before] = [balanceOf(year), balanceOf(first()).offered];
              const after = offered ?? (canServe < peak ? canServe : null);
              return before && after !== null ? 100 * (1 - after / before) : null;
            },
          },
          {
            id: 'largest-move',
            group,
            label: 'Largest move in supply from one row to the next',
            unit: 'MW',
            formula: 'The largest change, either way, in what the supply bought can serve',
            value({ year }) {
              const served = years
                .filter(({ id }) => id <= (year as Year).id)
                .map(({ id }) => balanceOf(lab.inYear(id)).canServe);
              return max(pairs(served, (before, after) => Math.abs(after - before))) ?? null;
            },
          },
        ]),
      ],
    };
  },
  caption(results) {
    const [first, last] = [peakYears(results.years)[0], results.year('zoned')];
    const moves = (column: string): Phrase =>
      movement(results, `peak-and-supply/${first.id}/${column}`, `peak-and-supply/${last.id}/${column}`);
    return say`From ${yearName(first)} to ${yearName(last)} the peak ${moves('peak')}, and what the supply bought can serve ${moves('can-serve')}.`;
  },
});
