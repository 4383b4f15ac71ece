// Written by hand because the small libraries cannot store a formula's result beside it, and the large ones are slow.

import { escapeXml } from '../../support/markup.ts';
import { officeZip, RELATION, relationshipsXml, type Part } from '../office-zip.ts';
import { printRangesXml } from './printing.ts';
import type { Sheet } from './sheet.ts';
import { Styles } from './styles.ts';
import { textXml, worksheetXml } from './worksheet.ts';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const LONGEST_NAME = 31;

const root = (tag: string, content: string): string =>
  `<${tag} xmlns="${MAIN}" xmlns:r="${RELATION}">${content}</${tag}>`;
const contentType = (type: string): string => `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`;

/** Names cut to the length that Excel allows, and numbered where that makes two the same. */
function sheetNames(sheets: Sheet[]): string[] {
  const names = sheets.map(({ name }) => name.slice(0, LONGEST_NAME));
  return names.map((name, i) => (names.indexOf(name) === i ? name : `${name.slice(0, LONGEST_NAME - 4)}~${i + 1}`));
}

/** An .xlsx file. The same sheets give the same bytes, in any time zone. `footer` goes on printed pages. */
export function writeWorkbook(sheets: Sheet[], footer = ''): Uint8Array {
  const [styles, texts] = [new Styles(), new Map<string, number>()];
  const parts: [type: string, path: string, content: string][] = sheets.map((sheet, i) => [
    'worksheet',
    `worksheets/sheet${i + 1}.xml`,
    root('worksheet', worksheetXml(sheet, styles, texts, footer)),
  ]);
  const shared = [...texts.keys()].map((text) => `<si><t xml:space="preserve">${textXml(text)}</t></si>`);
  parts.push(
    ['styles', 'styles.xml', root('styleSheet', styles.xml())],
    ['sharedStrings', 'sharedStrings.xml', root('sst', shared.join(''))],
  );

  const names = sheetNames(sheets);
  const tabs = names.map((name, i) => `<sheet name="${escapeXml(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const recalculates = sheets.some(({ rows }) => rows.some((row) => row.some(({ formula }) => formula)));
  const book = `<bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets>${printRangesXml(sheets, names)}${recalculates ? '<calcPr fullCalcOnLoad="1"/>' : ''}`;
  return officeZip([
    ['_rels/.rels', relationshipsXml([['rId1', `${RELATION}/officeDocument`, 'xl/workbook.xml']])],
    ['xl/workbook.xml', root('workbook', book), contentType('sheet.main')],
    [
      'xl/_rels/workbook.xml.rels',
      relationshipsXml(parts.map(([type, path], i) => [`rId${i + 1}`, `${RELATION}/${type}`, path])),
    ],
    ...parts.map(([type, path, xml]): Part => [`xl/${path}`, xml, contentType(type)]),
  ]);
}
