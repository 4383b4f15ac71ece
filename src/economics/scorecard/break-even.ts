// The cost of a pause at which a proposal stops being worth it.
import { bisect } from '../../support/numeric.ts';
import type { Lab } from '../study/lab.ts';
import type { Proposal } from '../study/study.ts';
import { proposalAxes } from './axes.ts';
import { GRID_ERROR } from './best-proposal.ts';
import { gainsAtPauseCost, valued } from './gains.ts';

/** As a share of the cost. */
const PRECISION = 0.01;

/**
 * The least cost of a pause, in $/MW-month, at which a proposal loses in more than a share of its cases. Zero if it
 * does when a pause is free, and null if it does nowhere on the diagram. It scans first, since
 * an offer that loses is declined at a higher cost.
 */
export function leastPauseCost(lab: Lab, proposal: Proposal, blackoutValue: number, share: number): number | null {
  const passes = (cost: number): boolean => {
    const gains = valued(gainsAtPauseCost(lab, proposal, Math.round(cost)), blackoutValue);
    return gains.filter((gain) => gain < -GRID_ERROR).length > share * gains.length;
  };
  const costs = [0, ...proposalAxes(lab).pauses];
  const first = costs.findIndex(passes);
  if (first <= 0) return first === 0 ? 0 : null;
  return bisect(costs[first - 1], costs[first], PRECISION * costs[first], passes);
}
