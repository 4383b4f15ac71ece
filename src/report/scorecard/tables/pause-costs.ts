import { defineTable, range, say, type ColumnPlan, type RowPlan } from 'capacity-report/exhibits';
import { MILLION } from '../../../economics/model/outcome.ts';
import { PAUSE_LEVELS, pauseCosts, scorecardSettings } from '../../../economics/scorecard/cases.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { markedYear, type Year } from '../../../economics/study/years.ts';
import { formatSetting } from '../../../support/format.ts';
import { NO_ESTIMATE } from '../../auction/auction-plans.ts';
import { EXAMPLE_SIZE } from '../pause-cost.ts';
import { pauseName } from '../scorecard-plans.ts';

const SIZES = [EXAMPLE_SIZE, 200, 500];

/** A cost in $/MW-month, and words that complete "a data center …". */
interface Subject {
  cost: number;
  clause: string;
}

export default defineTable<Subject>({
  id: 'pause-costs',
  title: 'What a pause costs a data center, and what it saves',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const { pause } = scorecardSettings(lab);
    const costs = PAUSE_LEVELS.map((level): RowPlan<Subject> => ({
      id: level,
      group: pause ? 'The cost, if the data center' : 'The cost, by the estimates of Liu and Mays',
      label: pauseName(lab, level),
      formula: pause ? 'φ = the hours × the cost of an hour / 12' : 'φ, from the calibration',
      of: { cost: pauseCosts(lab)[level], clause: pause?.[level].name ?? `has the ${level} cost` },
    }));
    const sources = PAUSE_LEVELS.flatMap((level) => {
      const source = pause?.[level].source;
      return source ? [`${pauseName(lab, level)}: ${source}`] : [];
    });
    return {
      stub: 'Case',
      assumptions: pause
        ? `The whole load is off the grid for ${formatSetting(pause.hours)} hours a year. ${pause.note ?? ''}`.trim()
        : 'The whole load can pause. The middle cost is the geometric mean of the two estimates.',
      notes: [...sources, 'The saving is in the model’s terms: a MW of load skips the price of one MW of capacity.'],
      rows: [
        ...costs,
        {
          id: 'skipped',
          group: 'The saving',
          label: `Skips the capacity charge, at the cap of ${markedYear(lab.year as Year)}`,
          formula: 'The top of the demand curve',
          of: { cost: lab.economy.markets[0].demandCurve[0].price, clause: 'skips the charge' },
        },
      ],
      columns: [
        {
          ...NO_ESTIMATE,
          id: 'hourly',
          label: 'For each hour',
          unit: '$/MWh',
          dataOnly: !pause,
          formula: '× 12 / the hours',
          value: ({ cost }) => (pause ? (12 * cost) / pause.hours : null),
        },
        ...SIZES.map((size): ColumnPlan<Subject> => ({
          id: `mw-${size}`,
          group: 'For a site of',
          label: `${size}\u00a0MW`,
          unit: '$M/year',
          decimals: 1,
          formula: `× 12 × ${size} MW`,
          value: ({ cost }) => (12 * size * cost) / MILLION,
        })),
        { id: 'name', label: 'The data center', dataOnly: true, value: ({ clause }) => clause },
      ],
    };
  },
  caption: (results) =>
    say`Pausing a ${`${EXAMPLE_SIZE}`}\u00a0MW data center costs ${range(results, [`pause-costs/low/mw-${EXAMPLE_SIZE}`, `pause-costs/high/mw-${EXAMPLE_SIZE}`])}.
      A data center declines an offer to pause if its cost is above its saving.`,
});
