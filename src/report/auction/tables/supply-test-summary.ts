import { defineTable, mention, say, type Lab, type RowPlan } from 'capacity-report/exhibits';
import { greatest, max, min } from 'd3-array';
import { supplyResponse } from '../../../economics/auction/large-load.ts';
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
import { clamp } from '../../../support/numeric.ts';
import { AUCTIONS_SETTING, namesOf, responseNote } from '../auction-plans.ts';

type Fact = (runs: YearRun[]) => number | string | null | undefined;

/** The miss, in percent, up to which a test counts as close. */
const CLOSE = 10;

const miss = (run: YearRun): number => 100 * Math.abs(costGap(run) ?? 0);
const tests = (runs: YearRun[]): YearRun[] => runs.filter(testsMiddle);
const closeTests = (runs: YearRun[]): YearRun[] => tests(runs).filter((run) => miss(run) <= CLOSE);
const collared = (runs: YearRun[]): YearRun[] => runs.filter((run) => effectGap(run) !== null);
const effect = (run: YearRun): number => 100 * (effectGap(run) ?? 0);
const yearsOf = (runs: YearRun[]): string | null => namesOf(runs.map(({ year }) => year));
/** "Within 7%" would be false of 7.1%. */
const roundedUp = (value?: number): number | undefined => value && Math.ceil(value);

/** How far the monitor's cost is from the nearest within our range, in percent. */
function distanceFromRange(run: YearRun): number | undefined {
  const ours = supplyResponse(run.year).levels.flatMap((elasticity) => repeatRun(run, elasticity)?.cost ?? []);
  const theirs = monitorsCost(run);
  if (ours.length === 0 || theirs <= 0) return undefined;
  return 100 * Math.abs(clamp(theirs, Math.min(...ours), Math.max(...ours)) / theirs - 1);
}

function fact(id: string, label: string, unit: '' | '%', formula: string, of: Fact): RowPlan<Fact> {
  return { id, label, unit, decimals: 0, formula, of };
}

const FACTS = [
  fact('runs', 'The monitor’s runs', '', 'A count', (runs) => runs.length),
  fact('tests', 'Those that test our middle assumption', '', 'A count', (runs) => tests(runs).length),
  fact('close', `Tests that it comes within ${CLOSE}% of`, '', 'A count', (runs) => closeTests(runs).length),
  fact('close-miss', 'Its largest miss among those', '%', 'Our middle cost / the monitor’s − 1, rounded up', (runs) =>
    roundedUp(max(closeTests(runs), miss)),
  ),
  fact('worst-miss', 'Its largest miss in any test', '%', 'Our middle cost / the monitor’s − 1', (runs) =>
    max(tests(runs), miss),
  ),
  fact('worst-year', 'The year of that miss', '', 'From the tests', (runs) =>
    yearsOf([greatest(tests(runs), miss) ?? []].flat()),
  ),
  fact(
    'outside',
    'The farthest that a run lies outside our range, but for those at the floor',
    '%',
    'The nearest cost in our range / the monitor’s − 1, rounded up',
    (runs) => roundedUp(max(runs, (run) => (isAtFloor(run) ? undefined : distanceFromRange(run)))),
  ),
  fact('effect-years', 'Years with a run that keeps a collar', '', 'From the years’ files', (runs) =>
    yearsOf(collared(runs)),
  ),
  ...(['low', 'high'] as const).map((end) =>
    fact(
      `effect-${end}`,
      `In those runs, what we find the load added is above the monitor’s figure by at ${end === 'low' ? 'least' : 'most'}`,
      '%',
      '(the posted cost − our middle cost) / (the posted cost − the monitor’s) − 1',
      (runs) => (end === 'low' ? min(collared(runs), effect) : max(collared(runs), effect)),
    ),
  ),
];

export default defineTable<Fact>({
  id: 'supply-test-summary',
  title: 'The test against the market monitor, in sum',
  needs: 'monitor',
  plan: (lab: Lab) => ({
    stub: 'Measure',
    assumptions: `${AUCTIONS_SETTING} ${responseNote(lab)}`,
    rows: FACTS,
    columns: [{ id: 'value', label: 'Value', value: (read) => read(monitorRuns(lab)) ?? null }],
  }),
  caption: (results) =>
    say`Our middle assumption is tested by ${mention(results, 'supply-test-summary/tests/value')} of the monitor’s runs.`,
});
