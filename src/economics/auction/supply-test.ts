// The market monitor's runs on the real offers, repeated under our assumptions about supply.
import { max, sort } from 'd3-array';
import { postedCost, totalLargeLoad, type MonitorRun } from '../calibration/zones/posted-auction.ts';
import type { Lab } from '../study/lab.ts';
import { zonedYears } from '../study/years.ts';
import { regionPrice, type AuctionOutcome } from './clear.ts';
import { canMoveCollar, hasCollar } from './curves.ts';
import { auctionOf, NO_COLLAR, reclear, spreadRemoval, supplyResponse } from './large-load.ts';

/** One of the monitor's runs, and the lab of its year. */
export interface YearRun {
  year: Lab;
  run: MonitorRun;
}

/** Every run of the monitor's, by year and then by load, with the posted collar first. */
export function monitorRuns(lab: Lab): YearRun[] {
  return zonedYears(lab.years).flatMap(({ id, calibration }) =>
    sort(
      calibration.auction.monitorRuns ?? [],
      ({ loadRemoved }) => loadRemoved,
      ({ noCollar = false }) => noCollar,
    ).map((run) => ({ year: lab.inYear(id), run })),
  );
}

/** The auction's cost in a run, by the monitor, in dollars a year. */
export function monitorsCost({ year, run }: YearRun): number {
  return run.cost ?? postedCost(auctionOf(year)) - (run.added ?? 0);
}

/** The same run by our rule. Undefined if its load cannot be spread, or its collar cannot be moved. */
export function repeatRun({ year, run }: YearRun, elasticity: number): AuctionOutcome | undefined {
  const removal = spreadRemoval(year, run.loadRemoved);
  if (!removal || (run.noCollar && !canMoveCollar(auctionOf(year)))) return undefined;
  return reclear(year, { ...removal, ...(run.noCollar && NO_COLLAR) }, elasticity);
}

/** The run under the study's middle response of supply. */
function middleRun(yearRun: YearRun): AuctionOutcome | undefined {
  return repeatRun(yearRun, supplyResponse(yearRun.year).middle);
}

/** Whether the floor sets the region's price in our middle run. Such a run says little of how supply responds. */
export function isAtFloor(yearRun: YearRun): boolean {
  const ours = middleRun(yearRun);
  return ours !== undefined && !yearRun.run.noCollar && regionPrice(ours) === auctionOf(yearRun.year).floor;
}

/** Whether a run tests the middle response: it was found after that was fixed, and the floor does not set its price. */
export function testsMiddle(yearRun: YearRun): boolean {
  return yearRun.run.testsAssumption === true && middleRun(yearRun) !== undefined && !isAtFloor(yearRun);
}

/** By what share our middle cost is above the monitor's. */
export function costGap(yearRun: YearRun): number | null {
  const [ours, theirs] = [middleRun(yearRun), monitorsCost(yearRun)];
  return ours && theirs > 0 ? ours.cost / theirs - 1 : null;
}

/** The same for what the load added, in a run that keeps a posted floor or cap. */
export function effectGap(yearRun: YearRun): number | null {
  const auction = auctionOf(yearRun.year);
  const [ours, posted] = [middleRun(yearRun), postedCost(auction)];
  const theirs = posted - monitorsCost(yearRun);
  return ours && hasCollar(auction) && !yearRun.run.noCollar && theirs > 0 ? (posted - ours.cost) / theirs - 1 : null;
}

/**
 * The most that a year's large load can have added for other customers, by the monitor, in dollars a year. Removing less
 * load cannot make an auction cheaper, so any run with the posted collar that removes at least as much gives a limit.
 */
export function monitorsLimit(year: Lab): number | null {
  const auction = auctionOf(year);
  const deeper = auction.monitorRuns?.filter((run) => !run.noCollar && run.loadRemoved >= totalLargeLoad(auction));
  const dearest = max(deeper ?? [], (run) => monitorsCost({ year, run }));
  return dearest === undefined ? null : reclear(year).othersCost - dearest;
}
