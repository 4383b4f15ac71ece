// What each proposal would have done in an auction, had it been in force. No new plant arrives in time.
import { sum } from '../../support/numeric.ts';
import type { AuctionOutcome } from '../auction/clear.ts';
import { chargeChanges, homeCharge, regionCharge } from '../auction/homes.ts';
import { auctionOf, reclear, supplyResponse } from '../auction/large-load.ts';
import { othersPeak } from '../auction/zone-bills.ts';
import { totalLargeLoad, type Zone } from '../calibration/zones/posted-auction.ts';
import { deliveryDays } from '../paper/bills.ts';
import type { Lab } from '../study/lab.ts';
import type { Proposal } from '../study/study.ts';
import { backstopUnder, changesUnder } from './terms.ts';

/** A proposal's whole backstop at its price limit, in dollars a year. */
export function backstopYearlyCost(lab: Lab, proposal: Proposal): number {
  const { target, priceLimit } = backstopUnder(lab, proposal);
  return target * priceLimit * deliveryDays(lab);
}

/** A zone's part of that, by its share of the large load, in dollars a year for each MW of peak still in the auction. */
function backstopPerPeak(lab: Lab, proposal: Proposal, { name, largeLoad = 0 }: Zone): number {
  const { peak } = reclear(lab, changesUnder(lab, proposal)).zones[name];
  return (backstopYearlyCost(lab, proposal) * largeLoad) / totalLargeLoad(auctionOf(lab)) / peak;
}

/** Each change twice: if the zones pass a backstop's cost to data centers, and if they share it by peak. */
function withBackstopShare(changes: number[], proposal: Proposal, share: () => number): number[] {
  if (!proposal.backstop) return changes;
  const added = share();
  return changes.flatMap((change) => [change, change + added]);
}

/** A measure of the auction under a proposal, for each response of supply. Empty if it cannot be cleared so. */
function underEachResponse(
  lab: Lab,
  proposal: Proposal,
  measure: (after: AuctionOutcome, elasticity: number) => number,
): number[] {
  const changes = changesUnder(lab, proposal);
  const { levels } = supplyResponse(lab);
  return changes ? levels.map((elasticity) => measure(reclear(lab, changes, elasticity), elasticity)) : [];
}

/** Every change in other customers' bills that a proposal may bring, in dollars a year. */
export function billChanges(lab: Lab, proposal: Proposal): number[] {
  const changes = underEachResponse(
    lab,
    proposal,
    ({ othersCost }, elasticity) => othersCost - reclear(lab, {}, elasticity).othersCost,
  );
  return withBackstopShare(changes, proposal, () =>
    sum(auctionOf(lab).zones, (zone) => backstopPerPeak(lab, proposal, zone) * othersPeak(zone)),
  );
}

/** The same for the region's average home, in dollars a month: the same share of its charge. */
export function regionChargeChanges(lab: Lab, proposal: Proposal): number[] {
  const { othersCost } = reclear(lab);
  return billChanges(lab, proposal).map((change) => othersCost && (regionCharge(lab) * change) / othersCost);
}

/** The same for a home in one zone, with the import limits and without. */
export function chargeChangesUnder(lab: Lab, proposal: Proposal, zone: Zone, use: number): number[] {
  const changes = changesUnder(lab, proposal);
  return withBackstopShare(changes ? chargeChanges(lab, zone, use, changes) : [], proposal, () => {
    const { cost, peak } = reclear(lab).zones[zone.name];
    return cost && (homeCharge(lab, zone, use) * backstopPerPeak(lab, proposal, zone) * peak) / cost;
  });
}

/** The most that the region is still short under a proposal, in MW and not below zero. */
export function shortUnder(lab: Lab, proposal: Proposal): number | null {
  const shortages = underEachResponse(lab, proposal, ({ short }) => short);
  return shortages.length > 0 ? Math.max(0, ...shortages) : null;
}

/** The same once any backstop's plants are built. */
export function shortOnceBuilt(lab: Lab, proposal: Proposal): number | null {
  const short = shortUnder(lab, proposal);
  return short && Math.max(0, short - backstopUnder(lab, proposal).target);
}
