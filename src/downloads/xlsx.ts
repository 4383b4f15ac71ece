import writeXlsxFile, { type Cell, type Sheet } from 'write-excel-file/node';
import { decimalsOf, withUnit } from '../basics/format.ts';
import { sum } from '../basics/numeric.ts';
import { fullHeading } from '../exhibits/headings.ts';
import { plainText } from '../exhibits/phrase.ts';
import { editionLine, MODEL_CREDIT, sourceLine, type Imprint } from '../citations/imprint.ts';
import type { PlacedExhibit } from '../site-data/placed-exhibit.ts';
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

// Offsets in a zip archive's records. The time is midnight on 1 January 1980, the earliest that the format has.
const END_RECORD = { size: 22, count: 10, directory: 16 };
const ENTRY = { size: 46, time: 12, lengths: [28, 30, 32], header: 42, timeInHeader: 10 };
const FIXED_TIME = 0x00210000;

/** The library stamps each part with the local time, and the same results must give the same bytes. */
function withFixedTimes(zip: Buffer): Buffer {
  const end = zip.length - END_RECORD.size;
  let entry = zip.readUInt32LE(end + END_RECORD.directory);
  for (let left = zip.readUInt16LE(end + END_RECORD.count); left > 0; left--) {
    zip.writeUInt32LE(FIXED_TIME, entry + ENTRY.time);
    zip.writeUInt32LE(FIXED_TIME, zip.readUInt32LE(entry + ENTRY.header) + ENTRY.timeInHeader);
    entry += ENTRY.size + sum(ENTRY.lengths, (offset) => zip.readUInt16LE(entry + offset));
  }
  return zip;
}

/** A workbook with a sheet for each exhibit. Numbers are numbers, unrounded, and text is never a formula. */
export async function xlsxOf(exhibits: PlacedExhibit[], imprint: Imprint): Promise<Uint8Array> {
  return withFixedTimes(await writeXlsxFile(exhibits.map((exhibit) => sheet(exhibit, imprint))).toBuffer());
}
