import type { Style } from '../support/format.ts';
import { fullHeading } from '../exhibits/headings.ts';
import type { Column } from '../exhibits/table.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';

/** A value in a spreadsheet, and for a table's number, how it is printed. */
export interface Entry {
  value: number | string | null;
  style?: Style;
}

/** An exhibit's data as plain rows and columns. */
export interface Dataset {
  columns: Column[];
  rows: Entry[][];
}

/** The rows of a table, each led by its id and label, or the points of a figure. */
export function datasetOf(exhibit: PlacedExhibit): Dataset {
  const { columns } = exhibit;
  if (exhibit.kind === 'figure')
    return { columns, rows: exhibit.data.map((point) => columns.map(({ id }) => ({ value: point[id] }))) };
  const unitsByRow = exhibit.rows.some(({ unit }) => unit);
  return {
    columns: [
      { id: 'row', label: 'Row id' },
      { id: 'label', label: exhibit.stub },
      ...(unitsByRow ? [{ id: 'unit', label: 'Unit' }] : []),
      ...columns,
    ],
    rows: exhibit.rows.map((row) => [
      { value: row.id },
      { value: fullHeading(row) },
      ...(unitsByRow ? [{ value: row.unit ?? '' }] : []),
      ...columns.map(({ id }): Entry => {
        const cell = row.cells[id];
        return typeof cell === 'string'
          ? { value: cell }
          : { value: cell.value, style: cell.ungrouped ? undefined : cell };
      }),
    ]),
  };
}
