// An author's table, in Markdown or HTML, as a full grid.
import type { MdastNode } from 'satteri';
import { BadValue, InputError } from '../support/errors.ts';
import { writtenAnchor } from './anchors.ts';
import type { Composer } from './compose.ts';
import type { Grid, GridCell } from './document.ts';
import { asBlocks, textIn, wrapWords, type Part } from './flow.ts';
import { htmlOf } from './html-tags.ts';
import { attributesOf, childrenOf, isElement, itemsWithin, lineOf, type Element } from './syntax.ts';

type Written = Omit<GridCell, 'column' | 'align'> & Partial<GridCell>;

// More would be too small to read on a page.
const MAX_COLUMNS = 24;
const NUMERIC = /^[-−+~≈<>(]*[$€£]?\d[\d,.]*\s*[%)]*$/;

/** The tags directly within a list or table. Throws `BadValue` if it holds anything else. */
export function tagsWithin(parent: Element, names: string[]): Element[] {
  return itemsWithin(parent).map((node) => {
    if (!isElement(node) || !names.includes(node.name ?? ''))
      throw new BadValue(`<${parent.name}> holds something that is not a <${names[0]}>.`, `Put it in a <${names[0]}>.`);
    htmlOf(names[0], attributesOf(node));
    return node;
  });
}

/** Gives each cell its column, and fills the gaps. A column of numbers that says nothing else is set flush right. */
function gridOf(written: Written[][], headerRows: number): Grid {
  const taken = written.map(() => new Set<number>());
  const placed = written.map((row, r) =>
    row.map((cell) => {
      let column = 0;
      while (taken[r].has(column)) column++;
      const rows = Math.min(cell.rows, (r < headerRows ? headerRows : written.length) - r);
      for (const spanned of taken.slice(r, r + rows)) {
        for (let c = column; c < column + cell.columns; c++) {
          if (spanned.has(c))
            throw new BadValue('Two cells of this table overlap.', 'Correct its colspan and rowspan.');
          spanned.add(c);
        }
      }
      return { ...cell, column, rows };
    }),
  );
  const columns = Math.max(0, ...taken.map((row) => Math.max(-1, ...row) + 1));
  if (columns === 0 || columns > MAX_COLUMNS)
    throw new BadValue(
      `This table has ${columns} columns.`,
      `A page has room for 1 to ${MAX_COLUMNS}. Split it, or turn it.`,
    );
  const body = placed.slice(headerRows).flat();
  const aligns = Array.from({ length: columns }, (_, c) => {
    const texts = body.filter(({ column }) => column === c).map(({ blocks }) => textIn(blocks));
    return c > 0 && texts.some(Boolean) && texts.every((text) => !text || NUMERIC.test(text)) ? 'right' : 'left';
  });
  const rows = placed.map((row, r) => {
    const gaps = aligns.flatMap((_, column): typeof row =>
      taken[r].has(column) ? [] : [{ column, columns: 1, rows: 1, heading: false, blocks: [] }],
    );
    return [...row, ...gaps]
      .map((cell): GridCell => ({
        ...cell,
        align: cell.align ?? (cell.heading && cell.columns > 1 ? 'center' : aligns[cell.column]),
      }))
      .sort((one, other) => one.column - other.column);
  });
  return { type: 'table', columns, headerRows, rows };
}

/** A Markdown table. A short row is filled out at its end. */
export function markdownTable(table: MdastNode & { type: 'table' }, composer: Composer): Grid {
  // The parser lets a tag that opens in a cell swallow what follows the table.
  if (childrenOf(table).some((row) => row.type !== 'tableRow' || row.children.some(({ type }) => type !== 'tableCell')))
    throw new BadValue(
      'A tag that opens in a cell of this table closes outside that cell.',
      'Close it within the cell.',
    );
  const { length } = table.children[0].children;
  const rows = table.children.map((row, r) => {
    if (row.children.slice(length).some(({ children }) => children.length > 0) && !composer.chapter.frozen) {
      throw new InputError({
        place: `${composer.chapter.file}:${lineOf(row)}`,
        cause: `This row has ${row.children.length} cells, and the header has ${length}.`,
        fix: 'Add a heading for each. Within a cell, write \\| for |.',
      });
    }
    return row.children.slice(0, length).map((cell, c) => {
      return {
        columns: 1,
        rows: 1,
        heading: r === 0,
        align: table.align?.[c] ?? undefined,
        blocks: composer.blocks(cell),
      };
    });
  });
  return gridOf(rows, 1);
}

/** An HTML table, after its caption. */
export function htmlTable(table: Element, composer: Composer): Part[] {
  const anchorsOf = (...tags: Element[]): Part[] =>
    tags.flatMap((tag) => writtenAnchor(tag) ?? []).map((id) => ({ type: 'anchor', id }));
  const parts = tagsWithin(table, ['tr', 'thead', 'tbody', 'tfoot', 'caption', 'colgroup', 'col']);
  const named = (...names: string[]): Element[] => parts.filter(({ name }) => names.includes(name ?? ''));
  const rowsOf = (...names: string[]): Element[] =>
    named(...names).flatMap((part) => (part.name === 'tr' ? [part] : tagsWithin(part, ['tr'])));
  const caption = named('caption').flatMap((own) =>
    asBlocks(wrapWords(composer.within(own), (children) => ({ type: 'styled', style: 'strong', children }))),
  );
  const tags = [...rowsOf('thead'), ...rowsOf('tr', 'tbody'), ...rowsOf('tfoot')];
  const rows = tags.map((row) =>
    tagsWithin(row, ['td', 'th']).map((cell): Written => {
      const { colspan, colSpan, rowspan, rowSpan, align, style } = attributesOf(cell);
      const span = (written: unknown): number => Math.min(1000, Math.max(1, parseInt(String(written)) || 1));
      return {
        columns: span(colspan ?? colSpan),
        rows: span(rowspan ?? rowSpan),
        heading: cell.name === 'th',
        align: /(?:^|text-align:\s*)(left|center|right)/.exec(String(align ?? style))?.[1] as Written['align'],
        blocks: asBlocks([...anchorsOf(cell), ...composer.within(cell)]),
      };
    }),
  );
  const headed = rows.findIndex((row) => row.some(({ heading, blocks }) => !heading && blocks.length > 0));
  return [
    ...anchorsOf(...new Set([...parts, ...tags])),
    ...caption,
    gridOf(rows, rowsOf('thead').length || Math.max(0, headed)),
  ];
}
