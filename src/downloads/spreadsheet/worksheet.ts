import { columnName } from '../../economics/calibration/cell-address.ts';
import { escapeXml } from '../../support/markup.ts';
import type { Sheet, SheetCell } from './sheet.ts';
import type { Styles } from './styles.ts';

const LONGEST_TEXT = 32_767;
const LINE_POINTS = 15;

/** A cell's text. XML has no place for control characters, and Excel would read `_x0041_` as one letter. */
export function textXml(text: string): string {
  const legal = text
    .slice(0, LONGEST_TEXT)
    .toWellFormed()
    .replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, '');
  return escapeXml(legal.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
}

/** The height of a row with wrapped text, since not every program works it out on opening a file. */
function height(row: SheetCell[], widths: number[]): string {
  let lines = 1;
  row.forEach(({ value, look }, i) => {
    if (look === 'heading' || look === 'paragraph')
      lines = Math.max(lines, Math.ceil((1.15 * `${value}`.length) / (widths[i] - 2)));
  });
  return lines > 1 ? ` ht="${LINE_POINTS * lines}" customHeight="1"` : '';
}

/** The content of a sheet's part. Its texts are added to `texts`, and go by their numbers there. */
export function worksheetXml({ widths, rows, frozen }: Sheet, styles: Styles, texts: Map<string, number>): string {
  const letters = widths.map((_, i) => columnName(i));
  const cellXml = (cell: SheetCell, row: number, column: number): string => {
    const { value, formula, look } = cell;
    if (value === null || value === '') return '';
    const overNumbers = look === 'heading' && rows.some((cells) => typeof cells[column]?.value === 'number');
    const start = `<c r="${letters[column]}${row + 1}" s="${styles.indexOf(cell, overNumbers)}"`;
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
  return `${view}<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData><pageSetup orientation="landscape"/>`;
}
