// An auction as its operator posted it, area by area and zone by zone. Capacity is in UCAP MW, and prices in $/MW-day.
import { sum } from '../../../support/numeric.ts';

/** Where some figures come from. */
export interface Origin {
  source?: string;
  note?: string;
  /** Set when they were not checked against that source. */
  secondHand?: boolean;
}

/** A point of an area's demand curve, as posted: its MW include any addback. */
export interface PostedPoint {
  at: number;
  price: number;
}

/** A part of the grid that can clear at a price of its own. PJM calls it an LDA. */
export interface Area extends Origin {
  name: string;
  /** The area around it. Only the whole region has none. */
  parent?: string;
  /** Set on an area that is only a part of one zone: that zone. */
  partOf?: string;
  /** Adjusted for the load that supplies itself (FRR). */
  requirement: number;
  /** CETL. An inner area without one can import all that it needs. */
  importLimit?: number;
  grossCone?: number;
  netCone?: number;
  /** The energy-efficiency addback. */
  addback?: number;
  /** Price-responsive demand, in nominated MW of load. */
  responsiveDemand?: number;
  /** Includes what cleared in the areas inside it. */
  cleared: number;
  price: number;
  /** Without it, the curve follows from CONE. */
  curve?: PostedPoint[];
}

/** A utility's territory, whose customers pay one price. */
export interface Zone extends Origin {
  name: string;
  utility?: string;
  /** The innermost area that holds all of it. */
  area: string;
  /** Forecast peak load, less any that supplies itself. */
  peak: number;
  /** The part of that peak which is forecast growth in large load. */
  largeLoad?: number;
  obligation?: number;
  netLoadPrice?: number;
}

/** What the market monitor found that data centers added, from the real offers. */
export interface MonitorEstimate extends Origin {
  /** The MW of peak load that it took out. */
  loadRemoved: number;
  /** In dollars a year. */
  added: number;
}

/** One clearing of the real offers by the market monitor, with some load taken out. It has `added` or `cost`, never both. */
export interface MonitorRun extends Origin {
  /** The MW of peak load that it took out. */
  loadRemoved: number;
  /** What that load added to the posted cost, in dollars a year. */
  added?: number;
  /** The auction's cost without that load, in dollars a year. */
  cost?: number;
  /** Set if the run also took away the year's cap and floor. Such a run gives `cost`. */
  noCollar?: boolean;
  /** Set if the study's middle response of supply was fixed before this run was known. */
  testsAssumption?: boolean;
}

/** The first market's auction. */
export interface PostedAuction extends Origin {
  /** "2027/28" */
  year: string;
  /** The forecast pool requirement (FPR): UCAP MW for each MW of peak load. */
  poolRequirement: number;
  cap?: number;
  floor?: number;
  /** The region's forecast peak load, with the load that supplies itself (FRR). */
  regionPeak?: number;
  /** What was offered and did not clear. */
  uncleared?: number;
  /** Where those two come from, if they say. A mark of second-hand here is on that figure alone. */
  origins?: { regionPeak?: Origin; uncleared?: Origin };
  /** The whole region first, and each area after its parent. */
  areas: Area[];
  zones: Zone[];
  /** Of the monitor's runs with the posted collar, the one that removes the most load. */
  monitor?: MonitorEstimate;
  /** All of its runs, in the file's order. */
  monitorRuns?: MonitorRun[];
}

/** How an auction is to differ when it is cleared again. The three ways to remove load add up, and a negative adds load. */
export interface AuctionChanges {
  /** A share of each zone's large load. */
  removedShare?: number;
  /** MW of peak load, spread over the zones as the large load is. */
  removedLoad?: number;
  /** MW of peak load, by zone. */
  removedByZone?: Record<string, number>;
  /** Null takes the cap away. */
  cap?: number | null;
  /** Null takes the floor away. */
  floor?: number | null;
  /** ε: how much supply withdraws as the price falls below the posted one. */
  elasticity?: number;
  /** False lets every area import all that it needs. */
  importLimits?: boolean;
}

/** A name without the case, spaces and marks in which PJM's sheets differ. */
export function plainName(name: string): string {
  return name
    .toLowerCase()
    .replace(/\(.*\)/, '')
    .replace(/[^a-z\d]/g, '');
}

/** The zones that lie wholly inside an area. */
export function zonesInside({ areas, zones }: PostedAuction, area: Area): Zone[] {
  const inside = new Set([area.name]);
  // A set's loop also visits what is added to it, so this reaches every depth.
  for (const outer of inside) for (const { name, parent } of areas) if (parent === outer) inside.add(name);
  return zones.filter((zone) => inside.has(zone.area));
}

/** The zones that pay what an area's price adds to its parent's. */
export function payersOf(auction: PostedAuction, area: Area): Zone[] {
  return area.partOf ? auction.zones.filter(({ name }) => name === area.partOf) : zonesInside(auction, area);
}

/** The areas directly inside an area. */
export function childrenOf({ areas }: PostedAuction, area: Area): Area[] {
  return areas.filter(({ parent }) => parent === area.name);
}

/** The large load of all the zones, in MW. */
export function totalLargeLoad({ zones }: Pick<PostedAuction, 'zones'>): number {
  return zones.reduce((total, { largeLoad = 0 }) => total + largeLoad, 0);
}

/** The days of a delivery year such as "2027/28", which runs from June to May. */
export function daysIn(year: string): number {
  const first = parseInt(year);
  return (Date.UTC(first + 1, 5) - Date.UTC(first, 5)) / 86_400_000;
}

/** What the auction cost at its posted prices and MW, in dollars a year. */
export function postedCost({ areas, year }: PostedAuction): number {
  const priceOf = (name?: string): number => areas.find((area) => area.name === name)?.price ?? 0;
  return daysIn(year) * sum(areas, ({ price, parent, cleared }) => (price - priceOf(parent)) * cleared);
}
