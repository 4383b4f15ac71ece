// How wide a table's columns are on paper. They are worked out here, so that the PDF and Word agree and nothing overprints.
import { sum } from 'd3-array';
import { formatNumber } from '../../support/format.ts';
import { byGroup, commonUnit, isTextColumn } from '../../exhibits/headings.ts';
import type { Cell, Table } from '../../exhibits/table.ts';
import type { Grid } from '../../prose/document.ts';
import { everyPart, textIn } from '../../prose/flow.ts';

/** The widths of the text and of an exhibit on a Letter page, and the room on each side of a cell, in points. */
export const WIDTHS = { text: 417.6, wide: 504, padding: 3.5 };

/** A table that is higher than this, in points, may run over a page, and repeats its header there. */
export const MAX_UNBROKEN_HEIGHT = 340;

/** A table's column widths, the size of its type and its likely height, in points. */
export interface TableLayout {
  widths: number[];
  size: number;
  height: number;
}

/** A cell's widths in ems: that of its longest word, one at which it reads well, and that of its text on one line. */
interface CellWidths {
  row: number;
  column: number;
  columns: number;
  min: number;
  readable: number;
  unwrapped: number;
}

const FULL_SIZE = 10;
// Type is made this small to keep labels on few lines, and smaller only if the numbers would not fit.
const SMALL_SIZE = 8.5;
// On its own page, a table that would need smaller type than this is split.
const SMALLEST_WHOLE = 8;
const LONGEST_WORD = 16;
// The most that a column of an author's table is widened, in ems. Columns far apart are hard to read across.
const MAX_SLACK = 6;
// What style.typ puts between a column of numbers and a column of words, in ems.
const GUTTER = 0.9;

/** The width of text in Source Sans, in ems, a little generously. */
function emsOf(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const narrow = count(/[\s',.:;Iijl|]/g) * 0.25 + count(/[!()/[\]frt-]/g) * 0.16;
  return text.length * 0.525 - narrow + count(/[%@MWmw—]/g) * 0.25 + count(/[A-DGHKN-RU&]/g) * 0.11;
}

function widthsOf(text: string, isHeading: boolean, gutter = 0): Pick<CellWidths, 'min' | 'readable' | 'unwrapped'> {
  const min = gutter + Math.min(LONGEST_WORD, Math.max(...text.split(/[ \n]|(?<=[a-z]-)/).map(emsOf)));
  const unwrapped = gutter + Math.max(...text.split('\n').map(emsOf));
  // A heading may take three lines, and a long one never asks for more room than it needs for two.
  if (isHeading)
    return {
      min,
      readable: Math.max(min, Math.min(unwrapped / 3, 6)),
      unwrapped: unwrapped > 8 ? Math.max(min, unwrapped * 0.6) : unwrapped,
    };
  return { min, unwrapped, readable: Math.max(min, Math.min(unwrapped, 12 + unwrapped / 12, 16)) };
}

function fit(needs: CellWidths[], count: number, room: number, slack = Infinity): TableLayout {
  const widest = (of: (need: CellWidths) => number): number[] => {
    const widths = Array<number>(count).fill(0.5);
    for (const need of needs.toSorted((one, other) => one.columns - other.columns)) {
      const lack = of(need) - sum(widths.slice(need.column, need.column + need.columns));
      for (let c = need.column; c < need.column + need.columns; c++) widths[c] += Math.max(0, lack) / need.columns;
    }
    return widths;
  };
  const [min, readable, unwrapped] = (['min', 'readable', 'unwrapped'] as const).map((key) =>
    widest((need) => need[key]),
  );
  const inner = room - 2 * WIDTHS.padding * count;
  const fitting = Math.min(FULL_SIZE, Math.max(SMALL_SIZE, inner / sum(readable)), inner / sum(min));
  const size = Math.floor(fitting * 4) / 4;
  // Columns grow toward each goal in turn, all by the same share of what they lack.
  let ems = min;
  for (const goal of [readable, unwrapped, unwrapped.map((width) => Math.min(inner, width + slack))]) {
    const lacks = ems.map((width, c) => Math.max(0, goal[c] - width));
    const share = Math.max(0, Math.min(1, (inner / size - sum(ems)) / (sum(lacks) || 1)));
    ems = ems.map((width, c) => width + share * lacks[c]);
  }
  const lines: number[] = [];
  for (const { row, column, columns, unwrapped: own } of needs)
    lines[row] = Math.max(lines[row] ?? 1, Math.ceil(own / sum(ems.slice(column, column + columns)) - 0.01));
  return {
    widths: ems.map((width) => width * size + 2 * WIDTHS.padding),
    size,
    height: sum(lines, (own) => (own ?? 1) * size * 1.2 + 4),
  };
}

/** A cell of an exhibit as it is printed. */
export function cellText(cell: Cell | string): string {
  return typeof cell === 'string' ? cell : formatNumber(cell.value, cell);
}

/** The layout of an exhibit, which spans `room`. */
export function exhibitLayout(table: Table, room = WIDTHS.wide): TableLayout {
  const { stub, columns, rows } = table;
  const shared = commonUnit(columns);
  const isText = [true, ...columns.map((column) => isTextColumn(table, column))];
  const at = (row: number, column: number, text: string, columns = 1): CellWidths => ({
    row,
    column,
    columns,
    ...widthsOf(text, row < 2, column > 0 && isText[column] && !isText[column - 1] ? GUTTER : 0),
  });
  const groups = byGroup(columns.map((column, c) => ({ ...column, c })));
  const needs = [
    ...groups.map(({ group = '', items }) => at(0, items[0].c + 1, group, items.length)),
    at(1, 0, stub),
    ...columns.map(({ label, unit }, c) =>
      at(1, c + 1, `${label}\n${shared ? '' : (unit ?? '').replaceAll(' ', '\u00a0')}`),
    ),
    ...rows.flatMap(({ label, tag, unit, cells }, r) => [
      at(r + 2, 0, `${label} ${(tag ?? unit ?? '').replaceAll(' ', '\u00a0')}`),
      ...columns.map(({ id }, c) => at(r + 2, c + 1, cellText(cells[id]))),
    ]),
  ];
  const layout = fit(needs, columns.length + 1, room);
  return { ...layout, height: layout.height + 20 * byGroup(rows).length };
}

/** A table as one or more, each with the row labels and as many whole groups of columns as fit in type that is not tiny. */
export function splitToFit<Whole extends Table>(table: Whole): Whole[] {
  const parts: Whole[] = [];
  for (const { items } of byGroup(table.columns)) {
    const longer = { ...table, columns: [...(parts.at(-1)?.columns ?? []), ...items] };
    if (parts.length > 0 && exhibitLayout(longer).size >= SMALLEST_WHOLE) parts[parts.length - 1] = longer;
    else parts.push({ ...table, columns: items });
  }
  return parts.length > 0 ? parts : [table];
}

/** The layout of an author's table within `room`. With `mayWiden` it takes an exhibit's width if it would be cramped. */
export function gridLayout({ rows, columns: count, headerRows }: Grid, room: number, mayWiden: boolean): TableLayout {
  const needs = rows.flatMap((cells, row) =>
    cells.map(({ column, columns, blocks }): CellWidths => {
      const need = widthsOf(textIn(blocks), row < headerRows);
      // A formula does not break, and is wider than its symbols. A picture shrinks to fit.
      const unbroken = everyPart(blocks).map((part) =>
        'formula' in part ? 1.5 * emsOf(part.formula.text) : part.type === 'picture' ? Math.min(8, part.width / 13) : 0,
      );
      const min = Math.max(need.min + 0.2, ...unbroken);
      return {
        row,
        column,
        columns,
        min,
        readable: Math.max(min, need.readable),
        unwrapped: Math.max(min, need.unwrapped + 0.4),
      };
    }),
  );
  const layout = fit(needs, count, room, MAX_SLACK);
  return mayWiden && layout.size < FULL_SIZE ? fit(needs, count, WIDTHS.wide, MAX_SLACK) : layout;
}
