// How a sheet prints: on letter paper, fitted to the width, with its headings and a page number on every page.
import { columnName } from '../../economics/calibration/cell-address.ts';
import { escapeXml } from '../../support/markup.ts';
import type { Sheet } from './sheet.ts';

/** What comes first in a sheet's part. */
export function fitXml({ print }: Sheet): string {
  return print ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : '';
}

/** What comes last in it. */
export function pageXml({ print }: Sheet, footer: string): string {
  if (!print) return '<pageSetup orientation="landscape"/>';
  // In a footer, an ampersand starts a code: left, right, the size of type, the page and the count of pages.
  const text = `&L&11 ${footer.replaceAll('&', '&&')}&R&11Page &P of &N`;
  return [
    '<pageMargins left="0.5" right="0.5" top="0.5" bottom="0.65" header="0.3" footer="0.35"/>',
    `<pageSetup paperSize="1" orientation="${print.landscape ? 'landscape' : 'portrait'}" fitToWidth="1" fitToHeight="0"/>`,
    `<headerFooter><oddFooter>${escapeXml(text)}</oddFooter></headerFooter>`,
  ].join('');
}

/** The workbook's list of print areas and repeated rows. `names` are those of the sheets' tabs. */
export function printRangesXml(sheets: Sheet[], names: string[]): string {
  const ranges = sheets.flatMap(({ print }, i) => {
    if (!print) return [];
    const define = (name: string, range: string): string =>
      `<definedName name="_xlnm.${name}" localSheetId="${i}">${escapeXml(`'${names[i]}'!${range}`)}</definedName>`;
    return [
      define('Print_Area', `$A$1:$${columnName(print.columns - 1)}$${print.rows}`),
      ...(print.headingRows ? [define('Print_Titles', `$1:$${print.headingRows}`)] : []),
    ];
  });
  return ranges.length > 0 ? `<definedNames>${ranges.join('')}</definedNames>` : '';
}
