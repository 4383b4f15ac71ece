// An author's table, laid out as a grid for the page and for print.
import type { GridCell } from '../document.ts';
import { addClasses, childTags, element, isBlank, textContent, type Element } from './html-tree.ts';

/** A cell at its place in the grid. One that fills a gap has no element. */
export type PlacedCell = Omit<GridCell, 'blocks'> & { element?: Element };

/** A table whose cells fill its grid. */
export interface Layout {
  columns: number;
  headerRows: number;
  rows: PlacedCell[][];
}

const NUMERIC = /^[-−+~≈<>(]*[$€£]?\d[\d,.]*\s*[%)]*$/;
const wordsIn = (cell?: Element): string => (cell ? textContent(cell).trim() : '');
const isFilled = (cell: Element): boolean => !cell.children.every(isBlank);

function writtenAlignment({ properties: { align, style } }: Element): GridCell['align'] | undefined {
  return /(?:^|text-align:\s*)(left|center|right)/.exec(String(align ?? style))?.[1] as GridCell['align'] | undefined;
}

/** Gives each cell its column, and fills the gaps. A column of numbers that says nothing else is set flush right. */
export function layoutOf(table: Element): Layout {
  const rowsOf = (part: string): Element[] => childTags(table, part).flatMap((own) => childTags(own, 'tr'));
  const written = ['thead', 'tbody', 'tfoot'].flatMap(rowsOf).map((row) => childTags(row, 'td', 'th'));
  const firstOfBody = written.findIndex((row) => row.some((cell) => cell.tagName === 'td' && isFilled(cell)));
  const headerRows = rowsOf('thead').length || Math.max(0, firstOfBody);

  const taken = written.map(() => new Set<number>());
  const placed = written.map((row, r) =>
    row.map((cell) => {
      const span = (value: unknown): number => Math.min(1000, Math.max(1, Number(value) || 1));
      let [column, columns] = [0, 1];
      while (taken[r].has(column)) column++;
      while (columns < span(cell.properties.colSpan) && !taken[r].has(column + columns)) columns++;
      const rows = Math.min(span(cell.properties.rowSpan), (r < headerRows ? headerRows : written.length) - r);
      for (const spanned of taken.slice(r, r + rows)) for (let c = column; c < column + columns; c++) spanned.add(c);
      return { column, columns, rows, heading: cell.tagName === 'th', element: cell as Element | undefined };
    }),
  );

  const columns = Math.max(0, ...taken.map((row) => Math.max(-1, ...row) + 1));
  const body = placed.slice(headerRows).flat();
  const aligns = Array.from({ length: columns }, (_, c): GridCell['align'] => {
    const texts = body.filter(({ column }) => column === c).map((cell) => wordsIn(cell.element));
    return c > 0 && texts.some(Boolean) && texts.every((text) => !text || NUMERIC.test(text)) ? 'right' : 'left';
  });
  const rows = placed.map((row, r) => {
    const gaps = aligns.flatMap((_, column): typeof row =>
      taken[r].has(column) ? [] : [{ column, columns: 1, rows: 1, heading: false, element: undefined }],
    );
    return [...row, ...gaps]
      .map((cell): PlacedCell => {
        const usual = cell.heading && cell.columns > 1 ? 'center' : aligns[cell.column];
        return { ...cell, align: (cell.element && writtenAlignment(cell.element)) ?? usual };
      })
      .sort((one, other) => one.column - other.column);
  });
  return { columns, headerRows, rows };
}

/** A table in the report's style, which scrolls sideways if it is too wide. */
export function finishTable(table: Element): Element {
  const { headerRows, rows } = layoutOf(table);
  const rowElements = rows.map((row, r) => {
    const cells = row.map(({ element: cell = element('td'), heading, align }) => {
      addClasses(cell, align, ...(wordsIn(cell).length > 24 ? ['long'] : []));
      // A heading with no words would be read out as one.
      if (heading && isFilled(cell)) cell.properties.scope ??= r < headerRows ? 'col' : 'row';
      else cell.tagName = 'td';
      return cell;
    });
    const written = childTags(table).flatMap((part) => childTags(part, 'tr'));
    return element(
      'tr',
      written.find(({ children }) => cells.some((cell) => children.includes(cell)))?.properties,
      cells,
    );
  });
  const parts = [
    element('thead', {}, rowElements.slice(0, headerRows)),
    element('tbody', {}, rowElements.slice(headerRows)),
  ];
  table.children = [...childTags(table, 'caption', 'colgroup'), ...parts.filter(({ children }) => children.length > 0)];
  addClasses(table, 'data', 'authored');
  const headings = (rows[0] ?? []).map((cell) => wordsIn(cell.element)).filter(Boolean);
  const region = { className: ['scroll'], tabIndex: 0, role: 'group', ariaLabel: `Table: ${headings.join(', ')}` };
  return element('div', region, [table]);
}
