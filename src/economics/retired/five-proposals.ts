// The five proposals of release 1.3, each on all of the load or on half, at the calibration's costs of a pause.
import { median } from 'd3-array';
import { bisect } from '../../support/numeric.ts';
import { GRID_ERROR } from '../scorecard/best-proposal.ts';
import { estimatedPauseCosts } from '../scorecard/cases.ts';
import { gainsAtPauseCost, negligibleGain, valued } from '../scorecard/gains.ts';
import type { Lab } from '../study/lab.ts';
import { sevenProposals } from '../study/older-proposals.ts';
import { pauseShare } from '../study/proposal.ts';
import type { Proposal } from '../study/study.ts';
import { fixedSettings } from './fixed-proposals.ts';

const IDS = ['connect-and-manage', 'flexibility', 'mandate', 'backstop', 'no-collar'] as const;

/** The share of the large load that a rule covers. */
const COVERAGES = { all: 1, half: 0.5 };
export type Coverage = keyof typeof COVERAGES;

/** The five by id, whatever the folder's own proposals are. */
export function fiveProposals(lab: Lab, coverage: Coverage = 'all'): Record<(typeof IDS)[number], Proposal> {
  const seven = sevenProposals(fixedSettings(lab), lab.study.benchmarkKappa);
  const named = (id: string): Proposal => ({
    ...(seven.find((one) => one.id === id) as Proposal),
    covers: COVERAGES[coverage],
  });
  return Object.fromEntries(IDS.map((id) => [id, named(id)])) as Record<(typeof IDS)[number], Proposal>;
}

/**
 * The cost of a pause, in $/MW-month and to about 1%, up to which connect and manage has a higher median gain than any
 * rule with no pause, or none at all. Null if it does not at the low estimate; the high estimate if it still does there.
 */
export function pauseLimit(lab: Lab, blackoutValue: number): number | null {
  const { low, high } = estimatedPauseCosts(lab);
  const proposals = fiveProposals(lab);
  const medianAt = (proposal: Proposal, cost: number): number =>
    median(valued(gainsAtPauseCost(lab, proposal, cost), blackoutValue)) ?? 0;
  // Where nobody pauses, connect and manage is a mandate, and differs from it by no more than the grid's error.
  const rivals = Object.values(proposals).flatMap((one) =>
    pauseShare(one) > 0 ? [] : medianAt(one, low) + GRID_ERROR,
  );
  const leads = (cost: number): boolean =>
    medianAt(proposals['connect-and-manage'], Math.round(cost)) > Math.max(negligibleGain(lab), ...rivals);
  if (!leads(low)) return null;
  if (leads(high)) return high;
  return Math.exp(bisect(Math.log(Math.max(1, low)), Math.log(high), 0.02, (log) => !leads(Math.exp(log))));
}
