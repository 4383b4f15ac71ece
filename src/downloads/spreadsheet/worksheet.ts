import { columnName } from '../../economics/calibration/cell-address.ts';
import { escapeXml } from '../../support/markup.ts';
import { fitXml, pageXml } from './printing.ts';
import type { Sheet, SheetCell } from './sheet.ts';
import type { Styles } from './styles.ts';

const LONGEST_TEXT = 32_767;
const LINE_POINTS = 12.5;
/** The width of a letter, in the digits that columns are measured in. It errs on the wide side. */
const LETTER_WIDTH = { paragraph: 0.88, heading: 0.98 };
/** The width that a cell's indent and padding take. */
const PADDING = 2;

/** A cell's text. XML has no place for control characters, and Excel would read `_x0041_` as one letter. */
export function textXml(text: string): string {
  const legal = text
    .slice(0, LONGEST_TEXT)
    .toWellFormed()
    .replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, '');
  return escapeXml(legal.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
}

/** The lines that a text takes when it is broken at spaces and hyphens. */
function lineCount(text: string, letters: number): number {
  let [lines, used] = [1, 0];
  for (const word of text.split(/(?<=[ -])/)) {
    if (used > 0 && used + word.trimEnd().length > letters) [lines, used] = [lines + 1, 0];
    for (used += word.length; used > letters + 1; used -= letters) lines++;
  }
  return lines;
}

/** The height of a row with wrapped text, since not every program works it out on opening a file. */
function height(row: SheetCell[], widths: number[]): string {
  let lines = row[0]?.look === 'title' ? 1.6 : 1;
  row.forEach(({ value, look }, i) => {
    if (look === 'heading' || look === 'paragraph')
      lines = Math.max(lines, lineCount(`${value}`, (widths[i] - PADDING) / LETTER_WIDTH[look]));
  });
  return lines > 1 ? ` ht="${LINE_POINTS * lines}" customHeight="1"` : '';
}

/** The content of a sheet's part. Its texts are added to `texts`, and go by their numbers there. */
export function worksheetXml(sheet: Sheet, styles: Styles, texts: Map<string, number>, footer: string): string {
  const { widths, rows, frozen } = sheet;
  const letters = widths.map((_, i) => columnName(i));
  const cellXml = (cell: SheetCell, row: number, column: number): string => {
    const { value, formula, look } = cell;
    const isEmpty = value === null || value === '';
    if (isEmpty && !cell.ruled) return '';
    const overNumbers = look === 'heading' && rows.some((cells) => typeof cells[column]?.value === 'number');
    const start = `<c r="${letters[column]}${row + 1}" s="${styles.indexOf(cell, overNumbers)}"`;
    if (isEmpty) return `${start}/>`;
    const isText = typeof value === 'string';
    if (formula)
      return `${start}${isText ? ' t="str"' : ''}><f>${escapeXml(formula)}</f><v>${isText ? textXml(value) : value}</v></c>`;
    if (!isText) return `${start}><v>${value}</v></c>`;
    if (!texts.has(value)) texts.set(value, texts.size);
    return `${start} t="s"><v>${texts.get(value)}</v></c>`;
  };
  const data = rows.map(
    (row, r) => `<row r="${r + 1}"${height(row, widths)}>${row.map((cell, c) => cellXml(cell, r, c)).join('')}</row>`,
  );
  const columns = widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  const pane = frozen
    ? `<pane xSplit="${frozen.columns}" ySplit="${frozen.rows}" topLeftCell="${letters[frozen.columns]}${frozen.rows + 1}" activePane="bottomRight" state="frozen"/>`
    : '';
  const view = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return `${fitXml(sheet)}${view}<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData>${pageXml(sheet, footer)}`;
}
