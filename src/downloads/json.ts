import { fullHeading } from '../exhibits/headings.ts';
import { plainText } from '../exhibits/phrase.ts';
import type { Cell, Row } from '../exhibits/table.ts';
import { sourceLine, type ReportMetadata } from '../publication/citations/metadata.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';

function tableRow(row: Row): object {
  const cells = Object.entries(row.cells);
  const numbers = (read: (cell: Cell) => number | null | undefined): object =>
    Object.fromEntries(cells.flatMap(([column, cell]) => (typeof cell === 'string' ? [] : [[column, read(cell)]])));
  const text = cells.filter(([, cell]) => typeof cell === 'string');
  return {
    id: row.id,
    label: fullHeading(row),
    unit: row.unit,
    tag: row.tag,
    values: numbers(({ value }) => value),
    gridFree: numbers(({ gridFree }) => gridFree),
    text: text.length > 0 ? Object.fromEntries(text) : undefined,
  };
}

/** An exhibit's data as JSON, unrounded, in the printed units. */
export function jsonOf(exhibit: PlacedExhibit, metadata: ReportMetadata): string {
  const { id, label, title, assumptions, columns, path } = exhibit;
  const document = {
    id,
    label,
    title,
    caption: plainText(exhibit.caption),
    assumptions,
    source: sourceLine(metadata, `${path}/`),
    credit: exhibit.credit,
    edition: metadata.edition ? { id: metadata.edition, date: metadata.date } : null,
    fingerprint: metadata.fingerprint,
    columns: columns.map((column) => ({ id: column.id, label: fullHeading(column), unit: column.unit })),
    ...(exhibit.kind === 'table' ? { notes: exhibit.notes, rows: exhibit.rows.map(tableRow) } : { data: exhibit.data }),
  };
  return `${JSON.stringify(document, null, exhibit.kind === 'table' ? 2 : undefined)}\n`;
}
