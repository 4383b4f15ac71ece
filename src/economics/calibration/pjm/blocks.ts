// The blocks of a results workbook that have a row for each area or zone.
import { addressOf } from '../cell-address.ts';
import { PLACE_NAME } from '../zones/figures.ts';
import type { Figure } from './figures.ts';
import { normalize, numberIn } from './labels.ts';
import type { Sheet } from './workbook.ts';

/** A row of such a block. */
export interface NamedRow {
  /** As printed, without its footnote marks. */
  name: string;
  row: number;
}

/** A cell's text without its footnote marks, in the case that it has. */
export function nameIn(cell: unknown): string {
  return typeof cell === 'string'
    ? cell
        .replace(/\(.*\)|\*/g, '')
        .replace(/\s+/g, ' ')
        .trim()
    : '';
}

/** The first column of a row that holds text. */
export function labelColumn(cells: unknown[]): number {
  return cells.findIndex((cell) => normalize(cell) !== '');
}

/** Whether a row starts another block: it is that block's heading, or its title. */
function startsBlock(rows: unknown[][], row: number, column: number): boolean {
  const isHeading = (own: number): boolean => /^(lda|zone)s?$/.test(normalize(rows[own]?.[column]));
  if (rows[row].some((cell) => numberIn(cell) !== undefined)) return false;
  const alone = rows[row].filter((cell) => normalize(cell)).length === 1;
  return isHeading(row) || !PLACE_NAME.test(nameIn(rows[row][column])) || (alone && isHeading(row + 1));
}

/** The rows from `top` that have a name in a column, up to a gap, a total, a footnote or the next block. */
export function namedRows({ rows }: Sheet, top: number, column: number): NamedRow[] {
  const found: NamedRow[] = [];
  for (let row = top; !/^(\*|$|notes?$|(rto )?total$)/.test(normalize(rows[row]?.[column])); row++) {
    if (startsBlock(rows, row, column)) break;
    found.push({ name: nameIn(rows[row][column]), row });
  }
  return found;
}

/** The number in a cell, if it holds one. */
export function figureAt({ rows }: Sheet, row: number, column: number): Figure | undefined {
  const value = numberIn(rows[row]?.[column]);
  return value === undefined ? undefined : { value, cell: addressOf(row, column) };
}

/** The first row, on any sheet, that has a cell with a heading. */
export function findHeading(sheets: Sheet[], heading: RegExp): { sheet: Sheet; row: number } | undefined {
  for (const sheet of sheets) {
    const row = sheet.rows.findIndex((cells) => columnHeaded(cells, heading) >= 0);
    if (row >= 0) return { sheet, row };
  }
  return undefined;
}

/** The first column of a row that has a heading, or −1. */
export function columnHeaded(cells: unknown[], heading: RegExp): number {
  return cells.findIndex((cell) => heading.test(normalize(cell)));
}
