// Which kind of proposal does most for society, and which doubts decide that.
import { greatest, median } from 'd3-array';
import { bisect } from '../../support/numeric.ts';
import type { Lab } from '../study/lab.ts';
import { ALL_PROPOSALS, casesOf, gainsAt, gainsOf, negligibleGain, pauseCosts, scorecardSettings } from './gains.ts';
import { settingsAt, valued, type Coverage, type Proposal } from './gains.ts';

/** The regions of the phase diagram. The backstop and no collar are too close to rank, and share one. */
export const REGIONS = { pause: 'Pause', pay: 'Pay for plants', mandate: 'Mandate', nothing: 'Do nothing' };
export type Region = keyof typeof REGIONS;

const REGION_OF: Record<Proposal, Region> = {
  'connect-and-manage': 'pause',
  flexibility: 'pause',
  mandate: 'mandate',
  backstop: 'pay',
  'no-collar': 'pay',
};

/** Where nobody pauses, connect and manage is a mandate, and differs from it by no more than the grid's error. */
const MANDATE_TIE = 0.001;

/** The proposal with the highest gain, if that counts as a gain. */
export function bestProposal(lab: Pick<Lab, 'study'>, gainOf: (proposal: Proposal) => number): Proposal | undefined {
  const best = greatest(ALL_PROPOSALS, (id) => gainOf(id) + (id === 'mandate' ? MANDATE_TIE : 0)) as Proposal;
  return gainOf(best) > negligibleGain(lab) ? best : undefined;
}

/** The region of a best proposal, or of none. */
export function regionOf(best: Proposal | undefined): Region {
  return best ? REGION_OF[best] : 'nothing';
}

/**
 * The cost of a pause, in $/MW-month and to about 1%, up to which connect and manage has a higher median gain than any
 * rule with no pause, or none at all. Null if it does not at the low estimate; the high estimate if it still does there.
 */
export function pauseLimit(lab: Lab, coverage: Coverage, blackoutValue: number): number | null {
  const { low, high } = pauseCosts(lab);
  const medianAt = (proposal: Proposal, cost: number): number =>
    median(valued(gainsOf(lab, coverage, proposal, cost), blackoutValue)) ?? 0;
  const rivals = ALL_PROPOSALS.filter((id) => REGION_OF[id] !== 'pause').map((id) => medianAt(id, low) + MANDATE_TIE);
  const leads = (cost: number): boolean =>
    medianAt('connect-and-manage', Math.round(cost)) > Math.max(negligibleGain(lab), ...rivals);
  if (!leads(low)) return null;
  if (leads(high)) return high;
  return Math.exp(bisect(Math.log(Math.max(1, low)), Math.log(high), 0.02, (log) => !leads(Math.exp(log))));
}

/** The names of all the doubts. The first two are always there. */
export function doubtNames(lab: Pick<Lab, 'study'>): string[] {
  return ['the cost of a pause', 'the cost of a blackout', ...scorecardSettings(lab).doubts.map(({ name }) => name)];
}

/** Over all the ways that the other doubts can turn out, the share in which one doubt alone changes the best region. */
export function decidingShare(lab: Lab, coverage: Coverage, doubt: number): number {
  const trials = settingsAt(coverage).flatMap((setting) => {
    const gains = new Map(ALL_PROPOSALS.map((id) => [id, gainsAt(lab, id, setting)]));
    return casesOf(lab, coverage).map(({ levels }, i) => ({
      levels: [setting.pause, setting.blackout, ...levels.map(({ condition }) => condition)],
      region: regionOf(bestProposal(lab, (id) => gains.get(id)?.[i] ?? 0)),
    }));
  });
  const groups = [...Map.groupBy(trials, ({ levels }) => JSON.stringify(levels.toSpliced(doubt, 1))).values()];
  return groups.filter((group) => group.some(({ region }) => region !== group[0].region)).length / groups.length;
}
