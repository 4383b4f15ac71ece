// A table is set in smaller type until it fits, which can be smaller than anyone can read.
import { inText } from '../../exhibits/headings.ts';
import type { Table } from '../../exhibits/table.ts';
import type { Composed } from '../../prose/document.ts';
import { everyPart, textIn } from '../../prose/flow.ts';
import { quoted, type Problem } from '../../support/errors.ts';
import { typeSize } from '../docx/tables.ts';
import { TEXT_WIDTH } from '../docx/xml.ts';
import { exhibitLayout, gridLayout, type TableLayout } from './columns.ts';

// In points.
const SMALLEST_READABLE = 6;

/** Word has the narrower page and the wider font, so its size is the one that is tested. */
function tooSmall(place: string, name: string, layout: TableLayout): Problem[] {
  const size = typeSize(layout) ?? layout.size;
  if (size >= SMALLEST_READABLE) return [];
  const cause = `The table ${name} has ${layout.widths.length} columns, and fits on paper only in type of about ${Math.round(size)} pt.`;
  return [{ place, cause, fix: 'Split it, swap its rows and columns, or shorten its numbers.' }];
}

/** A warning for each table of a chapter, written or computed, that would print too small to read. */
export function smallTypeWarnings(file: string, { blocks, footnotes }: Composed, tables: Table[]): Problem[] {
  return everyPart([...blocks, ...footnotes.flatMap((note) => note.blocks)]).flatMap((part) => {
    if (part.type === 'table') {
      const firstRow = part.rows[0].map((cell) => textIn(cell.blocks)).join(' | ');
      return tooSmall(`${file}:1`, `that starts ${quoted(firstRow)}`, gridLayout(part, TEXT_WIDTH, false));
    }
    const table = part.type === 'exhibit' && tables.find(({ id }) => id === part.id);
    return table ? tooSmall(`${file}:1`, table.id, exhibitLayout(inText(table), TEXT_WIDTH)) : [];
  });
}
