import { defineTable, mention, say, type ColumnPlan } from 'capacity-report/exhibits';
import { auctionOf, supplyResponse } from '../../../economics/auction/large-load.ts';
import { hasCollar } from '../../../economics/auction/curves.ts';
import {
  costGap,
  effectGap,
  isAtFloor,
  monitorRuns,
  monitorsCost,
  repeatRun,
  testsMiddle,
  type YearRun,
} from '../../../economics/auction/supply-test.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { markedYear, type Year } from '../../../economics/study/years.ts';
import { formatAmount, formatSetting } from '../../../support/format.ts';
import { AUCTIONS_SETTING, namesOf, NO_ESTIMATE, responseNote } from '../auction-plans.ts';

const GROUP = 'The auction’s cost without that load';

const yearOf = ({ year }: YearRun): Year => year.year as Year;
const percent = (share: number | null): number | null => (share === null ? null : 100 * share);

function roleOf(yearRun: YearRun): string {
  if (testsMiddle(yearRun)) return 'Yes';
  if (!yearRun.run.testsAssumption) return 'No: known before';
  return isAtFloor(yearRun) ? 'No: at the floor' : 'No';
}

/** Each source once, with the years that draw on it. */
function sourceNotes(runs: YearRun[]): string[] {
  return [...Map.groupBy(runs, ({ run }) => run.source)].flatMap(([source, own]) => {
    const years = namesOf(own.map(({ year }) => year));
    return source ? [`For runs of ${years}: ${source.replace(/\.$/, '')}.`] : [];
  });
}

export default defineTable<YearRun>({
  id: 'supply-test',
  title: 'The market monitor’s runs on the real offers, beside ours',
  needs: 'monitor',
  plan(lab) {
    const runs = monitorRuns(lab);
    const { levels, middle, note } = supplyResponse(lab);
    const responses = { low: Math.min(...levels), middle, high: Math.max(...levels) };
    const caution = runs.some(({ run }) => run.secondHand)
      ? ['Some or all of the monitor’s figures are second-hand.']
      : [];
    return {
      stub: 'Year, and load removed',
      assumptions: `${AUCTIONS_SETTING} ${responseNote(lab)}`,
      notes: [
        ...(note ? [note] : []),
        'We remove the same MW, spread over the zones as that year’s large load is, or if it lists none, as the next year’s.',
        ...caution,
        ...sourceNotes(runs),
      ],
      rows: runs.map((of) => {
        const { loadRemoved, noCollar } = of.run;
        const load = formatAmount(loadRemoved, { unit: 'MW' });
        const isUncollared = noCollar || !hasCollar(auctionOf(of.year));
        return {
          id: `${yearOf(of).id}-${Math.round(loadRemoved)}${noCollar ? '-no-collar' : ''}`,
          label: `${markedYear(yearOf(of))}, ${load}${isUncollared ? ', no collar' : ''}`,
          of,
        };
      }),
      columns: [
        {
          id: 'monitor',
          group: GROUP,
          label: 'The monitor',
          unit: '$B/year',
          formula: 'The monitor’s cost, or the posted cost − what it says the load added. It is not our result',
          value: (yearRun) => monitorsCost(yearRun) / BILLION,
        },
        ...Object.entries(responses).map(([id, elasticity]): ColumnPlan<YearRun> => ({
          ...NO_ESTIMATE,
          id,
          group: GROUP,
          label: `Ours, ${id} ε\u00a0=\u00a0${formatSetting(elasticity)}`,
          unit: '$B/year',
          formula: `The cost with the monitor’s MW removed and its collar, at the ${id} response of supply`,
          value(yearRun) {
            const ours = repeatRun(yearRun, elasticity);
            return ours ? ours.cost / BILLION : null;
          },
        })),
        {
          ...NO_ESTIMATE,
          id: 'gap',
          label: 'Our middle against the monitor',
          unit: '%',
          signed: true,
          formula: 'Our middle cost / the monitor’s − 1',
          value: (yearRun) => percent(costGap(yearRun)),
        },
        {
          id: 'role',
          label: 'Does it test our middle?',
          formula: 'It does if the year’s file says so, and the floor does not set the price in our middle run',
          value: roleOf,
        },
        {
          id: 'effect-gap',
          label: 'What the load added with the collar, our middle against the monitor',
          unit: '%',
          signed: true,
          dataOnly: true,
          formula: '(the posted cost − our middle cost) / (the posted cost − the monitor’s) − 1',
          value: (yearRun) => percent(effectGap(yearRun)),
        },
      ],
    };
  },
  caption(results) {
    const last = results.matching('supply-test/*/middle').findLast((address) => results.at(address) >= 0);
    const rows = 'Each row takes the same load out of one auction.';
    if (!last) return say`${rows} We cannot repeat any of these runs.`;
    const cost = (column: string) => mention(results, last.replace(/middle$/, column), { short: true });
    return say`${rows} In the last that we can repeat, the monitor finds a cost of ${cost('monitor')}, and our middle assumption gives ${cost('middle')}.`;
  },
});
