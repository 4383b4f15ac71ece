import { addressOf } from '../cell-address.ts';
import { normalize, numberIn } from './labels.ts';
import type { Figure } from './figures.ts';
import type { Sheet } from './workbook.ts';

/** One of the RTO's numbers in a block that has a row for each region. Its texts are in the form that labels are. */
export interface HeadedFigure extends Figure {
  /** What stands above it in its column. */
  heading: string;
  /** What stands above the regions' names: the block's title. */
  title: string;
  row: number;
  column: number;
}

/** The nearest run of rows above a row that hold no numbers, nearest first. */
function headRows(rows: unknown[][], row: number): unknown[][] {
  const hasNumber = (cells: unknown[]): boolean => cells.some((cell) => numberIn(cell) !== undefined);
  const isHead = (cells: unknown[]): boolean => cells.filter((cell) => normalize(cell)).length > 1 && !hasNumber(cells);
  const last = rows.findLastIndex((cells, i) => i < row && (isHead(cells) || (i === row - 1 && !hasNumber(cells))));
  const head: unknown[][] = [];
  for (let i = last; i >= 0 && head.length < 4; i--) {
    const blank = !rows[i].some((cell) => normalize(cell));
    if ((blank && head.length > 1) || rows[i].some((cell) => typeof cell === 'number' && head.length > 2)) break;
    if (!blank) head.push(rows[i]);
  }
  return head;
}

/** Every number in a row of the RTO, on a sheet of stacked blocks, with its headings. */
export function figuresOfRto({ rows }: Sheet): HeadedFigure[] {
  return rows.flatMap((cells, row) => {
    const first = cells.findIndex((cell) => normalize(cell) !== '');
    if (!/^rto( total)?$/.test(normalize(cells[first]))) return [];
    const head = headRows(rows, row);
    const above = (column: number): string =>
      head
        .map((line) => normalize(line[column]))
        .filter((text) => !text.startsWith('*'))
        .join(' ')
        .trim();
    return cells.flatMap((cell, column) => {
      const value = numberIn(cell);
      if (column <= first || value === undefined) return [];
      return [{ value, cell: addressOf(row, column), heading: above(column), title: above(first), row, column }];
    });
  });
}
