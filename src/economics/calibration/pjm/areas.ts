// An auction's areas and zones, from PJM's two workbooks.
import { BadValue } from '../../../support/errors.ts';
import { plainName, type Area, type PostedAuction, type Zone } from '../zones/posted-auction.ts';
import type { Posting, Workbook } from './auction.ts';
import { figureAt, labelColumn, namedRows } from './blocks.ts';
import { NOMINATED, readCurve } from './curve.ts';
import { POOL_REQUIREMENT } from './factors.ts';
import { PlanningSheet, type Figure } from './figures.ts';
import { numberIn } from './labels.ts';
import { nestingOf, unplacedArea, type Placement } from './nesting.ts';
import { ADDBACK, ADJUSTED, GROSS_CONE, netConeIn, planningSheetOf } from './parameters.ts';
import { readResults, type PlacedFigure } from './results.ts';
import { UTILITIES } from './utilities.ts';
import type { Sheet } from './workbook.ts';
import { AS_POSTED, readZoneRows, type ZoneRow } from './zone-rows.ts';

const rounded = (value: number, decimals = 4): number => Number(value.toFixed(decimals));

/** The values of those figures that are there, and their cells in the same order. */
function valuesAndCells<Name extends string>(
  figures: Record<Name, Figure | undefined>,
): { values: Record<Name, number>; cells: string } {
  const given = Object.entries<Figure | undefined>(figures).flatMap(([name, own]) => (own ? [{ name, ...own }] : []));
  return {
    values: Object.fromEntries(given.map(({ name, value }) => [name, rounded(value)])) as Record<Name, number>,
    cells: given.map(({ cell }) => cell).join(', '),
  };
}

const unlessZero = (figure?: Figure): Figure | undefined => (figure?.value ? figure : undefined);

/** The RTO's figure and those of the areas below it, by their names. */
function byArea({ sheet, row: top, column }: PlacedFigure): Map<string, Figure | undefined> {
  const rows = namedRows(sheet, top, labelColumn(sheet.rows[top]));
  return new Map(rows.map(({ name, row }) => [name, figureAt(sheet, row, column)]));
}

function figureOf(area: string, figures: Map<string, Figure | undefined>, what: string): Figure {
  const [, figure] = [...figures].find(([name]) => plainName(name) === plainName(area)) ?? [];
  if (!figure) throw new BadValue(`The results have no ${what} for ${area}.`, AS_POSTED);
  return figure;
}

/** CETL. PJM writes ">11,803" where it found no limit up to that, and "*" where an area needs no imports. */
function importLimitIn(column: PlanningSheet): Figure | undefined {
  const line = column.line(/^cetl\b/);
  const value = line?.value ?? numberIn(line?.text.replace(/^> ?/, ''));
  if (line && value !== undefined) return { value, cell: line.cell };
  if (!line || line.text.startsWith('#')) column.refuse(`${column.subject} has no value for “CETL”.`, AS_POSTED);
  return undefined;
}

function areaOf(placement: Placement, column: PlanningSheet, outcome: Record<'cleared' | 'price', Figure>): Area {
  if (column.lines.length === 0)
    throw new BadValue(`The planning parameters have no column for ${placement.name}.`, AS_POSTED);
  const planned = valuesAndCells({
    requirement: column.need(ADJUSTED, 'Reliability Requirement adjusted for FRR'),
    importLimit: placement.parent ? importLimitIn(column) : undefined,
    grossCone: column.find(GROSS_CONE),
    netCone: netConeIn(column),
    addback: unlessZero(column.find(ADDBACK)),
    responsiveDemand: unlessZero(column.find(NOMINATED)),
  });
  const points = readCurve(column);
  const [problem] = column.problems;
  if (problem) throw new BadValue(problem.cause, problem.fix);
  const results = valuesAndCells(outcome);
  return {
    ...placement,
    ...planned.values,
    ...results.values,
    curve: points.map(({ level, price }) => ({ at: rounded(level.value), price: rounded(price.value) })),
    source: `Planning ${planned.cells}; results ${results.cells}; curve ${points[0].price.cell} to ${points[points.length - 1].level.cell}`,
  };
}

function zoneOf({ name, peak, largeLoad, obligation, netLoadPrice }: ZoneRow, area: string): Zone {
  const { values, cells } = valuesAndCells({ peak, largeLoad: unlessZero(largeLoad), obligation, netLoadPrice });
  return { name, utility: UTILITIES.get(name), area, ...values, source: `Results ${cells}` };
}

/** The collar in UCAP. Where the workbook does not state one, a curve that never reaches zero shows it. */
function collarOf(
  main: PlanningSheet,
  { referenceFactor }: Posting,
  { curve = [] }: Area,
): { cap?: number; floor?: number } {
  const [cap, floor] = ['cap', 'floor'].map((side) => {
    const line = main.line(new RegExp(`^price ${side}\\b.*\\b[iu]cap`));
    return line?.value && rounded(line.value / (/\bicap/.test(line.label) ? referenceFactor.value : 1), 2);
  });
  const lowest = curve[curve.length - 1].price;
  return { cap: cap || (lowest ? curve[0].price : undefined), floor: floor || lowest || undefined };
}

/** Reads the areas and zones of workbooks that `readPosting` has taken. Throws `BadValue` with the first fault. */
export function readAreas(
  planning: Workbook,
  results: Workbook,
  posting: Posting,
): { auction: PostedAuction; unplaced: string[] } {
  const { year, peak } = posting;
  if (!year) throw new BadValue('Neither workbook’s title names the delivery year.', AS_POSTED);
  const sheet = planningSheetOf(planning.sheets) as Sheet;
  const main = new PlanningSheet(sheet, planning.file);
  const poolRequirement = main.find(POOL_REQUIREMENT);
  if (!poolRequirement) throw new BadValue('There is no value for “Forecast Pool Requirement (FPR)”.', AS_POSTED);

  const region = readResults(results.sheets, results.file);
  const [prices, cleared] = [region.price, region.cleared].map(byArea);
  const { zones, source } = readZoneRows(results.sheets);
  const nesting = nestingOf([...prices.keys()], zones);
  const areas = nesting.areas.map((placement) => {
    const { name, parent } = placement;
    return areaOf(placement, parent ? new PlanningSheet(sheet, planning.file, name) : main, {
      cleared: figureOf(name, cleared, 'cleared MW'),
      price: figureOf(name, prices, 'price'),
    });
  });
  // An area that added nothing to the price around it can be counted with its parent. One with a price of its own cannot.
  for (const name of nesting.unplaced) {
    const { value } = figureOf(name, prices, 'price');
    if (!areas.some(({ price }) => price === rounded(value)))
      throw unplacedArea(name, 'It cleared at a price of its own.');
  }
  const auction: PostedAuction = {
    year,
    poolRequirement: rounded(poolRequirement.value),
    ...collarOf(main, posting, areas[0]),
    regionPeak: rounded(peak.value, 1),
    source: `PJM ${year} planning parameters and auction results`,
    note: `Cells are listed in the order of the figures. The forecast pool requirement is in ${poolRequirement.cell}, and the region’s peak in ${peak.cell}. An area’s results are on “${region.price.sheet.name.trim()}”. ${source}.`,
    areas,
    zones: zones.map((zone, i) => zoneOf(zone, nesting.zoneAreas[i])),
  };
  return { auction, unplaced: nesting.unplaced };
}
