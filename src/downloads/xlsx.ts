import { unzipSync, zipSync } from 'fflate';
import writeXlsxFile, { type Cell, type Sheet } from 'write-excel-file/node';
import { decimalsOf, withUnit } from '../basics/format.ts';
import { fullHeading } from '../exhibits/headings.ts';
import { plainText } from '../exhibits/phrase.ts';
import { editionLine, MODEL_CREDIT, sourceLine, type Imprint } from '../publication/imprint.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';
import { datasetOf, type Entry } from './dataset.ts';

function cell({ value, style }: Entry): Cell {
  if (value === null) return null;
  if (typeof value === 'string') return { value, type: String };
  return { value, type: Number, format: style && `#,##0.${'0'.repeat(decimalsOf(style))}`.replace(/\.$/, '') };
}

function sheet(exhibit: PlacedExhibit, imprint: Imprint): Sheet<Buffer> {
  const { columns, rows } = datasetOf(exhibit);
  const notes = [
    plainText(exhibit.caption),
    exhibit.assumptions,
    ...(exhibit.kind === 'table' ? exhibit.notes : []),
    `Source: ${sourceLine(imprint, `${exhibit.path}/`)}`,
    editionLine(imprint),
    MODEL_CREDIT,
  ];
  const widest = (i: number): number =>
    Math.max(...rows.map((row) => (typeof row[i].value === 'string' ? row[i].value.length : 0)));
  return {
    sheet: exhibit.id.slice(0, 31),
    columns: columns.map((_, i) => ({ width: Math.min(60, Math.max(16, widest(i) + 2)) })),
    data: [
      [{ value: exhibit.name, type: String, fontWeight: 'bold' }],
      ...notes.map((value) => [cell({ value })]),
      [],
      columns.map((column) => ({
        value: withUnit(fullHeading(column), column.unit),
        type: String,
        fontWeight: 'bold',
        wrap: true,
      })),
      ...rows.map((row) => row.map(cell)),
    ],
  };
}

/** A workbook with a sheet for each exhibit. Numbers are numbers, unrounded, and text is never a formula. */
export async function xlsxOf(exhibits: PlacedExhibit[], imprint: Imprint): Promise<Uint8Array> {
  const workbook = await writeXlsxFile(exhibits.map((exhibit) => sheet(exhibit, imprint))).toBuffer();
  // Packed again with one fixed time and order, so that the same results give the same bytes. Zip times are local.
  const files = Object.entries(unzipSync(workbook)).sort(([one], [other]) => (one < other ? -1 : 1));
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1, 12), level: 4 });
}
