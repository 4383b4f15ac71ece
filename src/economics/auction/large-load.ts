// What the large load does to an auction. These clear through a lab, so that each number's provenance is recorded.
import { tidy } from '../../support/format.ts';
import { bisect, evenly } from '../../support/numeric.ts';
import { DEFAULT_SUPPLY_RESPONSE } from '../study/defaults.ts';
import type { Lab } from '../study/lab.ts';
import type { SupplyResponse } from '../study/study.ts';
import { hasLargeLoad, zonedYears } from '../study/years.ts';
import { totalLargeLoad, type AuctionChanges, type PostedAuction } from '../calibration/zones/posted-auction.ts';
import { clearAuction, type AuctionOutcome } from './clear.ts';

/** The ε of the released columns that end in `-elastic`, which keep their meaning whatever the study says. */
export const ELASTICITY = 0.05;

/** All the large load is gone. */
export const WITHOUT_LARGE_LOAD = { removedShare: 1 } satisfies AuctionChanges;
/** There is neither a cap nor a floor. */
export const NO_COLLAR = { cap: null, floor: null } satisfies AuctionChanges;

/** The shares of the large load that a search tells apart. */
const STEP = 0.001;

/** The study's assumptions about supply, or the defaults. */
export function supplyResponse({ study }: Pick<Lab, 'study'>): SupplyResponse {
  return study.supplyResponse ?? DEFAULT_SUPPLY_RESPONSE;
}

/** The auction of a lab whose calibration has one. */
export function auctionOf({ calibration }: Lab): PostedAuction {
  if (!calibration.auction) throw new TypeError('The calibration has no zones.');
  return calibration.auction;
}

/** The lab of the latest year that has zones. There must be one. */
export function zonedLab(lab: Lab): Lab {
  return lab.inYear(zonedYears(lab.years).at(-1)?.id ?? '');
}

/** Clears a lab's auction again. */
export function reclear(lab: Lab, changes: AuctionChanges = {}, elasticity = 0): AuctionOutcome {
  const all = elasticity > 0 ? { ...changes, elasticity } : changes;
  return lab.shared(`reclear ${JSON.stringify(all)}`, () => {
    lab.noteAuctionRun(all);
    return clearAuction(auctionOf(lab), all);
  });
}

/** How much higher a measure is as the auction cleared than with some changes. */
export function excessOver(
  lab: Lab,
  changes: AuctionChanges,
  measure: (outcome: AuctionOutcome) => number,
  elasticity = 0,
): number {
  return measure(reclear(lab, {}, elasticity)) - measure(reclear(lab, changes, elasticity));
}

/** What the large load added for other customers, in dollars a year. `setting` applies to both clearings. */
export function addedForOthers(lab: Lab, elasticity: number, setting: AuctionChanges = {}): number {
  const without = { ...setting, ...WITHOUT_LARGE_LOAD };
  return reclear(lab, setting, elasticity).othersCost - reclear(lab, without, elasticity).othersCost;
}

/** What a rule may be asked to do, and the step in which its share is searched for. */
export interface Goal {
  passes(after: AuctionOutcome, before: AuctionOutcome): boolean;
  step: number;
}
/** The region has what it needs. */
export const endsShortage: Goal = { passes: ({ short }) => short <= 0, step: STEP };
/** Other customers pay less than they did. The text gives whole percents, and one rounded down would not do. */
export const lowersBills: Goal = { passes: (after, before) => after.othersCost < before.othersCost, step: 0.01 };

/**
 * The least share of the large load whose leaving meets a goal under every response of
 * supply. Null if not even all of it does. It scans, since a bill can rise before it falls.
 */
export function shareNeeded(lab: Lab, { passes, step }: Goal): number | null {
  const auction = auctionOf(lab);
  const { levels } = supplyResponse(lab);
  const before = levels.map((elasticity) => clearAuction(auction, { elasticity }));
  const passesAt = (removedShare: number): boolean =>
    levels.every((elasticity, i) => passes(clearAuction(auction, { removedShare, elasticity }), before[i]));
  const lastFailure = evenly(0, 1, 21).findLast((share) => !passesAt(share));
  if (lastFailure === 1) return null;
  const beyond = lastFailure === undefined ? [0] : evenly(lastFailure, lastFailure + 0.05, Math.round(0.05 / step) + 1);
  const removedShare = beyond.map(tidy).find(passesAt) ?? 1;
  for (const elasticity of levels) reclear(lab, { removedShare }, elasticity);
  return removedShare;
}

/** The largest share of the large load that can leave before the total cost is lower than it was, with fixed supply. */
export function shareBeforeFall(lab: Lab): number {
  const removedShare = lab.shared('share before the cost falls', () => {
    const costAt = (share: number): number => clearAuction(auctionOf(lab), { removedShare: share }).cost;
    // A dollar is more than the arithmetic's noise.
    const lower = costAt(0) - 1;
    if (costAt(1) >= lower) return 1;
    return tidy(STEP * Math.floor(bisect(0, 1, STEP / 1000, (share) => costAt(share) < lower) / STEP));
  });
  reclear(lab, { removedShare });
  return removedShare;
}

/**
 * Takes some MW of load out of a year, spread as that year's large load is. A year with none borrows the spread of the
 * first later year that has some. Undefined if there is no spread.
 */
export function spreadRemoval(lab: Lab, load: number): AuctionChanges | undefined {
  const { zones } = auctionOf(lab);
  const later = zonedYears(lab.years).filter(({ id }) => id >= (lab.year?.id ?? ''));
  const lender = later.map(({ id }) => lab.inYear(id)).find(hasLargeLoad);
  if (!lender) return undefined;
  if (hasLargeLoad(lab)) return { removedLoad: load };
  const shared = auctionOf(lender).zones.filter(
    (zone) => zone.largeLoad && zones.some(({ name }) => name === zone.name),
  );
  const scale = load / totalLargeLoad({ zones: shared });
  return {
    removedByZone: Object.fromEntries(shared.map(({ name, largeLoad = 0 }) => [name, tidy(scale * largeLoad)])),
  };
}
