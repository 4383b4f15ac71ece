import { editionLine, sourceLine, type ReportMetadata } from '../publication/citations/metadata.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';
import { datasetOf } from './dataset.ts';

function field(value: number | string | null): string {
  if (typeof value !== 'string') return value === null ? '' : `${value}`;
  // A spreadsheet would run text that starts like a formula. The apostrophe keeps it text.
  const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** An exhibit's data as CSV. It stays a plain rectangle: units, source and edition are columns, filled in on its first row. */
export function csvOf(exhibit: PlacedExhibit, metadata: ReportMetadata): string {
  const { columns, rows } = datasetOf(exhibit);
  const units = columns.flatMap(({ id, unit }) => (unit ? [`${id}: ${unit}`] : [])).join('; ');
  const about = [units, sourceLine(metadata, `${exhibit.path}/`), editionLine(metadata)];
  const lines = [
    [...columns.map(({ id }) => id), 'units', 'source', 'edition'],
    ...rows.map((row, i) => [...row.map(({ value }) => value), ...about.map((text) => (i === 0 ? text : ''))]),
  ];
  // Without the byte-order mark, Excel on Windows misreads every letter that is not ASCII.
  return `\uFEFF${lines.map((line) => `${line.map(field).join(',')}\n`).join('')}`;
}
