// Written by hand because the small libraries cannot store a formula's result beside it, and the large ones are slow.

import { zipOf } from '../office-zip.ts';
import type { Sheet } from './sheet.ts';
import { Styles } from './styles.ts';
import { escaped, textXml, worksheetXml } from './worksheet.ts';

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `${OFFICE}/spreadsheetml/2006/main`;
const RELATION = `${OFFICE}/officeDocument/2006/relationships`;
const LONGEST_NAME = 31;

function part(tag: string, namespace: string, content: string, more = ''): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${tag} xmlns="${namespace}"${more}>${content}</${tag}>`;
}

function relationships(targets: [type: string, path: string][]): string {
  const lines = targets.map(
    ([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${type}" Target="${path}"/>`,
  );
  return part('Relationships', `${OFFICE}/package/2006/relationships`, lines.join(''));
}

/** Names cut to the length that Excel allows, and numbered where that makes two the same. */
function sheetNames(sheets: Sheet[]): string[] {
  const names = sheets.map(({ name }) => name.slice(0, LONGEST_NAME));
  return names.map((name, i) => (names.indexOf(name) === i ? name : `${name.slice(0, LONGEST_NAME - 4)}~${i + 1}`));
}

/** An .xlsx file. The same sheets give the same bytes, in any time zone. */
export function writeWorkbook(sheets: Sheet[]): Uint8Array {
  const [styles, texts] = [new Styles(), new Map<string, number>()];
  const parts: [type: string, path: string, content: string][] = sheets.map((sheet, i) => [
    'worksheet',
    `worksheets/sheet${i + 1}.xml`,
    part('worksheet', MAIN, worksheetXml(sheet, styles, texts)),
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
  return zipOf(Object.entries(files));
}
