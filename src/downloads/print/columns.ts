// How wide a table's columns are on paper. They are worked out here, so that the PDF and Word agree and nothing overprints.
import { sum } from 'd3-array';
import { formatNumber } from '../../support/format.ts';
import { byGroup, commonUnit } from '../../exhibits/headings.ts';
import type { Cell, Table } from '../../exhibits/table.ts';
import type { Grid } from '../../prose/document.ts';
import { everyPart, textIn } from '../../prose/flow.ts';

/** The widths of the text and of an exhibit on a Letter page, and the room on each side of a cell, in points. */
export const MEASURE = { text: 417.6, wide: 504, padding: 3.5 };

/** A table that is higher than this, in points, may run over a page, and repeats its header there. */
export const KEPT_WHOLE = 340;

/** A table's column widths, the size of its type and its likely height, in points. */
export interface Layout {
  widths: number[];
  size: number;
  height: number;
}

/** What a cell needs, in ems: room for its longest word, room to read well, and room to stay on one line. */
interface Need {
  row: number;
  column: number;
  columns: number;
  least: number;
  easy: number;
  whole: number;
}

const FULL_SIZE = 10;
// Type is made this small to keep labels on few lines, and smaller only if the numbers would not fit.
const EASY_SIZE = 8.5;
const LONGEST_WORD = 16;
// The most that a column of an author's table is widened, in ems. Columns far apart are hard to read across.
const SLACK = 6;

/** The width of text in Source Sans, in ems, a little generously. */
function emsOf(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const narrow = count(/[\s',.:;Iijl|]/g) * 0.25 + count(/[!()/[\]frt-]/g) * 0.16;
  return text.length * 0.525 - narrow + count(/[%@MWmw—]/g) * 0.25 + count(/[A-DGHKN-RU&]/g) * 0.11;
}

function needOf(text: string, isHeading: boolean): Pick<Need, 'least' | 'easy' | 'whole'> {
  const least = Math.min(LONGEST_WORD, Math.max(...text.split(/[ \n]|(?<=[a-z]-)/).map(emsOf)));
  const whole = Math.max(...text.split('\n').map(emsOf));
  // A heading may take three lines, and a long one never asks for more room than it needs for two.
  if (isHeading)
    return {
      least,
      easy: Math.max(least, Math.min(whole / 3, 6)),
      whole: whole > 8 ? Math.max(least, whole * 0.6) : whole,
    };
  return { least, whole, easy: Math.max(least, Math.min(whole, 12 + whole / 12, 16)) };
}

function fit(needs: Need[], count: number, room: number, slack = Infinity): Layout {
  const widest = (of: (need: Need) => number): number[] => {
    const widths = Array<number>(count).fill(0.5);
    for (const need of needs.toSorted((one, other) => one.columns - other.columns)) {
      const lack = of(need) - sum(widths.slice(need.column, need.column + need.columns));
      for (let c = need.column; c < need.column + need.columns; c++) widths[c] += Math.max(0, lack) / need.columns;
    }
    return widths;
  };
  const [least, easy, whole] = (['least', 'easy', 'whole'] as const).map((key) => widest((need) => need[key]));
  const inner = room - 2 * MEASURE.padding * count;
  const fitting = Math.min(FULL_SIZE, Math.max(EASY_SIZE, inner / sum(easy)), inner / sum(least));
  const size = Math.floor(fitting * 4) / 4;
  // Each step is taken as far as there is room for it, by all columns alike.
  let ems = least;
  for (const goal of [easy, whole, whole.map((width) => Math.min(inner, width + slack))]) {
    const lacks = ems.map((width, c) => Math.max(0, goal[c] - width));
    const share = Math.max(0, Math.min(1, (inner / size - sum(ems)) / (sum(lacks) || 1)));
    ems = ems.map((width, c) => width + share * lacks[c]);
  }
  const lines: number[] = [];
  for (const { row, column, columns, whole: own } of needs)
    lines[row] = Math.max(lines[row] ?? 1, Math.ceil(own / sum(ems.slice(column, column + columns)) - 0.01));
  return {
    widths: ems.map((width) => width * size + 2 * MEASURE.padding),
    size,
    height: sum(lines, (own) => (own ?? 1) * size * 1.2 + 4),
  };
}

/** A cell of an exhibit as it is printed. */
export function entryOf(cell: Cell | string): string {
  return typeof cell === 'string' ? cell : formatNumber(cell.value, cell);
}

/** The layout of an exhibit, which spans `room`. */
export function exhibitLayout({ stub, columns, rows }: Table, room = MEASURE.wide): Layout {
  const shared = commonUnit(columns);
  const at = (row: number, column: number, text: string, columns = 1): Need => ({
    row,
    column,
    columns,
    ...needOf(text, row < 2),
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
      ...columns.map(({ id }, c) => at(r + 2, c + 1, entryOf(cells[id]))),
    ]),
  ];
  const layout = fit(needs, columns.length + 1, room);
  return { ...layout, height: layout.height + 20 * byGroup(rows).length };
}

/** The layout of an author's table within `room`. With `mayWiden` it takes an exhibit's width if it would be cramped. */
export function gridLayout({ rows, columns: count, headerRows }: Grid, room: number, mayWiden: boolean): Layout {
  const needs = rows.flatMap((cells, row) =>
    cells.map(({ column, columns, blocks }): Need => {
      const need = needOf(textIn(blocks), row < headerRows);
      // A formula does not break, and is wider than its symbols. A picture shrinks to fit.
      const unbroken = everyPart(blocks).map((part) =>
        'formula' in part ? 1.5 * emsOf(part.formula.text) : part.type === 'picture' ? Math.min(8, part.width / 13) : 0,
      );
      const least = Math.max(need.least + 0.2, ...unbroken);
      return {
        row,
        column,
        columns,
        least,
        easy: Math.max(least, need.easy),
        whole: Math.max(least, need.whole + 0.4),
      };
    }),
  );
  const layout = fit(needs, count, room, SLACK);
  return mayWiden && layout.size < FULL_SIZE ? fit(needs, count, MEASURE.wide, SLACK) : layout;
}
