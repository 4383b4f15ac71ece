// The axes of the diagram of the best proposal, which its figure, its live model and the break-even share.
import { evenly } from '../../support/numeric.ts';
import type { Lab } from '../study/lab.ts';
import { blackoutValues, pauseCosts } from './cases.ts';

/** Each column takes a solve for each case, and a row takes none. */
const COLUMNS = 21;
const ROWS = 25;

/** `reach` is how far the axis runs past the estimates, as a factor. */
function logAxis(estimates: number[], count: number, reach: number): number[] {
  const low = Math.max(100, Math.min(...estimates)) / reach;
  const high = Math.max(100, ...estimates) * reach;
  return evenly(Math.log(low), Math.log(high), count).map((log) => Math.round(Math.exp(log)));
}

/** The costs of a pause, in $/MW-month, and the values of a blackout, in $/MWh. */
export function proposalAxes(lab: Lab): { pauses: number[]; blackouts: number[] } {
  return {
    pauses: logAxis(Object.values(pauseCosts(lab)), COLUMNS, 2),
    blackouts: logAxis(Object.values(blackoutValues(lab)), ROWS, 1.6),
  };
}
