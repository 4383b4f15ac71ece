import { addressOf } from '../cell-address.ts';
import { plainName } from '../zones/posted-auction.ts';
import type { Sheet } from './workbook.ts';

/** A row that starts with a label. */
export interface Line {
  /** In lower case, with single spaces and no footnote mark. */
  label: string;
  /** The address of its value, such as B12. */
  cell: string;
  /** Absent if that cell holds no number: NA, *, a space, or nothing. */
  value?: number;
  /** That cell's text, if it holds text. */
  text: string;
}

/** A cell's text in the form that labels are matched in. */
export function normalize(cell: unknown): string {
  return typeof cell === 'string'
    ? cell
        .toLowerCase()
        .replace(/[‐‑–—]/g, '-')
        .replace(/\s+/g, ' ')
        .replace(/[\s*:]+$/, '')
        .trim()
    : '';
}

/** The number in a cell, whether stored as a number or as text. */
export function numberIn(cell: unknown): number | undefined {
  if (typeof cell === 'number') return cell;
  const [, digits, percent] = /^\$? ?(-?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?) ?(%?)$/.exec(normalize(cell)) ?? [];
  return digits ? Number(digits.replaceAll(',', '')) / (percent ? 100 : 1) : undefined;
}

/** The delivery year in a sheet's title, or else in its name, as "2026/27". */
export function yearOf({ name, rows }: Sheet): string | undefined {
  const title = rows.filter((cells) => cells.some((cell) => normalize(cell))).slice(0, 2);
  for (const text of [...title.flat(), name].map(normalize)) {
    for (const [, from, to] of text.matchAll(/\b(20\d\d) ?[/-] ?(?:20)?(\d\d)\b/g))
      if ((Number(from) + 1) % 100 === Number(to)) return `${from}/${to}`;
  }
  return undefined;
}

/** The line for a row, given the columns of its label and of its value. */
function lineAt({ rows }: Sheet, row: number, labelColumn: number, column: number): Line {
  return {
    label: normalize(rows[row][labelColumn]),
    cell: addressOf(row, column),
    value: numberIn(rows[row][column]),
    text: normalize(rows[row][column]),
  };
}

/**
 * A sheet's labeled rows, each with its value for the RTO. That is in the column last headed "RTO" above it, or before
 * any such heading, beside the label. It is never taken from another region's column.
 */
export function linesOf(sheet: Sheet): Line[] {
  let rtoColumn: number | undefined;
  return sheet.rows.flatMap((cells, row) => {
    const first = cells.findIndex((cell) => normalize(cell) !== '');
    const heading = cells.findIndex((cell) => normalize(cell) === 'rto');
    if (heading > 0 && cells.every((cell) => typeof cell !== 'number')) rtoColumn = heading;
    else if (first >= 0)
      return [lineAt(sheet, row, first, rtoColumn !== undefined && rtoColumn > first ? rtoColumn : first + 1)];
    return [];
  });
}

/** The labeled rows under the heading that names an area beside the RTO, each with its value for that area. */
export function linesOfArea(sheet: Sheet, area: string): Line[] {
  const columnOf = (cells: unknown[], name: string): number =>
    cells.findIndex((cell) => plainName(normalize(cell)) === plainName(name));
  const top = sheet.rows.findIndex((cells) => columnOf(cells, 'RTO') > 0 && columnOf(cells, area) > 0);
  if (top < 0) return [];
  const column = columnOf(sheet.rows[top], area);
  return sheet.rows.flatMap((cells, row) => {
    const first = cells.findIndex((cell) => normalize(cell) !== '');
    return row > top && first >= 0 && first < column ? [lineAt(sheet, row, first, column)] : [];
  });
}

/** The first number to the right of a label, on a sheet that has no columns of regions. */
export function firstNumberBeside(sheet: Sheet, label: RegExp): Required<Line> | undefined {
  for (const [row, cells] of sheet.rows.entries()) {
    const at = cells.findIndex((cell) => label.test(normalize(cell)));
    const column = cells.findIndex((cell, i) => i > at && numberIn(cell) !== undefined);
    if (at >= 0 && column >= 0) return lineAt(sheet, row, at, column) as Required<Line>;
  }
  return undefined;
}
