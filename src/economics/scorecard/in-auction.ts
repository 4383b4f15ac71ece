// What each proposal would have done in an auction, had it been in force. No new plant arrives in time.
import { tidy } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
import { statedInput } from '../paper/bills.ts';
import type { Lab } from '../study/lab.ts';
import { COVERAGES, type Coverage, type Proposal } from './gains.ts';
import { totalLargeLoad, type AuctionChanges, type Zone } from '../calibration/zones/posted-auction.ts';
import { canMoveCollar } from '../auction/curves.ts';
import { auctionOf, NO_COLLAR, reclear, supplyResponse } from '../auction/large-load.ts';
import { othersPeak } from '../auction/zone-bills.ts';

/** A proposal at a coverage: a row of the scorecard. */
export interface Rule {
  id: string;
  proposal: Proposal;
  coverage: Coverage;
}

const rule = (proposal: Proposal, coverage: Coverage = 'all'): Rule => ({
  id: coverage === 'all' ? proposal : `${proposal}-${coverage}`,
  proposal,
  coverage,
});

/** The scorecard's rows, in order. */
export const RULES = [
  rule('connect-and-manage'),
  rule('connect-and-manage', 'half'),
  rule('mandate'),
  rule('mandate', 'half'),
  rule('flexibility'),
  rule('backstop'),
  rule('no-collar'),
];

/** How a rule changes the auction. Undefined if it is to remove a collar whose curves we cannot draw. */
export function changesUnder(lab: Lab, { proposal, coverage }: Rule): AuctionChanges | undefined {
  if (proposal === 'backstop') return {};
  if (proposal === 'no-collar') return canMoveCollar(auctionOf(lab)) ? NO_COLLAR : undefined;
  const depth = proposal === 'flexibility' ? 1 - lab.study.benchmarkKappa : 1;
  return { removedShare: tidy(depth * COVERAGES[coverage]) };
}

/** The backstop's target at its price limit, in dollars a year. The study has both in ICAP, and PJM pays on UCAP. */
export function backstopYearlyCost(lab: Lab): number {
  const { target = 0, priceLimit = 0 } = lab.study.proposals?.backstop ?? {};
  const pool = statedInput(lab, 'pool_factor');
  const reference = statedInput(lab, 'reference_resource_factor');
  return 12 * target * priceLimit * (pool && reference ? pool / reference : 1);
}

/** A zone's part of that, by its share of the large load, in dollars a year for each MW of its peak. */
export function backstopPerPeak(lab: Lab, { largeLoad = 0, peak }: Zone): number {
  return (backstopYearlyCost(lab) * largeLoad) / totalLargeLoad(auctionOf(lab)) / peak;
}

/**
 * A rule's change in other customers' bills, in dollars a year, under each response of supply. For the backstop it is
 * nothing if the zones pass its cost to data centers, and else other customers' share by peak.
 */
export function billChanges(lab: Lab, chosen: Rule): number[] {
  if (chosen.proposal === 'backstop')
    return [0, sum(auctionOf(lab).zones, (zone) => backstopPerPeak(lab, zone) * othersPeak(zone))];
  const changes = changesUnder(lab, chosen);
  if (!changes) return [];
  return supplyResponse(lab).levels.map(
    (elasticity) => reclear(lab, changes, elasticity).othersCost - reclear(lab, {}, elasticity).othersCost,
  );
}

/** The most that the region is still short under a rule, in MW and not below zero. */
export function shortUnder(lab: Lab, chosen: Rule): number | null {
  const changes = changesUnder(lab, chosen);
  if (!changes) return null;
  return Math.max(0, ...supplyResponse(lab).levels.map((elasticity) => reclear(lab, changes, elasticity).short));
}
