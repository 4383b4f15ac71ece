import type { Style } from '../../support/format.ts';

/** How a cell looks, apart from its digits. `given` marks a number that is typed in rather than worked out. */
export type Look = 'title' | 'heading' | 'given' | 'paragraph';

/** One cell. Text is always text: only `formula` makes a formula, and `value` is then its result, for previews. */
export interface SheetCell {
  value: number | string | null;
  /** Without the leading equals sign. */
  formula?: string;
  style?: Style;
  look?: Look;
  /** With a light rule below it, to lead the eye along a row on paper. */
  ruled?: boolean;
}

/** One sheet of a workbook. */
export interface Sheet {
  name: string;
  /** One for each column, in characters. */
  widths: number[];
  rows: SheetCell[][];
  /** The rows and columns that stay in view. */
  frozen?: { rows: number; columns: number };
  /** The rows and columns that print, fitted to the page's width, and the rows that head every page. */
  print?: { rows: number; columns: number; headingRows?: number; landscape?: boolean };
}
