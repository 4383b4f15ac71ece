// The cost of a pause at which a proposal stops being worth it.
import { bisect } from '../../support/numeric.ts';
import type { Lab } from '../study/lab.ts';
import type { Proposal } from '../study/study.ts';
import { proposalAxes } from './axes.ts';
import { gainsAtPauseCost, tally, valued, type Tally } from './gains.ts';

/** As a share of the cost. */
const PRECISION = 0.01;

/**
 * The least cost of a pause, in $/MW-month, at which a proposal's cases pass a test. Zero if they do when a pause is
 * free, and null if they do nowhere on the diagram. It scans first, since an offer that loses is declined at a higher cost.
 */
export function leastPauseCost(
  lab: Lab,
  proposal: Proposal,
  blackoutValue: number,
  test: (counts: Tally) => boolean,
): number | null {
  const passes = (cost: number): boolean =>
    test(tally(lab, valued(gainsAtPauseCost(lab, proposal, Math.round(cost)), blackoutValue)));
  const costs = [0, ...proposalAxes(lab).pauses];
  const first = costs.findIndex(passes);
  if (first <= 0) return first === 0 ? 0 : null;
  return bisect(costs[first - 1], costs[first], PRECISION * costs[first], passes);
}
