import type { AuctionRun, Lab, Run, Traced } from '../economics/study/lab.ts';
import { basisOf, type Basis } from './basis.ts';
import { calibrationsBehind, creditFor, uncheckedNote, type Sourced } from './credit.ts';
import type { Need } from '../economics/study/needs.ts';
import { decimalsOf, dusted, type Style, type Unit } from '../support/format.ts';

/** A number in a table, with all that it takes to trace it. */
export interface Cell extends Style {
  value: number | null;
  decimals: number;
  formula: string;
  /** The same number from the grid-free solver. Absent when only values were asked for. */
  gridFree?: number | null;
  /** The runs behind it; after a long search, only the last few. */
  runs: Run[];
  runCount: number;
  /** The auctions that were cleared again for it, if any were. */
  auctionRuns?: AuctionRun[];
  basis: Basis;
  /** Shaded, for the reason that the table's notes give. */
  marked?: boolean;
}

/** A column's heading. `unit` is absent where it differs from row to row, or the column is text. */
export interface Column {
  id: string;
  label: string;
  /** A heading over several columns. */
  group?: string;
  unit?: Unit;
  /** Shown on the table's own page and in its data, where its address stays good, but not in the report's text. */
  dataOnly?: boolean;
}

/** A row's heading. */
export interface RowHeading {
  id: string;
  label: string;
  /** A heading over several rows. */
  group?: string;
  /** A computed remark, such as the regime. A tagged row is shaded. */
  tag?: string;
  unit?: Unit;
  /** As for a column. */
  dataOnly?: boolean;
}

/** A row's heading and its cells, by column. */
export interface Row extends RowHeading {
  cells: Record<string, Cell | string>;
}

/** A table's contents. */
export interface Table {
  id: string;
  title: string;
  /** The heading over the row labels. */
  stub: string;
  /** What is held fixed. */
  assumptions: string;
  /** Whose model or data its numbers come from. */
  credit: string;
  /** The names of the calibrations that the model was solved on for it. */
  calibrations: string[];
  notes: string[];
  replacedBy?: string;
  /** Set on an exhibit of the report folder's own. */
  isOwn?: boolean;
  columns: Column[];
  rows: Row[];
}

/** How a row or a column defines its cells. Where both speak, the row wins. */
type Definition = Partial<Style> & { formula?: string };

/** A row to compute. `of` is what its cells are computed from. */
export type RowPlan<Subject> = RowHeading & Definition & { of: Subject };

/** A column to compute. */
export interface ColumnPlan<Subject> extends Column, Definition {
  value(subject: Subject): number | null | string;
  marked?(value: number, subject: Subject): boolean;
}

/** A table before its cells are computed. */
export interface TablePlan<Subject> extends Pick<Table, 'stub' | 'assumptions'> {
  notes?: string[];
  rows: RowPlan<Subject>[];
  columns: ColumnPlan<Subject>[];
}

/** What `computeTable` needs of an exhibit. */
export interface TableSource<Subject = unknown> extends Sourced {
  id: string;
  title: string;
  /** What the report must have for this table to be in it. */
  needs?: Need | Need[];
  /** Set on a retired table: the id of the exhibit that replaces it. */
  replacedBy?: string;
  plan(lab: Lab): TablePlan<Subject>;
}

const MAX_LISTED_RUNS = 32;
const LAST_RUNS = 4;
const TIE_NOTE =
  'In some runs behind this table the markets could split the equipment in more than one way at the same prices. ' +
  'The first market is served first, and building that only breaks even is left out.';

function finite(value: number | null, where: string): number | null {
  if (value !== null && !Number.isFinite(value)) throw new RangeError(`${where} is ${value}`);
  return value === null ? null : dusted(value);
}

/** A column that has no unit, and only whole numbers such as 2027, is one of years. */
function printAsYears(cells: (Cell | string)[], { decimals = 0 }: ColumnPlan<unknown>): void {
  const numbers = cells.filter((cell) => typeof cell !== 'string').filter(({ value }) => value !== null);
  const isYear = ({ value, unit }: Cell): boolean => !unit && /^(19|20|21)\d\d$/.test(String(value));
  if (decimals === 0 && numbers.every(isYear))
    for (const cell of numbers) Object.assign(cell, { decimals, ungrouped: true });
}

/** Computes every cell. With a grid-free lab, each is computed again there. */
export function computeTable(table: TableSource, lab: Lab, gridFreeLab?: Lab): Table {
  const { id, title, plan, replacedBy } = table;
  const planned = lab.trace(() => plan(lab));
  const { stub, assumptions, notes = [], rows, columns } = planned.result;
  const traces: Traced<unknown>[] = [planned];
  const twin = gridFreeLab && plan(gridFreeLab);
  let tied = false;

  const cellAt = (row: RowPlan<unknown>, r: number, column: ColumnPlan<unknown>, c: number): Cell | string => {
    const traced = lab.trace(() => column.value(row.of));
    const { result, runs, auctionRuns } = traced;
    traces.push(traced);
    if (typeof result === 'string') return result;
    const where = `${id}/${row.id}/${column.id}`;
    const value = finite(result, where);
    const style = { unit: row.unit ?? column.unit ?? '', decimals: row.decimals ?? column.decimals };
    tied ||= [...runs.keys()].some(({ unique }) => !unique);
    return {
      value,
      unit: style.unit,
      decimals: decimalsOf(style),
      signed: row.signed ?? column.signed,
      ...(column.absent && { absent: column.absent }),
      formula: [row.formula, column.formula].filter(Boolean).join('; '),
      gridFree: twin && finite(twin.columns[c].value(twin.rows[r].of) as number | null, where),
      runs: [...runs.values()].slice(runs.size > MAX_LISTED_RUNS ? -LAST_RUNS : 0),
      runCount: runs.size,
      ...(auctionRuns.size > 0 && { auctionRuns: [...auctionRuns.values()] }),
      basis: basisOf(traced, planned, where, lab.years, table.isOwn),
      marked: (value !== null && column.marked?.(value, row.of)) || undefined,
    };
  };

  const computed = rows.map((row, r) => {
    const cells = Object.fromEntries(columns.map((column, c) => [column.id, cellAt(row, r, column, c)]));
    return {
      id: row.id,
      label: row.label,
      group: row.group,
      tag: row.tag,
      unit: row.unit,
      dataOnly: row.dataOnly,
      cells,
    };
  });
  for (const column of columns)
    printAsYears(
      computed.map(({ cells }) => cells[column.id]),
      column,
    );
  const headings = columns.map(({ id, label, group, unit, dataOnly }) => ({ id, label, group, unit, dataOnly }));
  return {
    id,
    title,
    stub,
    assumptions,
    credit: creditFor(table, traces),
    calibrations: calibrationsBehind(lab, traces),
    notes: [
      ...notes,
      ...(tied ? [TIE_NOTE] : []),
      ...uncheckedNote(
        lab,
        JSON.stringify([assumptions, headings, computed.map(({ label, group }) => [label, group])]),
      ),
    ],
    replacedBy,
    isOwn: table.isOwn,
    columns: headings,
    rows: computed,
  };
}

/** A cell's address within the report: `TABLE/ROW/COLUMN`. */
export function cellAddress(table: { id: string }, row: { id: string }, column: { id: string }): string {
  return `${table.id}/${row.id}/${column.id}`;
}

/** The address of a cell on its table's page, below the base path. */
export function cellHref(address: string): string {
  const [table, row, column] = address.split('/');
  return `tables/${table}/#${row}.${column}`;
}

/** A table's numbers, each with its address and its headings. */
export function numericCells(table: Table): { address: string; row: Row; column: Column; cell: Cell }[] {
  return table.rows.flatMap((row) =>
    table.columns.flatMap((column) => {
      const cell = row.cells[column.id];
      return typeof cell === 'string' ? [] : [{ address: cellAddress(table, row, column), row, column, cell }];
    }),
  );
}
