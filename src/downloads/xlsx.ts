import { withUnit } from '../support/format.ts';
import { fullHeading } from '../exhibits/headings.ts';
import { plainText } from '../exhibits/phrase.ts';
import { editionLine, sourceLine, type ReportMetadata } from '../publication/citations/metadata.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';
import { datasetOf } from './dataset.ts';
import type { Sheet, SheetCell } from './spreadsheet/sheet.ts';
import { writeWorkbook } from './spreadsheet/workbook.ts';

function sheet(exhibit: PlacedExhibit, metadata: ReportMetadata): Sheet {
  const { columns, rows } = datasetOf(exhibit);
  const notes = [
    plainText(exhibit.caption),
    exhibit.assumptions,
    ...(exhibit.kind === 'table' ? exhibit.notes : []),
    `Source: ${sourceLine(metadata, `${exhibit.path}/`)}`,
    editionLine(metadata),
    exhibit.credit,
  ];
  const widest = (i: number): number =>
    rows.reduce((most, row) => (typeof row[i].value === 'string' ? Math.max(most, row[i].value.length) : most), 0);
  return {
    name: exhibit.id,
    widths: columns.map((_, i) => Math.min(60, Math.max(16, widest(i) + 2))),
    rows: [
      [{ value: exhibit.name, look: 'title' }],
      ...notes.map((value) => [{ value }]),
      [],
      columns.map((column): SheetCell => ({ value: withUnit(fullHeading(column), column.unit), look: 'heading' })),
      ...rows,
    ],
  };
}

/** A workbook with a sheet for each exhibit. Numbers are numbers, unrounded, and text is never a formula. */
export function xlsxOf(exhibits: PlacedExhibit[], metadata: ReportMetadata): Uint8Array {
  return writeWorkbook(exhibits.map((exhibit) => sheet(exhibit, metadata)));
}
