import { defineTable, say, type ColumnPlan } from 'capacity-report/exhibits';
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
import { markedYear, zonedYears, type Year } from '../../../economics/study/years.ts';
import { formatAmount, formatSetting } from '../../../support/format.ts';
import { AUCTIONS_SETTING, namesOf, NO_ESTIMATE, responseNote } from '../auction-plans.ts';

const GROUP = 'The auction’s cost without that load';

const yearOf = ({ year }: YearRun): Year => year.year as Year;
const percent = (share: number | null): number | null => (share === null ? null : 100 * share);

function roleOf(yearRun: YearRun): string {
  if (testsMiddle(yearRun)) return 'Yes';
  if (!yearRun.run.testsAssumption) return 'Known\u00a0before';
  return isAtFloor(yearRun) ? 'At\u00a0the\u00a0floor' : 'No';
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
    const { levels, middle } = supplyResponse(lab);
    const responses = { low: Math.min(...levels), middle, high: Math.max(...levels) };
    return {
      stub: 'Load removed',
      assumptions: `${AUCTIONS_SETTING} ${responseNote(lab)}`,
      notes: [
        'We remove the same MW, spread over the zones as that year’s large load is, or if it lists none, as the next year’s.',
        ...sourceNotes(runs),
      ],
      rows: runs.map((of) => {
        const { loadRemoved, noCollar } = of.run;
        const load = formatAmount(loadRemoved, { unit: 'MW' });
        const bare = hasCollar(auctionOf(of.year)) ? '' : ', which had no cap or floor';
        return {
          id: `${yearOf(of).id}-${Math.round(loadRemoved)}${noCollar ? '-no-collar' : ''}`,
          group: markedYear(yearOf(of)) + bare,
          label: noCollar ? `${load}, no\u00a0cap\u00a0or\u00a0floor` : load,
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
          label: 'Our middle misses by',
          unit: '%',
          signed: true,
          formula: 'Our middle cost / the monitor’s − 1',
          value: (yearRun) => percent(costGap(yearRun)),
        },
        {
          id: 'role',
          label: 'A fair test?',
          formula: 'It is if the year’s file says so, and the floor does not set the price in our middle run',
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
  // The site folds a table's notes away, and a skeptic should not have to open them for these.
  caption(results) {
    const runs = zonedYears(results.years).flatMap(({ calibration }) => calibration.auction.monitorRuns ?? []);
    const sentences = [
      'The higher ε is, the more plants withdraw.',
      supplyResponse(results).note,
      runs.some(({ secondHand }) => secondHand) && 'The monitor’s figures are at least partly second-hand.',
    ];
    return say`${sentences.filter(Boolean).join(' ')}`;
  },
});
