import { formatNumber } from '../../basics/format.ts';
import { withFixedColors } from '../../exhibits/drawing/palette.ts';
import { byGroup, commonUnit, isTextColumn } from '../../exhibits/headings.ts';
import { plainText } from '../../exhibits/phrase.ts';
import type { Cell, Column, Row, Table } from '../../exhibits/table.ts';
import type { PlacedExhibit } from '../../site-data/placed-exhibit.ts';
import { array, string } from './typst.ts';

// A longer table may run over a page, and repeats its header there.
const ROWS_ON_A_PAGE = 26;

function header({ stub, columns }: Table): string {
  const shared = commonUnit(columns);
  const groups = byGroup(columns).map(({ group, items }) => `span(${items.length}, ${string(group ?? '')})`);
  const labels = columns.map(({ label, unit }) => `head(${string(label)}, ${string(shared ? '' : (unit ?? ''))})`);
  const above = shared
    ? [`table.cell(colspan: ${columns.length + 1}, align: right, text(fill: muted, ${string(shared)}))`]
    : [];
  const spanning = columns.some(({ group }) => group) ? ['[]', ...groups] : [];
  return `table.header(${[...above, ...spanning, `head(${string(stub)}, "")`, ...labels].join(', ')}, table.hline(stroke: 0.6pt + ink))`;
}

function row(table: Table, { label, tag, unit, cells }: Row): string[] {
  const shade = (content: string, marked?: boolean): string => (tag || marked ? `shaded(${content})` : content);
  const entries = table.columns.map(({ id }) => {
    const cell = cells[id];
    if (typeof cell === 'string') return shade(string(cell));
    return shade(
      `text(fill: ${cell.value === null ? 'muted' : 'ink'}, weight: ${cell.marked ? 600 : 400}, ${string(formatNumber(cell.value, cell))})`,
      cell.marked,
    );
  });
  return [shade(`stub(${string(label)}, ${string(tag?.replace(' ', '\u00a0') ?? unit ?? '')})`), ...entries];
}

const MAX_COLUMN = 36;

/** Each column's share of the page, in characters: room for its entries, and for the longest word of its heading. */
function columnWidths({ stub, columns, rows }: Table): number[] {
  const crowded = columns.length > 7;
  const width = (heading: string, entries: string[], most = MAX_COLUMN): number =>
    2 +
    Math.max(
      ...heading.split(' ').map(({ length }) => Math.min(length + 1, 12)),
      Math.min(most, Math.max(...entries.map(({ length }) => length))),
    );
  const unitOf = ({ unit = '' }: Column): string => (commonUnit(columns) ? '' : unit);
  const entry = (cell: Cell | string): string => (typeof cell === 'string' ? cell : formatNumber(cell.value, cell));
  return [
    width(
      stub,
      rows.map(({ label, tag, unit }) => `${label} ${tag ?? unit ?? ''}`),
      crowded ? 20 : MAX_COLUMN,
    ),
    ...columns.map((column) =>
      width(
        `${column.label} ${unitOf(column)}`,
        rows.map(({ cells }) => entry(cells[column.id])),
      ),
    ),
  ];
}

function tableBody(table: Table): string {
  const { columns, rows } = table;
  const texts = columns.map((column) => isTextColumn(table, column));
  const widths = columnWidths(table).map((width) => `${width}fr`);
  const aligns = ['left', ...texts.map((text) => (text ? 'left' : 'right'))];
  const headerRows = 1 + Number(Boolean(commonUnit(columns))) + Number(columns.some(({ group }) => group));
  const body = byGroup(rows).flatMap(({ group, items }) => [
    ...(group ? [`band(${columns.length + 1}, ${string(group)})`] : []),
    ...items.flatMap((item) => row(table, item)),
  ]);
  const align = `(x, y) => ${array(aligns)}.at(x) + if y < ${headerRows} { bottom } else { top }`;
  return `data(${array(widths)}, ${align}, ${[header(table), ...body].join(', ')})`;
}

/** Whether an exhibit may be too long for one page. */
function isLong(exhibit: PlacedExhibit): boolean {
  return exhibit.kind === 'table' && exhibit.rows.length > ROWS_ON_A_PAGE;
}

/** An exhibit as a Typst expression: title, caption, the table or the vector drawing, and notes. */
export function typesetExhibit(exhibit: PlacedExhibit): string {
  const { label, title, assumptions } = exhibit;
  const caption = string(plainText(exhibit.caption));
  const [body, notes] =
    exhibit.kind === 'table'
      ? [tableBody(exhibit), exhibit.notes]
      : [
          `pad(y: 4pt, image(bytes(${string(withFixedColors(exhibit.wide))}), format: "svg", width: 100%, alt: ${caption}))`,
          [],
        ];
  const text = [...notes, `Assumptions: ${assumptions}`].join(' ');
  return `exhibit(${string(label)}, ${string(title)}, ${caption}, ${string(text)}, long: ${isLong(exhibit)}, ${body})`;
}
