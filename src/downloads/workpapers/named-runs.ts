// The names by which a formula asks for one of its cell's runs. A name says what the run is, so a table may solve in any order.
import { matchedMandateAlone } from '../../economics/paper/effects.ts';
import type { AuctionRun, Lab, Run } from '../../economics/study/lab.ts';
import { MANDATE, policyCases } from '../../economics/paper/policies.ts';
import { isExtended, NO_POLICY, type Policy } from '../../economics/model/economy.ts';

const has = (run: Run, { theta, kappa }: Policy): boolean =>
  run.theta === theta && run.kappa === kappa && !isExtended(run);

const isAsCleared = ({ changes }: AuctionRun): boolean => Object.keys(changes).every((key) => key === 'elasticity');

/** Which run of the model each name means. */
export const RUN_NAMES = {
  only: () => true,
  none: (run) => has(run, NO_POLICY),
  policy: (run) => !has(run, NO_POLICY),
  mandate: (run) => has(run, MANDATE),
  credit: (run) => run.theta === 0 && run.kappa < 1,
  matched: (run, lab) => has(run, policyCases(lab.study).matched),
  matchedMandateAlone: (run, lab) => has(run, matchedMandateAlone(lab)),
  vrr: (run) => run.clearing === 'vrr',
  voll: (run) => run.clearing === 'voll',
} satisfies Record<string, (run: Run, lab: Lab) => boolean>;

/** Which clearing of an auction each name means. */
export const CLEARING_NAMES = {
  only: () => true,
  asCleared: isAsCleared,
  changed: (run) => !isAsCleared(run),
} satisfies Record<string, (run: AuctionRun) => boolean>;

export type RunName = keyof typeof RUN_NAMES;
export type ClearingName = keyof typeof CLEARING_NAMES;

function theOne<Found>(name: string, matches: Found[]): Found {
  if (matches.length !== 1) throw new RangeError(`${matches.length} of its runs answer to the name "${name}"`);
  return matches[0];
}

/** The run with a name. A policy that sets nothing, such as a credit for no load, has no run but the one with none. */
export function namedRun(runs: Run[], name: RunName, lab: Lab): Run {
  const matches = runs.filter((run) => RUN_NAMES[name](run, lab));
  return theOne(name, matches.length > 0 ? matches : runs.filter(RUN_NAMES.none));
}

/** The clearing with a name. */
export function namedClearing(runs: AuctionRun[], name: ClearingName): AuctionRun {
  return theOne(name, runs.filter(CLEARING_NAMES[name]));
}
