import { sum } from 'd3-array';
import { byGroup, commonUnit, isTextColumn } from '../../exhibits/headings.ts';
import type { Row, Table } from '../../exhibits/table.ts';
import { cellText, exhibitLayout, MAX_UNBROKEN_HEIGHT, type TableLayout } from '../print/columns.ts';
import { border, COLORS, escape, paragraph, run, property, shading, TEXT_WIDTH, twips, type RunFormat } from './xml.ts';

/** A cell, whose content is paragraphs. */
export interface WordCell {
  content: string;
  columns?: number;
  /** Where it is one of several cells that are merged downward. */
  merge?: 'restart' | 'continue';
  fill?: string;
  /** The color of a line under it. */
  underline?: string;
  middle?: boolean;
}

/** A table. Its first `headerRows` rows repeat on each page. */
export interface WordTable {
  style: 'Exhibit' | 'Plain';
  /** In points. */
  widths: number[];
  indent?: number;
  title?: string;
  headerRows: number;
  rows: WordCell[][];
}

/** The size of a table's type, where it is not that of its style. Arial is a tenth wider than the font of the layout. */
export function typeSize({ size }: TableLayout): number | undefined {
  return size < 10 ? size * 0.9 : undefined;
}

/** A table as XML. */
export function tableXml({ style, widths, indent = 0, title, headerRows, rows }: WordTable): string {
  const line = (cells: WordCell[], r: number): string => {
    let column = 0;
    const own = cells.map(({ content, columns = 1, merge, fill, underline, middle }) => {
      const rule = r === headerRows - 1 ? COLORS.ink : underline;
      const properties = [
        `<w:tcW w:w="${twips(sum(widths.slice(column, (column += columns))))}" w:type="dxa"/>`,
        columns > 1 && property('w:gridSpan', columns),
        property('w:vMerge', merge),
        rule && `<w:tcBorders>${border('bottom', 6, rule)}</w:tcBorders>`,
        shading(fill),
        property('w:vAlign', middle ? 'center' : r < headerRows ? 'bottom' : undefined),
      ];
      // A cell must end in a paragraph.
      const end = content.endsWith('</w:p>') ? '' : paragraph('', { style: 'TableText' });
      return `<w:tc><w:tcPr>${properties.filter(Boolean).join('')}</w:tcPr>${content}${end}</w:tc>`;
    });
    const isShort = cells.every(({ content }) => content.length < 3000);
    return `<w:tr><w:trPr>${isShort ? '<w:cantSplit/>' : ''}${r < headerRows ? '<w:tblHeader/>' : ''}</w:trPr>${own.join('')}</w:tr>`;
  };
  const properties =
    `${property('w:tblStyle', style)}<w:tblW w:w="${twips(sum(widths))}" w:type="dxa"/>` +
    `<w:tblInd w:w="${twips(indent)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>${property('w:tblCaption', title && escape(title))}`;
  const grid = widths.map((width) => `<w:gridCol w:w="${twips(width)}"/>`).join('');
  return `<w:tbl><w:tblPr>${properties}</w:tblPr><w:tblGrid>${grid}</w:tblGrid>${rows.map(line).join('')}</w:tbl>`;
}

/** An exhibit's table, with its numbers as text that can be edited. */
export function exhibitTable(table: Table): string {
  const { stub, columns, rows } = table;
  const layout = exhibitLayout(table, TEXT_WIDTH);
  const { widths, height } = layout;
  const aligns = columns.map((column) => (isTextColumn(table, column) ? 'left' : 'right'));
  const words = (text: string, format: RunFormat = {}): string => run(text, { ...format, size: typeSize(layout) });
  const faint = (text: string): string => words(text.replace(/(?<=\S) /g, '\u00a0'), { color: COLORS.muted });
  const cell = (runs: string, align: string, keepNext = true): WordCell => ({
    content: paragraph(runs, { style: 'TableText', align, keepNext }),
  });

  const shared = commonUnit(columns);
  const groups = byGroup(columns).map(({ group = '', items }) => ({
    ...cell(words(group, { bold: true }), 'center'),
    columns: items.length,
    underline: group && COLORS.hairline,
  }));
  const labels = columns.map(({ label, unit }, c) =>
    cell(words(label, { bold: true }) + (unit && !shared ? faint(`\n${unit}`) : ''), aligns[c]),
  );
  const header = [
    ...(shared ? [[{ ...cell(faint(shared), 'right'), columns: widths.length }]] : []),
    ...(columns.some(({ group }) => group) ? [[cell('', 'left'), ...groups]] : []),
    [cell(words(stub, { bold: true }), 'left'), ...labels],
  ];
  const line = (row: Row): WordCell[] => {
    const { label, tag, unit, cells } = row;
    const keep = height <= MAX_UNBROKEN_HEIGHT || row === rows.at(-1);
    const fill = tag && COLORS.wash;
    const entries = columns.map(({ id }, c) => {
      const entry = cells[id];
      const { marked = false, value = 0 } = typeof entry === 'string' ? {} : entry;
      const runs = value === null ? faint(cellText(entry)) : words(cellText(entry), { bold: marked });
      return { ...cell(runs, aligns[c], keep), fill: marked ? COLORS.wash : fill };
    });
    const remark = tag ?? unit;
    const name = words(label) + (remark ? faint(` ${remark}`) : '');
    return [{ content: paragraph(name, { style: 'TableLabel', keepNext: keep }), fill }, ...entries];
  };
  const body = byGroup(rows).flatMap(({ group, items }) => [
    ...(group ? [[{ ...cell(words(group, { bold: true }), 'left'), columns: widths.length }]] : []),
    ...items.map(line),
  ]);
  return tableXml({
    style: 'Exhibit',
    widths,
    title: table.title,
    headerRows: header.length,
    rows: [...header, ...body],
  });
}
