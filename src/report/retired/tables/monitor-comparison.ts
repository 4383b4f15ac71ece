import { defineTable, mention, range, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { DEFAULT_SUPPLY_RESPONSE } from '../../../economics/study/defaults.ts';
import { hasLargeLoad, yearName, zonedYears } from '../../../economics/study/years.ts';
import {
  auctionOf,
  ELASTICITY,
  excessOver,
  spreadRemoval,
  supplyResponse,
} from '../../../economics/auction/large-load.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import type { AuctionChanges } from '../../../economics/calibration/zones/posted-auction.ts';
import { formatList, formatSetting } from '../../../support/format.ts';
import { AUCTIONS_SETTING, NO_ESTIMATE, responseNote, zonedRows } from '../../auction/auction-plans.ts';

function monitorsRemoval(year: Lab): AuctionChanges | undefined {
  const { monitor } = auctionOf(year);
  return monitor && spreadRemoval(year, monitor.loadRemoved);
}

export default defineTable<Lab>({
  id: 'monitor-comparison',
  title: 'Our estimate beside the market monitor’s',
  needs: 'monitor',
  replacedBy: 'supply-test',
  plan(lab) {
    const years = zonedYears(lab.years);
    const estimates = years.flatMap(({ calibration }) => calibration.auction.monitor ?? []);
    const sources = [...Map.groupBy(years, ({ calibration }) => calibration.auction.monitor?.source)].flatMap(
      ([source, own]) => (source ? [`For ${formatList(own.map(yearName))}: ${source.replace(/\.$/, '')}.`] : []),
    );
    const { levels, middle } = supplyResponse(lab);
    const caution = estimates.some(({ secondHand }) => secondHand) ? ' Its figures are partly second-hand.' : '';
    return {
      stub: 'Delivery year',
      assumptions: `${AUCTIONS_SETTING} ${responseNote(lab)}`,
      notes: [
        `The monitor removes all data centers, those already running included.${caution}`,
        ...sources,
        'We remove the same MW, spread over the zones as that year’s large load is, or if it lists none, as the next year’s.',
      ],
      rows: zonedRows(lab).map((row) => ({ ...row, dataOnly: !auctionOf(row.of).monitor })),
      columns: [
        {
          id: 'removed',
          label: 'Load removed',
          unit: 'MW',
          formula: 'The monitor’s figure, from the year’s file',
          value: (year) => auctionOf(year).monitor?.loadRemoved ?? null,
        },
        {
          ...NO_ESTIMATE,
          id: 'monitor',
          group: 'What that load added',
          label: 'The monitor',
          unit: '$B/year',
          formula: 'The monitor’s figure, from the year’s file. It is not our result',
          value(year) {
            const { monitor } = auctionOf(year);
            return monitor ? monitor.added / BILLION : null;
          },
        },
        ...sort(new Set([...DEFAULT_SUPPLY_RESPONSE.levels, ...levels])).map((elasticity): ColumnPlan<Lab> => ({
          ...NO_ESTIMATE,
          id: { 0: 'ours', [ELASTICITY]: 'ours-elastic' }[elasticity] ?? `ours-${elasticity}`,
          dataOnly: !levels.includes(elasticity),
          group: 'What that load added',
          label: `Ours, ${elasticity === middle ? 'middle, ' : ''}ε = ${formatSetting(elasticity)}`,
          unit: '$B/year',
          formula: 'The cost as cleared − the cost without the monitor’s MW',
          value(year) {
            const removal = monitorsRemoval(year);
            return removal ? excessOver(year, removal, ({ cost }) => cost, elasticity) / BILLION : null;
          },
        })),
        {
          id: 'middle-gap',
          label: 'Our middle assumption, above the monitor',
          unit: '%',
          decimals: 0,
          dataOnly: true,
          formula: 'Ours with the middle response of supply / the monitor’s − 1, in a year that lists large load',
          value(year) {
            const removal = hasLargeLoad(year) && monitorsRemoval(year);
            const added = auctionOf(year).monitor?.added;
            return removal && added ? 100 * (excessOver(year, removal, ({ cost }) => cost, middle) / added - 1) : null;
          },
        },
      ],
    };
  },
  caption(results) {
    const year =
      zonedYears(results.years).findLast(({ calibration }) => calibration.auction.monitor) ?? results.years[0];
    const row = `monitor-comparison/${year.id}`;
    const cells = sort(results.matching(`${row}/ours*`), (address) => results.at(address));
    const ours = Number.isNaN(results.at(`${row}/ours`))
      ? ''
      : say` For the same load we find ${range(results, [cells[0], cells[cells.length - 1]])}. The higher ε is, the more plants withdraw.`;
    return say`For ${yearName(year)} the monitor finds that data centers added ${mention(results, `${row}/monitor`)}.${ours}`;
  },
});
