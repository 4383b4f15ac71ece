// The one rule that turns a proposal's record into changes to an auction, and into a policy of the model.
import { tidy } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
import { canMoveCollar, cappedAt, collarOf, hasCollar, regionCurveWithin } from '../auction/curves.ts';
import { auctionOf, NO_COLLAR, reclear } from '../auction/large-load.ts';
import { zoneNamed } from '../auction/removal.ts';
import { DAYS_IN_MONTH } from '../calibration/units.ts';
import { totalLargeLoad, type AuctionChanges } from '../calibration/zones/posted-auction.ts';
import { NO_POLICY, type CurvePoint, type Policy } from '../model/economy.ts';
import { statedInput } from '../paper/bills.ts';
import { MANDATE } from '../paper/policies.ts';
import type { Lab } from '../study/lab.ts';
import { proposalLab } from '../study/proposal-year.ts';
import { pauseShare } from '../study/proposal.ts';
import type { Proposal, RelativeCurve } from '../study/study.ts';
import { hasLargeLoad } from '../study/years.ts';

/** A backstop's MW and its price limit. */
interface BackstopTerms {
  target: number;
  priceLimit: number;
}

/** The model's MW for each MW of UCAP, and its $/MW-month for each $/MW-day of UCAP. */
function modelUnits(lab: Lab): { capacity: number; price: number } {
  return {
    capacity: 1 / (statedInput(lab, 'pool_factor') ?? 1),
    price: DAYS_IN_MONTH * (statedInput(lab, 'reference_resource_factor') ?? 1),
  };
}

/** The MW of large load that a share of each named zone's comes to. */
function loadByZone(lab: Lab, shares: Record<string, number>, depth = 1): Record<string, number> {
  const load = (name: string): number => zoneNamed(auctionOf(lab), name).largeLoad ?? 0;
  return Object.fromEntries(Object.entries(shares).map(([name, share]) => [name, tidy(depth * share * load(name))]));
}

/** s: the share of all the large load that a proposal's rule reaches. */
export function coverageOf(lab: Lab, { covers }: Proposal): number {
  if (typeof covers === 'number') return covers;
  return Math.min(1, tidy(sum(Object.values(loadByZone(lab, covers)), Number) / totalLargeLoad(auctionOf(lab))));
}

/** The load that leaves the auction, if all who are offered a pause take it. */
function loadLeaving(lab: Lab, proposal: Proposal): AuctionChanges {
  const { must, covers } = proposal;
  const depth = must ? 1 : pauseShare(proposal);
  if (depth * coverageOf(lab, proposal) === 0) return {};
  return typeof covers === 'number'
    ? { removedShare: tidy(depth * covers) }
    : { removedByZone: loadByZone(lab, covers, depth) };
}

/** The cap and floor where they differ from those posted. Undefined if the year's collar cannot be moved. */
function collarChanges(lab: Lab, { cap, floor }: Proposal): AuctionChanges | undefined {
  if (cap === undefined && floor === undefined) return {};
  const auction = auctionOf(lab);
  const changes = {
    ...(cap ? cappedAt(auction, cap) : cap === null && { cap }),
    ...(floor !== undefined && { floor }),
  };
  const isPosted = (bound: 'cap' | 'floor'): boolean =>
    changes[bound] === undefined || (changes[bound] || undefined) === (auction[bound] || undefined);
  if (isPosted('cap') && isPosted('floor')) return {};
  return canMoveCollar(auction) ? changes : undefined;
}

/** How a proposal changes a lab's auction. Undefined if it moves a collar whose curves we cannot draw. */
export function changesUnder(lab: Lab, proposal: Proposal): AuctionChanges | undefined {
  const collar = collarChanges(lab, proposal);
  return collar && { ...loadLeaving(lab, proposal), ...collar };
}

/** A proposal's backstop in UCAP and $/MW-day. With none, or none needed, its target is zero. */
export function backstopUnder(lab: Lab, proposal: Proposal): BackstopTerms {
  if (!proposal.backstop) return { target: 0, priceLimit: 0 };
  const { target, priceLimit, inModelUnits } = proposal.backstop;
  const units = inModelUnits ? modelUnits(lab) : { capacity: 1, price: 1 };
  return {
    target: (target ?? Math.max(0, reclear(lab, changesUnder(lab, proposal)).short)) / units.capacity,
    priceLimit: priceLimit / units.price,
  };
}

/** Whether a proposal leaves a lab's auction just as it was. */
export function changesNothing(lab: Lab, proposal: Proposal): boolean {
  const changes = changesUnder(lab, proposal);
  const isIdle = changes !== undefined && Object.keys(changes).length === 0 && !proposal.modelCurve;
  return isIdle && backstopUnder(lab, proposal).target === 0;
}

/** The region's curve, drawn without its collar and held within another, relative to the model's requirement and Net CONE. */
function relativeCurve(lab: Lab, changes: AuctionChanges): RelativeCurve {
  const auction = auctionOf(lab);
  const perDollar = modelUnits(lab).price / lab.economy.markets[0].netCone;
  const corners = regionCurveWithin(auction, collarOf(auction, changes));
  return corners.map(({ share, price }) => ({ share, multiple: perDollar * price }));
}

/** A relative curve in the MW and dollars of a lab's first market. */
export function curveIn(lab: Lab, curve: RelativeCurve): CurvePoint[] {
  const { requirement, netCone } = lab.economy.markets[0];
  return curve.map(({ share, multiple }) => ({ quantity: tidy(share * requirement), price: tidy(multiple * netCone) }));
}

/** The study's curve with no collar, or else that of the proposals' year, if it had one that we can draw without. */
export function uncollaredCurve(base: Lab): RelativeCurve | undefined {
  if (base.study.proposals?.uncollaredCurve) return base.study.proposals.uncollaredCurve;
  const lab = proposalLab(base);
  const { auction } = lab.calibration;
  return auction && hasCollar(auction) && canMoveCollar(auction) ? relativeCurve(lab, NO_COLLAR) : undefined;
}

/** Whether the model can try a proposal in a lab. What a record leaves to the year needs that year's auction. */
export function canModel(lab: Lab, proposal: Proposal): boolean {
  const { covers, cap, floor, backstop, modelCurve } = proposal;
  const movesCollar = !modelCurve && (cap !== undefined || floor !== undefined);
  const needsAuction = movesCollar || typeof covers !== 'number' || (backstop && backstop.target === undefined);
  return !needsAuction || (hasLargeLoad(lab) && changesUnder(lab, proposal) !== undefined);
}

function ruleUnder(lab: Lab, proposal: Proposal, curtailmentCost: number): Policy {
  const { must, mayPause } = proposal;
  if (!must && !mayPause) return NO_POLICY;
  const share = coverageOf(lab, proposal);
  const coverage = share < 1 && { coverage: share };
  if (must === 'build') return { ...MANDATE, ...coverage };
  return {
    theta: 0,
    kappa: tidy(1 - pauseShare(proposal)),
    ...(must && { thetaFirm: 1 }),
    curtailmentCost,
    ...coverage,
  };
}

function curveUnder(lab: Lab, proposal: Proposal): RelativeCurve | undefined {
  if (proposal.modelCurve) return proposal.modelCurve;
  const collar = collarChanges(lab, proposal) ?? {};
  return Object.keys(collar).length > 0 ? relativeCurve(lab, collar) : undefined;
}

/**
 * A proposal as a policy of the model, where a pause costs φ in $/MW-month. `lab` has the inputs as posted, so that a
 * curve stays put in dollars whatever a case varies.
 */
export function policyUnder(lab: Lab, proposal: Proposal, pauseCost: number): Policy {
  const { target, priceLimit } = backstopUnder(lab, proposal);
  const units = modelUnits(lab);
  const curve = curveUnder(lab, proposal);
  return {
    ...ruleUnder(lab, proposal, pauseCost),
    ...(target > 0 && { backstop: tidy(target * units.capacity), backstopPrice: tidy(priceLimit * units.price) }),
    ...(curve && { demandCurve: curveIn(lab, curve) }),
  };
}
