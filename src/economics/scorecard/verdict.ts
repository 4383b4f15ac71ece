// A proposal's verdict in a few words. Each is a statement about the counts of cases that gain and lose.
import { greatest } from 'd3-array';
import type { Lab } from '../study/lab.ts';
import type { Proposal } from '../study/study.ts';
import { casesOf, GRID_POINTS, scorecardSettings, type GridPoint } from './cases.ts';
import { gainsAtGridPoint, gainsOverGrid, tally, type Tally } from './gains.ts';
import { canModel, changesNothing } from './terms.ts';

const isCheap = ({ pause }: GridPoint): boolean => pause === 'low';
const isCostly = ({ blackout }: GridPoint): boolean => blackout === 'high';
const allGain = ({ gains, cases }: Tally): boolean => gains === cases;
const mostGain = ({ gains, cases }: Tally): boolean => gains > cases / 2;

/** What a gain may depend on, the widest condition first. */
const CONDITIONS: [words: string, holds: (point: GridPoint) => boolean][] = [
  ['', () => true],
  [' if pausing is cheap or blackouts are costly', (point) => isCheap(point) || isCostly(point)],
  [' if blackouts are costly', isCostly],
  [' if pausing is cheap', isCheap],
  [' if pausing is cheap and blackouts are costly', (point) => isCheap(point) && isCostly(point)],
];

/** The level of one of the study's doubts at which most cases gain with a costly blackout, if there is one. */
function rescuingLevel(lab: Lab, proposal: Proposal): string | undefined {
  const cases = casesOf(lab);
  const gains = GRID_POINTS.filter(isCostly).map((point) => gainsAtGridPoint(lab, proposal, point));
  const levels = scorecardSettings(lab).doubts.flatMap((doubt) => doubt.levels);
  const tallies = levels.map((level) => {
    const chosen = gains.flatMap((list) => list.filter((_, i) => cases[i].levels.includes(level)));
    return { level, ...tally(lab, chosen) };
  });
  return greatest(tallies.filter(mostGain), (counts) => counts.gains / counts.cases)?.level.condition;
}

/** Such as "Gains if pausing is cheap". "Mostly" means in more than half of the cases, and its absence, in all. */
export function proposalVerdict(lab: Lab, proposal: Proposal): string {
  if (!canModel(lab, proposal)) return 'No estimate';
  if (changesNothing(lab, proposal)) return 'No change';
  const everyTally = (holds: (point: GridPoint) => boolean, test: (counts: Tally) => boolean): boolean =>
    GRID_POINTS.filter(holds).every((point) => test(tally(lab, gainsAtGridPoint(lab, proposal, point))));
  if (everyTally(isCheap, allGain) && everyTally(isCostly, mostGain) && !everyTally(isCostly, allGain))
    return 'Gains if pausing is cheap; mostly gains if blackouts are costly';
  for (const [words, holds] of CONDITIONS) {
    if (everyTally(holds, allGain)) return `Gains${words || ' in every case'}`;
    if (everyTally(holds, mostGain)) return `Mostly gains${words}`;
  }
  const { gains, loses, cases } = tally(lab, gainsOverGrid(lab, proposal));
  if (loses === cases) return 'Loses in every case';
  if (gains + loses === 0) return 'Changes nothing';
  if (gains > cases / 2) return 'Mostly gains';
  const usually = loses > cases / 2 ? 'Mostly loses' : 'Mostly fails to gain';
  const level = rescuingLevel(lab, proposal);
  return level ? `${usually}, unless blackouts are costly and ${level}` : usually;
}
