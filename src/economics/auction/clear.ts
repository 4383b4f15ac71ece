// Clears a posted auction again, area by area. See docs/auction.md for the rule.
import { bisect, sum } from '../../support/numeric.ts';
import {
  childrenOf,
  daysIn,
  payersOf,
  zonesInside,
  type Area,
  type AuctionChanges,
  type PostedAuction,
  type Zone,
} from '../calibration/zones/posted-auction.ts';
import { collarOf, curvesOf, priceOn, type Collar, type Corner } from './curves.ts';
import { loadRemoved } from './removal.ts';

/** What a zone pays, in dollars a year. */
export interface ZoneOutcome {
  cost: number;
  /** The part of it that falls on customers other than the large load. */
  othersCost: number;
  /** Its peak load, and what was taken from it, in MW. */
  peak: number;
  removed: number;
}

/** An auction's outcome, in dollars a year, UCAP MW and $/MW-day. */
export interface AuctionOutcome {
  cost: number;
  othersCost: number;
  cleared: number;
  /** How far the region is from its requirement. Negative when it has more. */
  short: number;
  /** By area, the whole region first. */
  prices: Record<string, number>;
  zones: Record<string, ZoneOutcome>;
}

/** An area once the areas inside it are solved. */
interface SolvedArea {
  area: Area;
  children: SolvedArea[];
  /** The price that it would reach if its parent's were zero. */
  ownPrice: number;
  /** What is offered inside it when its price is this. */
  supplyAt(price: number): number;
  /** The MW that it lacks, imports aside, with this supply. */
  shortWith(supply: number): number;
}

/** An auction with the changes made. */
interface Setting {
  auction: PostedAuction;
  removed: Map<Zone, number>;
  collar: Collar;
  curves: Corner[][];
  elasticity: number;
  importLimits: boolean;
}

const PRICE_TOLERANCE = 1e-9;

/** The price at which demand would pay just that for what is offered. More is offered as it rises, so there is one. */
function meetingPrice(demandPrice: (price: number) => number): number {
  const [lowest, highest] = [demandPrice(Infinity), demandPrice(0)];
  return (
    [lowest, highest].find((price) => demandPrice(price) === price) ??
    bisect(lowest, highest, PRICE_TOLERANCE, (price) => price >= demandPrice(price))
  );
}

function solveArea(setting: Setting, area: Area): SolvedArea {
  const { auction, removed, collar, curves, elasticity, importLimits } = setting;
  const { poolRequirement } = auction;
  const children = childrenOf(auction, area).map((child) => solveArea(setting, child));
  const ownCleared = area.cleared - sum(children, (child) => child.area.cleared);
  const supplyAt = (price: number): number =>
    ownCleared * (price < area.price ? (price / area.price) ** elasticity : 1) +
    sum(children, (child) => child.supplyAt(Math.max(price, child.ownPrice)));

  const requirement =
    area.requirement - poolRequirement * sum(zonesInside(auction, area), (zone) => removed.get(zone) ?? 0);
  const shortWith = (supply: number): number =>
    requirement + (area.addback ?? 0) - poolRequirement * (area.responsiveDemand ?? 0) - supply;
  const imports = area.parent ? ((importLimits ? area.importLimit : undefined) ?? Infinity) : 0;
  const curve = curves[auction.areas.indexOf(area)];
  const demandPrice = (price: number): number => {
    const position = requirement > 0 ? 1 + (imports - shortWith(supplyAt(price))) / requirement : Infinity;
    return priceOn(curve, position, collar);
  };
  return { area, children, ownPrice: meetingPrice(demandPrice), supplyAt, shortWith };
}

/** Each area's price, and what that price adds to a day's cost over its parent's. */
function settle(solved: SolvedArea, parentPrice: number): { area: Area; price: number; dailyCost: number }[] {
  const price = Math.max(parentPrice, solved.ownPrice);
  return [
    { area: solved.area, price, dailyCost: (price - parentPrice) * solved.supplyAt(price) },
    ...solved.children.flatMap((child) => settle(child, price)),
  ];
}

/** Clears an auction with some changes, or as it was. Throws `BadValue` if they cannot be made. */
export function clearAuction(auction: PostedAuction, changes: AuctionChanges = {}): AuctionOutcome {
  const removed = loadRemoved(auction, changes);
  const collar = collarOf(auction, changes);
  const { elasticity = 0, importLimits = true } = changes;
  const setting = { auction, removed, collar, curves: curvesOf(auction, collar), elasticity, importLimits };
  const region = solveArea(setting, auction.areas[0]);
  const settled = settle(region, 0);

  const peakOf = (zone: Zone): number => zone.peak - (removed.get(zone) ?? 0);
  const charges = settled.map(({ area, dailyCost }) => {
    const payers = payersOf(auction, area);
    return { payers, perMegawatt: (dailyCost * daysIn(auction.year)) / sum(payers, peakOf) };
  });
  const zones = [...removed].map(([zone, taken]): [string, ZoneOutcome] => {
    const perMegawatt = sum(charges, (charge) => (charge.payers.includes(zone) ? charge.perMegawatt : 0));
    const othersPeak = zone.peak - Math.max(zone.largeLoad ?? 0, taken);
    const peak = peakOf(zone);
    return [zone.name, { cost: perMegawatt * peak, othersCost: perMegawatt * othersPeak, peak, removed: taken }];
  });
  const cleared = region.supplyAt(region.ownPrice);
  return {
    cost: sum(settled, ({ dailyCost }) => dailyCost) * daysIn(auction.year),
    othersCost: sum(zones, ([, { othersCost }]) => othersCost),
    cleared,
    short: region.shortWith(cleared),
    prices: Object.fromEntries(settled.map(({ area, price }) => [area.name, price])),
    zones: Object.fromEntries(zones),
  };
}

/** The whole region's price. */
export function regionPrice({ prices }: AuctionOutcome): number {
  return Object.values(prices)[0];
}
