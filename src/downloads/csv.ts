import { fullHeading } from '../exhibits/headings.ts';
import { editionLine, sourceLine, type ReportMetadata } from '../publication/citations/metadata.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';
import { datasetOf } from './dataset.ts';

function field(value: number | string | null): string {
  if (typeof value !== 'string') return value === null ? '' : `${value}`;
  // A spreadsheet would run text that starts like a formula. The apostrophe keeps it text.
  const text = /^\s*[=+\-@]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * An exhibit's data as CSV, under the columns' ids. It stays a plain rectangle: what each column is, the units, the
 * source and the edition are four more columns, filled in on its first row.
 */
export function csvOf(exhibit: PlacedExhibit, metadata: ReportMetadata): string {
  const { columns, rows } = datasetOf(exhibit);
  const units = columns.flatMap(({ id, unit }) => (unit ? [`${id}: ${unit}`] : [])).join('; ');
  const meanings = columns.map((column) => `${column.id}: ${fullHeading(column)}`).join(' | ');
  const about = [meanings, units, sourceLine(metadata, `${exhibit.path}/`), editionLine(metadata)];
  const lines = [
    [...columns.map(({ id }) => id), 'column_labels', 'units', 'source', 'edition'],
    ...rows.map((row, i) => [...row.map(({ value }) => value), ...about.map((text) => (i === 0 ? text : ''))]),
  ];
  // Without the byte-order mark, Excel on Windows misreads every letter that is not ASCII.
  return `\uFEFF${lines.map((line) => `${line.map(field).join(',')}\n`).join('')}`;
}
