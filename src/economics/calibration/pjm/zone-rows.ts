// What a results workbook says about each zone.
import { BadValue } from '../../../support/errors.ts';
import { sum } from '../../../support/numeric.ts';
import { addressOf } from '../cell-address.ts';
import { plainName } from '../zones/posted-auction.ts';
import { columnHeaded, figureAt, findHeading, labelColumn, namedRows, nameIn } from './blocks.ts';
import type { Figure } from './figures.ts';
import { normalize } from './labels.ts';
import type { Sheet } from './workbook.ts';

/** A zone's row of the load pricing results, with its obligation and price from the summary. */
export interface ZoneRow {
  name: string;
  /** The areas that its row names, from the outside in. */
  areas: string[];
  /** The areas that are only a part of it. */
  parts: string[];
  peak: Figure;
  largeLoad?: Figure;
  obligation?: Figure;
  netLoadPrice?: Figure;
}

/** The advice for a workbook whose areas or zones cannot be read. */
export const AS_POSTED = 'Use both workbooks as PJM posted them last, after the auction.';

const AREA = /^lda ?\d+$/;
const NET_PRICE = /zonal net load price/;

/** PJM lists "Rest of PS", then the areas that are parts of PS, then PS itself. */
function partsOf(sheet: Sheet, zone: string): string[] {
  const isRest = (cell: unknown): boolean => plainName(normalize(cell)) === `restof${plainName(zone)}`;
  const top = sheet.rows.findIndex((cells) => isRest(cells[labelColumn(cells)]));
  if (top < 0) return [];
  const names = namedRows(sheet, top + 1, labelColumn(sheet.rows[top])).map(({ name }) => name);
  return names.slice(0, Math.max(0, names.map(plainName).indexOf(plainName(zone))));
}

/** Each zone's obligation and net load price, by its plain name. */
function chargesOf(sheets: Sheet[]): { sheet?: Sheet; byZone: Map<string, Partial<ZoneRow>> } {
  const found = findHeading(sheets, NET_PRICE);
  if (!found) return { byZone: new Map() };
  const { sheet, row: top } = found;
  const [obligation, price] = [/zonal ucap obligation/, NET_PRICE].map((own) => columnHeaded(sheet.rows[top], own));
  const charges = namedRows(sheet, top + 1, labelColumn(sheet.rows[top + 1] ?? [])).map(
    ({ name, row }) =>
      [
        plainName(name),
        { obligation: figureAt(sheet, row, obligation), netLoadPrice: figureAt(sheet, row, price) },
      ] as const,
  );
  return { sheet, byZone: new Map(charges) };
}

/** Reads every zone, and says which sheets it read. Throws `BadValue` if it cannot. */
export function readZoneRows(sheets: Sheet[]): { zones: ZoneRow[]; source: string } {
  const found = findHeading(sheets, AREA);
  if (!found) throw new BadValue('No sheet lists the zones with their areas, under “LDA1” and so on.', AS_POSTED);
  const { sheet, row: top } = found;
  const headings = sheet.rows[top];
  const areaColumns = headings.flatMap((cell, column) => (AREA.test(normalize(cell)) ? [column] : []));
  const rows = namedRows(sheet, top + 1, labelColumn(headings));
  const where = (row: number, column: number): string => `${addressOf(row, column)} of “${sheet.name.trim()}”`;

  /** A column's figures. An empty cell has none, but text is a fault, and so is a total that they do not reach. */
  function figuresUnder(heading: RegExp): (Figure | undefined)[] {
    const column = columnHeaded(headings, heading);
    const figures = rows.map(({ row }) => figureAt(sheet, row, column));
    const text = rows.find(({ row }, i) => !figures[i] && !/^(|-|n\/?a)$/.test(normalize(sheet.rows[row][column])));
    if (text) throw new BadValue(`Cell ${where(text.row, column)} holds no number.`, AS_POSTED);
    const totalRow = top + rows.length + 1;
    const total = figureAt(sheet, totalRow, column);
    if (total && Math.abs(total.value - sum(figures, (figure) => figure?.value ?? 0)) > 1)
      throw new BadValue(`The zones do not add up to their total in ${where(totalRow, column)}.`, AS_POSTED);
    return figures;
  }

  const [peaks, largeLoads] = [/zonal peak load forecast/, /load adjustment/].map(figuresUnder);
  const charges = chargesOf(sheets);
  const zones = rows.map(({ name, row }, i): ZoneRow => {
    const peak = peaks[i];
    if (!peak) throw new BadValue(`${name} has no “Zonal Peak Load Forecast” on “${sheet.name.trim()}”.`, AS_POSTED);
    return {
      name,
      areas: areaColumns.map((column) => nameIn(sheet.rows[row][column])).filter(Boolean),
      parts: partsOf(sheet, name),
      peak,
      largeLoad: largeLoads[i],
      ...charges.byZone.get(plainName(name)),
    };
  });
  const second = charges.sheet ? `, and its obligation and price on “${charges.sheet.name.trim()}”` : '';
  return { zones, source: `A zone’s load is on “${sheet.name.trim()}”${second}` };
}
