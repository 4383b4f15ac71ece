// The capacity charge of an average home and of a business, and what would move it.
import { DEFAULT_HOME } from '../study/defaults.ts';
import type { Lab } from '../study/lab.ts';
import type { HomeSettings, ZoneHome } from '../study/study.ts';
import { zonedYears } from '../study/years.ts';
import { plainName, type AuctionChanges, type Zone } from '../calibration/zones/posted-auction.ts';
import { addedForOthers, auctionOf, reclear, supplyResponse, WITHOUT_LARGE_LOAD } from './large-load.ts';
import type { AuctionOutcome } from './clear.ts';
import { chargeGrowth, monthlyRate, placeId, regionAverage, zoneBill } from './zone-bills.ts';

/** The hours of an average month. */
export const HOURS_IN_MONTH = 730;

/** The study's settings, or the defaults. */
export function homeSettings({ study }: Pick<Lab, 'study'>): HomeSettings {
  return study.averageHome ?? DEFAULT_HOME;
}

/** The capacity obligation of a home that uses some kWh a month, in kW. */
export function homeKilowatts(lab: Pick<Lab, 'study'>, use: number): number {
  return (homeSettings(lab).peakFactor * use) / HOURS_IN_MONTH;
}

/** The zone of a home in a lab's auction, if that year has it. */
export function zoneOf(lab: Pick<Lab, 'calibration'>, { zone }: ZoneHome): Zone | undefined {
  return lab.calibration.auction?.zones.find(({ name }) => plainName(name) === plainName(zone));
}

/** A home, with its zone in the latest year that has zones. */
export interface ZonedHome extends ZoneHome {
  /** The zone's id in addresses, as `dom`. */
  id: string;
  latest: Zone;
}

/** The homes whose zones are in that year. Each has a page. */
export function zonedHomes({ study, years }: Pick<Lab, 'study' | 'years'>): ZonedHome[] {
  const year = zonedYears(years).at(-1);
  return (study.homes ?? []).flatMap((home) => {
    const latest = year && zoneOf(year, home);
    return latest ? [{ ...home, id: placeId(latest), latest }] : [];
  });
}

/** Each state's share of a zone's load. Undefined for a zone in several states that gives none. */
export function sharesOf({ states, stateShares }: ZoneHome): Record<string, number> | undefined {
  return stateShares ?? (states.length === 1 ? { [states[0]]: 1 } : undefined);
}

/** Whether a zone's figures are for its customers in a state. They are not if its shares give that state none. */
export function countsIn(home: ZoneHome, state: string): boolean {
  const shares = sharesOf(home);
  return shares ? shares[state] > 0 : home.states.includes(state);
}

/** The utilities whose customers a zone's figures are for. */
export function coveredUtilities(home: ZoneHome): string[] {
  return home.utilities.filter(({ states }) => states.some((state) => countsIn(home, state))).map(({ name }) => name);
}

/** A zone by the name on its customers' bills, or if its figures are for many utilities, by its own. */
export function homeName(home: ZonedHome): string {
  const names = coveredUtilities(home);
  return names.length === 1 ? names[0] : (home.latest.utility ?? home.latest.name);
}

/** The charge of a home in a zone, in dollars a month. */
export function homeCharge(lab: Lab, zone: Zone, use: number): number {
  return homeKilowatts(lab, use) * monthlyRate(auctionOf(lab), zone, reclear(lab));
}

/** The charge of a business in a zone, in dollars a year for each MW of its peak. */
export function businessCharge(lab: Lab, zone: Zone): number {
  return zoneBill(auctionOf(lab), zone, reclear(lab)) / zone.peak;
}

/** The charge of the region's average home. */
export function regionCharge(lab: Lab): number {
  return regionAverage(auctionOf(lab), (zone) => homeCharge(lab, zone, homeSettings(lab).regionUse));
}

/** The large load's part of that, or of another `charge` of the region's: the same share as of all other customers' cost. */
export function regionPart(lab: Lab, elasticity: number, charge = regionCharge(lab)): number {
  const { othersCost } = reclear(lab, {}, elasticity);
  return othersCost && (charge * addedForOthers(lab, elasticity)) / othersCost;
}

/** The import limits were set with the large load in place, so a zone's figures are tried with them and without. */
export const IMPORT_CASES = { posted: {}, none: { importLimits: false } } satisfies Record<string, AuctionChanges>;

/** The auction before and after some changes, under each response of supply, in some cases of the import limits. */
export function zoneRuns(
  lab: Lab,
  changes: AuctionChanges,
  importCases: AuctionChanges[] = Object.values(IMPORT_CASES),
): { before: AuctionOutcome; after: AuctionOutcome }[] {
  return importCases.flatMap((imports) =>
    supplyResponse(lab).levels.map((elasticity) => ({
      before: reclear(lab, imports, elasticity),
      after: reclear(lab, { ...imports, ...changes }, elasticity),
    })),
  );
}

/** The change in a home's charge in each of those runs. */
export function chargeChanges(
  lab: Lab,
  zone: Zone,
  use: number,
  changes: AuctionChanges,
  importCases?: AuctionChanges[],
): number[] {
  return zoneRuns(lab, changes, importCases).map(
    ({ before, after }) => homeCharge(lab, zone, use) * chargeGrowth(zone, before, after),
  );
}

/** The large load's part of any `charge` in a zone, in each of those runs. */
export function largeLoadParts(lab: Lab, zone: Zone, charge: number, importCases?: AuctionChanges[]): number[] {
  return zoneRuns(lab, WITHOUT_LARGE_LOAD, importCases).map(
    ({ before, after }) => -charge * chargeGrowth(zone, before, after),
  );
}
