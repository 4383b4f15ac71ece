// Written by hand because the small libraries cannot store a formula's result beside it, and the large ones are slow.
import { zipSync } from 'fflate';
import { columnName } from '../../calibration/cell-address.ts';
import type { Sheet, SheetCell } from './sheet.ts';
import { Styles } from './styles.ts';

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `${OFFICE}/spreadsheetml/2006/main`;
const RELATION = `${OFFICE}/officeDocument/2006/relationships`;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const LONGEST_TEXT = 32_767;
const LONGEST_NAME = 31;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);

/** XML has no place for control characters, and Excel would read `_x0041_` as one letter. */
function textXml(text: string): string {
  const legal = text
    .slice(0, LONGEST_TEXT)
    .toWellFormed()
    .replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, '');
  return escaped(legal.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'));
}

function part(tag: string, namespace: string, content: string, more = ''): Uint8Array {
  return Buffer.from(
    `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${tag} xmlns="${namespace}"${more}>${content}</${tag}>`,
  );
}

function relationships(targets: [type: string, path: string][]): Uint8Array {
  const lines = targets.map(
    ([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${type}" Target="${path}"/>`,
  );
  return part('Relationships', `${OFFICE}/package/2006/relationships`, lines.join(''));
}

function sheetXml({ widths, rows, frozen }: Sheet, styles: Styles, texts: Map<string, number>): Uint8Array {
  const letters = Array.from({ length: rows.reduce((most, row) => Math.max(most, row.length), 0) }, (_, i) =>
    columnName(i),
  );
  const cellXml = (cell: SheetCell, address: string): string => {
    const { value, formula } = cell;
    if (value === null || value === '') return '';
    const start = `<c r="${address}" s="${styles.indexOf(cell)}"`;
    const isText = typeof value === 'string';
    if (formula)
      return `${start}${isText ? ' t="str"' : ''}><f>${escaped(formula)}</f><v>${isText ? textXml(value) : value}</v></c>`;
    if (!isText) return `${start}><v>${value}</v></c>`;
    if (!texts.has(value)) texts.set(value, texts.size);
    return `${start} t="s"><v>${texts.get(value)}</v></c>`;
  };
  const data = rows.map(
    (row, r) => `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, letters[c] + (r + 1))).join('')}</row>`,
  );
  const columns = widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  const pane = frozen
    ? `<pane xSplit="${frozen.columns}" ySplit="${frozen.rows}" topLeftCell="${columnName(frozen.columns)}${frozen.rows + 1}" activePane="bottomRight" state="frozen"/>`
    : '';
  const view = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return part(
    'worksheet',
    MAIN,
    `${view}<cols>${columns.join('')}</cols><sheetData>${data.join('')}</sheetData><pageSetup orientation="landscape"/>`,
  );
}

/** Names cut to the length that Excel allows, and numbered where that makes two the same. */
function sheetNames(sheets: Sheet[]): string[] {
  const names = sheets.map(({ name }) => name.slice(0, LONGEST_NAME));
  return names.map((name, i) => (names.indexOf(name) === i ? name : `${name.slice(0, LONGEST_NAME - 4)}~${i + 1}`));
}

/** An .xlsx file. The same sheets give the same bytes, in any time zone. */
export function writeWorkbook(sheets: Sheet[]): Uint8Array {
  const [styles, texts] = [new Styles(), new Map<string, number>()];
  const parts: [type: string, path: string, content: Uint8Array][] = sheets.map((sheet, i) => [
    'worksheet',
    `worksheets/sheet${i + 1}.xml`,
    sheetXml(sheet, styles, texts),
  ]);
  const shared = [...texts.keys()].map((text) => `<si><t xml:space="preserve">${textXml(text)}</t></si>`);
  parts.push(
    ['styles', 'styles.xml', part('styleSheet', MAIN, styles.xml())],
    ['sharedStrings', 'sharedStrings.xml', part('sst', MAIN, shared.join(''))],
  );

  const tabs = sheetNames(sheets).map(
    (name, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  const recalculates = sheets.some(({ rows }) => rows.some((row) => row.some(({ formula }) => formula)));
  const book = `<bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets>${recalculates ? '<calcPr fullCalcOnLoad="1"/>' : ''}`;
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  const files = {
    '[Content_Types].xml': part('Types', `${OFFICE}/package/2006/content-types`, defaults + types.join('')),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': part('workbook', MAIN, book, ` xmlns:r="${RELATION}"`),
    'xl/_rels/workbook.xml.rels': relationships(parts.map(([type, path]) => [type, path])),
    ...Object.fromEntries(parts.map(([, path, content]) => [`xl/${path}`, content])),
  };
  return zipSync(files, { level: 3, mtime: new Date(1980, 0, 2) });
}
