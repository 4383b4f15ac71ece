import { withUnit, type Unit } from '../../support/format.ts';
import { columnName } from '../../economics/calibration/cell-address.ts';
import type { Sheet, SheetCell } from '../spreadsheet/sheet.ts';

/** A formula, or a part of one, with the number that it comes to. */
export interface Computed {
  formula: string;
  value: number;
}

/** A column of a sheet. `given` marks one whose numbers are typed in. */
export interface Heading {
  label: string;
  unit?: Unit;
  decimals?: number;
  width?: number;
  given?: boolean;
}

/** What a cell may be written as. In a formula, `{id}` is the cell of that column in the same row. */
export type Entry = SheetCell | number | string | undefined;

/** A row that has been written: gives a reference to any of its cells. */
export type SheetRow<Id extends string> = (id: Id) => Computed;

/** What a check prints. */
export const [HOLDS, FAILS] = ['OK', 'FAILS'];

/** A cell that says whether a test holds. It does when the workbook is written. */
export function verdict(test: string): SheetCell {
  return { formula: `IF(${test},"${HOLDS}","${FAILS}")`, value: HOLDS };
}

/** A sheet with a title, a line on what it is, and then rows under named columns. */
export class ColumnSheet<Id extends string> {
  private readonly sheet: Sheet;
  private readonly headings: [Id, Heading][];
  private readonly letters: Record<string, string>;
  private readonly firstRow: number;

  constructor(name: string, about: string, headings: Record<Id, Heading>, frozenColumns = 1) {
    this.headings = Object.entries(headings) as [Id, Heading][];
    this.letters = Object.fromEntries(this.headings.map(([id], i) => [id, columnName(i)]));
    const head = this.headings.map(([, { label, unit }]): SheetCell => ({
      value: withUnit(label, unit),
      look: 'heading',
    }));
    const rows: SheetCell[][] = [[{ value: name, look: 'title' }], [{ value: about }], head];
    this.firstRow = rows.length + 1;
    const widths = this.headings.map(([, { width = 14 }]) => width);
    this.sheet = { name, rows, widths, frozen: { rows: rows.length, columns: frozenColumns } };
  }

  /** The number of the row that `add` writes next. */
  get nextRow(): number {
    return this.sheet.rows.length + 1;
  }

  /** The number of rows written. */
  get length(): number {
    return this.nextRow - this.firstRow;
  }

  /** A cell's address within this sheet. */
  address(id: Id, row: number): string {
    return this.letters[id] + row;
  }

  /** A reference to a cell that will hold `value`, in a row that need not be written yet. */
  cell(id: Id, row: number, value: number): Computed {
    return { formula: `${this.sheet.name}!${this.address(id, row)}`, value };
  }

  /** A block of cells, from another sheet. By default it takes in all the rows so far. */
  range(from: Id, to = from, top = this.firstRow): string {
    return `${this.sheet.name}!$${this.letters[from]}$${top}:$${this.letters[to]}$${Math.max(top, this.nextRow - 1)}`;
  }

  add(entries: Partial<Record<Id, Entry>>): SheetRow<Id> {
    const row = this.nextRow;
    const cells = this.headings.map(([id, { unit, decimals, given }]): SheetCell => {
      const entry: Entry = entries[id];
      const { value, formula, style } = typeof entry === 'object' ? entry : ({ value: entry ?? null } as SheetCell);
      return {
        value,
        formula: formula?.replace(/\{(\w+)\}/g, (_, other: Id) => this.address(other, row)),
        style: style ?? (decimals === undefined && !unit ? undefined : { unit: unit ?? '', decimals }),
        look: given && !formula && typeof value === 'number' ? 'given' : undefined,
      };
    });
    this.sheet.rows.push(cells);
    return (id) => this.cell(id, row, cells[this.headings.findIndex(([own]) => own === id)].value as number);
  }

  finished(): Sheet {
    return this.sheet;
  }
}
