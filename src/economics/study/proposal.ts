import { olderProposals } from './older-proposals.ts';
import type { Proposal, Study } from './study.ts';

/** The report's proposals, in the order shown: those of content/proposals.yaml, or else those that the study implies. */
export function proposalsOf({ study }: { study: Study }): Proposal[] {
  return study.proposalRecords ?? olderProposals(study);
}

/** The share of its load that a data center can pause under a proposal. */
export function pauseShare({ must, mayPause = 0 }: Proposal): number {
  return must === 'build or pause' ? 1 : mayPause;
}
