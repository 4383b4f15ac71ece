import type { Column, Row, Table } from './table.ts';

/** A heading with its group, for lists in which it stands alone. */
export function fullHeading({ group, label }: { group?: string; label: string }): string {
  return group ? `${group}: ${label}` : label;
}

/** A cell's place in words. */
export function cellLabel(table: Table, row: Row, column: Column): string {
  const label = /^[σκ]/.test(table.stub.split(' ').at(-1) ?? '') ? `${table.stub.at(-1)} = ${row.label}` : row.label;
  return `${fullHeading({ group: row.group, label })}; ${fullHeading(column)}`;
}

/** Runs of neighbors that share a group. */
export function byGroup<T extends { group?: string }>(items: readonly T[]): { group?: string; items: T[] }[] {
  const runs: { group?: string; items: T[] }[] = [];
  for (const item of items) {
    if (runs.length === 0 || runs[runs.length - 1].group !== item.group) runs.push({ group: item.group, items: [] });
    runs[runs.length - 1].items.push(item);
  }
  return runs;
}

/** The unit of all the columns, where they share one. It is then printed once. */
export function commonUnit(columns: readonly Column[]): string | undefined {
  const [{ unit: first }] = columns;
  return columns.every(({ unit }) => unit === first) ? first?.replace('%', 'Percent') : undefined;
}

/** Whether a column holds text, which is set flush left. */
export function isTextColumn(table: Table, column: Column): boolean {
  return table.rows.every((row) => typeof row.cells[column.id] === 'string');
}

/** A table as the report's text shows it, in any format. */
export function inText<T extends Table>(table: T): T {
  const printed = ({ dataOnly }: Column | Row): boolean => !dataOnly;
  return { ...table, columns: table.columns.filter(printed), rows: table.rows.filter(printed) };
}

/** The most columns that a table's own page sets side by side, beyond those that the text prints. */
const SECTION_WIDTH = 6;

/** A table as its own page shows it: the printed columns first, and then the others, a few at a time. */
export function inSections<T extends Table>(table: T): T[] {
  const sections: Column[][] = [];
  for (const { items } of byGroup(table.columns.filter(({ dataOnly }) => dataOnly))) {
    for (let start = 0; start < items.length; start += SECTION_WIDTH) {
      const columns = items.slice(start, start + SECTION_WIDTH);
      const last = sections.at(-1);
      if (last && last.length + columns.length <= SECTION_WIDTH) last.push(...columns);
      else sections.push(columns);
    }
  }
  return [inText(table).columns, ...sections]
    .filter(({ length }) => length > 0)
    .map((columns) => ({ ...table, columns }));
}
