// The axes of the proposals' phase diagram, which its figure and its live model share.
import { evenly } from '../../support/numeric.ts';
import type { Lab } from '../study/lab.ts';
import { blackoutValues, pauseCosts } from './gains.ts';

/** Each column takes a solve for each case, and a row takes none. */
const COLUMNS = 21;
const ROWS = 25;
/** How far an axis runs past the estimates, as a factor. */
const REACH = 1.6;

function logAxis(estimates: number[], count: number): number[] {
  const low = Math.max(100, Math.min(...estimates)) / REACH;
  const high = Math.max(100, ...estimates) * REACH;
  return evenly(Math.log(low), Math.log(high), count).map((log) => Math.round(Math.exp(log)));
}

/** The costs of a pause, in $/MW-month, and the values of a blackout, in $/MWh. */
export function proposalAxes(lab: Lab): { pauses: number[]; blackouts: number[] } {
  return {
    pauses: logAxis(Object.values(pauseCosts(lab)), COLUMNS),
    blackouts: logAxis(Object.values(blackoutValues(lab)), ROWS),
  };
}
