// The market monitor's runs, under `auction.monitor`.
import { greatest } from 'd3-array';
import { BadValue, quoted } from '../../../support/errors.ts';
import type { Field } from '../../../support/yaml/field.ts';
import { MAX_MONITOR_RUNS, MONITOR_FIGURES } from './figures.ts';
import { postedCost, type MonitorEstimate, type MonitorRun, type PostedAuction } from './posted-auction.ts';
import { ORIGIN_KEYS, readFigures, readOrigin } from './read-figures.ts';

/** Whether a run's `collar` takes the collar away. */
function parseCollar(text: string): boolean {
  if (/^(none|removed|(as )?posted)$/i.test(text)) return !/posted/i.test(text);
  throw new BadValue(`${quoted(text)} does not say whether the run kept the collar.`, 'Write "none" or "as posted".');
}

function readRun(field: Field, { cap, floor }: PostedAuction): MonitorRun {
  const collar = field.child('collar');
  const removed = collar.tree && collar.tree.kind !== 'broken' && collar.parse(parseCollar, 'none');
  const run: MonitorRun = {
    ...readFigures(field, MONITOR_FIGURES, ['collar', 'tests_assumption', ...ORIGIN_KEYS]),
    // In a year that had no collar, a run without one is a run as posted.
    noCollar: (removed && (cap ?? floor) !== undefined) || undefined,
    testsAssumption: field.child('tests_assumption').flag() || undefined,
    ...readOrigin(field),
  };
  if ((run.added === undefined) === (run.cost === undefined)) {
    field.refuse(
      `This run gives ${run.added === undefined ? 'neither "added" nor' : 'both "added" and'} "cost".`,
      'Give one: what the load added, or the auction’s cost without it.',
    );
  } else if (run.noCollar && run.added !== undefined) {
    const fix = 'Give "cost": the auction’s cost without the load and the collar.';
    field.child('added').refuse('With no collar, there is no posted cost to take this from.', fix);
  }
  return run;
}

/** The run that stands for the year, as `PostedAuction.monitor`. */
function mainEstimate(runs: MonitorRun[], auction: PostedAuction): MonitorEstimate | undefined {
  const asPosted = runs.filter(({ noCollar }) => !noCollar);
  const run = greatest(asPosted, ({ loadRemoved }) => loadRemoved);
  if (!run) return undefined;
  const { loadRemoved, added, cost = NaN, source, note, secondHand } = run;
  return { loadRemoved, added: added ?? postedCost(auction) - cost, source, note, secondHand };
}

/** Reads one run, or a list of them. */
export function readMonitor(field: Field, auction: PostedAuction): Pick<PostedAuction, 'monitor' | 'monitorRuns'> {
  if (!field.tree || field.tree.kind === 'broken') return {};
  const items = field.tree.kind === 'list' ? field.list(0, MAX_MONITOR_RUNS) : [field];
  const runs = items.map((item) => readRun(item, auction));
  const rowOf = ({ loadRemoved, noCollar }: MonitorRun): string => `${Math.round(loadRemoved)} ${noCollar}`;
  for (const [i, run] of runs.entries()) {
    if (run.loadRemoved > 0 && runs.slice(0, i).map(rowOf).includes(rowOf(run)))
      items[i].refuse('An earlier run removes the same load, with the same collar.', 'Keep one of the two.');
  }
  return runs.length > 0 ? { monitor: mainEstimate(runs, auction), monitorRuns: runs } : {};
}
