import { withFixedColors } from '../../exhibits/drawing/palette.ts';
import { byGroup, commonUnit, isTextColumn } from '../../exhibits/headings.ts';
import { plainText } from '../../exhibits/phrase.ts';
import type { Row, Table } from '../../exhibits/table.ts';
import { headed, printedNotes, type PlacedExhibit } from '../../publication/placed-exhibit.ts';
import { cellText, exhibitLayout, MAX_UNBROKEN_HEIGHT, WIDTHS, type TableLayout } from '../print/columns.ts';
import { withOwnFonts } from '../print/own-fonts.ts';
import { drawnSize, printedSize } from '../print/picture-size.ts';
import { altTextOf } from '../print/printed-report.ts';
import { array, breakable, literal, points, string } from './typst.ts';

/** The longest word that a cell is sure to have room for. */
export const LONGEST_CELL_WORD = 24;

const unbroken = (text: string): string => string(text.replaceAll(' ', '\u00a0'));
const words = (text: string): string => string(breakable(text, LONGEST_CELL_WORD));

function header({ stub, columns }: Table): string {
  const shared = commonUnit(columns);
  const groups = byGroup(columns).map(({ group, items }) => `span(${items.length}, ${words(group ?? '')})`);
  const labels = columns.map(({ label, unit }) => `head(${words(label)}, ${unbroken(shared ? '' : (unit ?? ''))})`);
  const above = shared ? [`table.cell(colspan: ${columns.length + 1}, align: right, faint(${string(shared)}))`] : [];
  const spanning = columns.some(({ group }) => group) ? ['[]', ...groups] : [];
  return `table.header(${[...above, ...spanning, `head(${words(stub)}, "")`, ...labels].join(', ')}, table-rule())`;
}

function row(table: Table, { label, tag, unit, cells }: Row): string[] {
  const shade = (content: string): string => (tag ? `shaded(${content})` : content);
  const entries = table.columns.map(({ id }) => {
    const cell = cells[id];
    if (typeof cell === 'string') return shade(words(cell));
    const entry = string(cellText(cell));
    return cell.marked ? `shaded(bold-text(${entry}))` : shade(cell.value === null ? `faint(${entry})` : entry);
  });
  const remark = tag ?? unit ?? '';
  return [
    shade(remark || label.includes(' ') ? `stub(${words(label)}, ${unbroken(remark)})` : words(label)),
    ...entries,
  ];
}

/** A table in the exhibits' style. */
export function typesetTable({ size, widths }: TableLayout, aligns: string[], cells: string[]): string {
  return `data-table(${points(size)}, ${array(widths.map(points))}, ${array(aligns)}, ${cells.join(', ')})`;
}

function tableBody(table: Table, layout: TableLayout): string {
  const { columns, rows } = table;
  const aligns = ['left', ...columns.map((column) => (isTextColumn(table, column) ? 'left' : 'right'))];
  const body = byGroup(rows).flatMap(({ group, items }) => [
    ...(group ? [`row-group(${columns.length + 1}, ${string(group)})`] : []),
    ...items.flatMap((item) => row(table, item)),
  ]);
  return typesetTable(layout, aligns, [header(table), ...body, 'table-rule()']);
}

/** How an exhibit is set. `anchor` and `citation` are markup, and `tallest` limits a drawing, in points. */
interface Setting {
  anchor?: string;
  tallest?: number;
  brief?: boolean;
  citation?: string;
}

/** An exhibit as a Typst expression: title, caption, the table or the vector drawing, and notes. */
export function typesetExhibit(
  exhibit: PlacedExhibit,
  { anchor = '', tallest, brief, citation }: Setting = {},
): string {
  const { label } = exhibit;
  const { title, caption: lead } = headed(exhibit);
  const caption = string(plainText(lead).replace(/−(?=\$)/g, '−\u2060'));
  const own = string(brief ? '' : printedNotes(exhibit));
  const notes = citation ? `[#${own}#parbreak()${citation}]` : own;
  const frame = `[${anchor}], ${string(label)}, ${string(title)}, ${caption}, ${notes}`;
  if (exhibit.kind === 'table') {
    const layout = exhibitLayout(exhibit);
    return `exhibit(${frame}, long: ${layout.height > MAX_UNBROKEN_HEIGHT}, ${tableBody(exhibit, layout)})`;
  }
  const [width] = printedSize(drawnSize(exhibit.wide), Infinity, WIDTHS.wide, tallest);
  const svg = literal(withOwnFonts(withFixedColors(exhibit.wide)));
  return `exhibit(${frame}, pad(y: 4pt, image(bytes(${svg}), format: "svg", width: ${points(width)}, alt: ${literal(altTextOf(exhibit))})))`;
}
