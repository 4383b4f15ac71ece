import { withUnit, type Unit } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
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
  /** Set on a column of long text. */
  wrap?: boolean;
  /** Set on the first column that does not print. Those after it do not either. */
  screenOnly?: boolean;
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

/** The check that some cells of a row still hold the values that they were written with. */
export function unchanged(values: Record<string, number | undefined>): SheetCell {
  const given = Object.entries(values).filter((entry): entry is [string, number] => entry[1] !== undefined);
  const gaps = given.map(([id, value]) => `ABS({${id}}-${Number(value.toPrecision(14))})`);
  const largest = Math.max(1, ...given.map(([, value]) => Math.abs(value)));
  return verdict(`${gaps.join('+')}<10^${Math.ceil(Math.log10(largest)) - 11}`);
}

/** How a sheet is laid out. */
interface Layout {
  frozenColumns?: number;
  /** Set on a sheet of working, of which a page is enough to show the method. */
  printsSample?: boolean;
}

/** The characters that fit across a page in type of about 7 points. Narrower sheets are widened, so all print alike. */
const PAGE_WIDTH = { portrait: 132, landscape: 178 };
const SAMPLE_ROWS = 50;

/** A sheet with a title, a line on what it is, and then rows under named columns. */
export class ColumnSheet<Id extends string> {
  private readonly sheet: Sheet;
  /** What a reference from another sheet starts with. */
  private readonly prefix: string;
  private readonly headings: [Id, Heading][];
  private readonly letters: Record<string, string>;
  private readonly firstRow: number;
  private readonly printsSample: boolean;

  constructor(
    name: string,
    about: string,
    headings: Record<Id, Heading>,
    { frozenColumns = 1, printsSample = false }: Layout = {},
  ) {
    this.printsSample = printsSample;
    this.prefix = name.includes(' ') ? `'${name}'!` : `${name}!`;
    this.headings = Object.entries(headings) as [Id, Heading][];
    this.letters = Object.fromEntries(this.headings.map(([id], i) => [id, columnName(i)]));
    const head = this.headings.map(([, { label, unit }]): SheetCell => ({
      value: withUnit(label, unit),
      look: 'heading',
    }));
    const rows: SheetCell[][] = [
      [{ value: name, look: 'title' }],
      [{ value: about + (printsSample ? ' Only the first rows print.' : '') }],
      head,
    ];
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
    return { formula: `${this.prefix}${this.address(id, row)}`, value };
  }

  /** A block of cells, from another sheet. By default it takes in all the rows so far. */
  range(from: Id, to = from, top = this.firstRow): string {
    return `${this.prefix}$${this.letters[from]}$${top}:$${this.letters[to]}$${Math.max(top, this.nextRow - 1)}`;
  }

  add(entries: Partial<Record<Id, Entry>>): SheetRow<Id> {
    const row = this.nextRow;
    const cells = this.headings.map(([id, { unit, decimals, given, wrap }]): SheetCell => {
      const entry: Entry = entries[id];
      const { value, formula, style } = typeof entry === 'object' ? entry : ({ value: entry ?? null } as SheetCell);
      const isGiven = given && !formula && typeof value === 'number';
      const isWrapped = wrap && typeof value === 'string';
      return {
        value,
        formula: formula?.replace(/\{(\w+)\}/g, (_, other: Id) => this.address(other, row)),
        style: style ?? (decimals === undefined && !unit ? undefined : { unit: unit ?? '', decimals }),
        ruled: true,
        look: isGiven ? 'given' : isWrapped ? 'paragraph' : undefined,
      };
    });
    this.sheet.rows.push(cells);
    return (id) => this.cell(id, row, cells[this.headings.findIndex(([own]) => own === id)].value as number);
  }

  /** The sheet, laid out for print. */
  finished(): Sheet {
    const { widths, rows } = this.sheet;
    const firstHidden = this.headings.findIndex(([, { screenOnly }]) => screenOnly);
    const columns = firstHidden < 0 ? widths.length : firstHidden;
    const width = sum(widths.slice(0, columns), Number);
    const landscape = width > PAGE_WIDTH.portrait;
    const stretch = Math.max(1, PAGE_WIDTH[landscape ? 'landscape' : 'portrait'] / width);
    const headingRows = this.firstRow - 1;
    const printed = this.printsSample ? Math.min(rows.length, headingRows + SAMPLE_ROWS) : rows.length;
    return {
      ...this.sheet,
      widths: widths.map((own) => Math.round(10 * own * stretch) / 10),
      print: { rows: printed, columns, headingRows, landscape },
    };
  }
}
