// A chart with a row for each subject, and in each of a few columns a bar about zero. To the right is always better.
import { color, isNarrow, stack } from 'capacity-report/exhibits';
import { scaleLinear } from 'd3';
import { LINE_HEIGHT, textBlock, wrap, type TextStyle } from '../../exhibits/drawing/text.ts';
import type { Drawing } from '../../exhibits/exhibit.ts';
import { markup, type Markup } from '../../support/markup.ts';

/** One cell. Without a range it has only its words. */
export interface RangeCell {
  words: string;
  range?: [number, number];
  /** A value to mark with a dot. */
  dot?: number;
}

/** One row. A tagged row is shaded. */
export interface RangeRow {
  name: string;
  /** A few words under the name. */
  gloss: string;
  tag?: string;
  cells: RangeCell[];
}

const PAD = 6;
const BAR = 8;

function textLines(lines: string[], style: TextStyle): Drawing {
  return { width: 0, height: LINE_HEIGHT * lines.length, body: textBlock(lines, 0, 0, style) };
}

function bar({ range, dot }: RangeCell, x: (value: number) => number, y: number): Markup {
  if (!range) return markup``;
  const [low, high] = range;
  const round = (value: number): string => value.toFixed(1);
  const part = (from: number, to: number, paint: 'loss' | 'customers', opacity: number): Markup =>
    to > from
      ? markup`<rect x="${round(x(from))}" y="${y}" width="${round(Math.max(1.5, x(to) - x(from)))}" height="${BAR}" fill="${color(paint)}" fill-opacity="${opacity}"/>`
      : markup``;
  // What is sure runs from zero, and the rest of the range is paler.
  return markup`${part(Math.min(0, low), Math.min(0, high), 'loss', 0.4)}${part(Math.max(0, low), Math.max(0, high), 'customers', 0.4)}${part(high, 0, 'loss', 1)}${part(0, low, 'customers', 1)}<path d="M${round(x(0))} ${y - 3}v${BAR + 6}" stroke="${color('muted')}"/>${
    dot === undefined
      ? ''
      : markup`<circle cx="${round(x(dot))}" cy="${y + BAR / 2}" r="4.5" fill="${color('ink')}" stroke="${color('paper')}"/>`
  }`;
}

/** Draws the rows under the columns' titles. On a phone each name stands above its bars, and not beside them. */
export function rangeRows(titles: string[], rows: RangeRow[], width: number): Drawing {
  const narrow = isNarrow(width);
  const [nameWidth, gap, size] = narrow ? [0, 8, 12] : [200, 14, 13];
  const columnWidth = (width - nameWidth - 2 * PAD - gap * (titles.length - 1)) / titles.length;
  const leftOf = (column: number): number => Math.round(PAD + nameWidth + column * (columnWidth + gap));
  const scales = titles.map((_, column) => {
    const values = rows.flatMap(({ cells }) => cells[column].range ?? []);
    const domain = [Math.min(0, ...values), Math.max(0, ...values)];
    return scaleLinear(domain, [leftOf(column) + 1, leftOf(column) + columnWidth - 5]);
  });

  const headings = titles.map((title) => wrap(title, columnWidth, size));
  const headingHeight = LINE_HEIGHT * Math.max(...headings.map(({ length }) => length));
  const head = headings.map((lines, column) => {
    const side = { fill: 'muted', size } as const;
    return markup`${textBlock(lines, leftOf(column), 0, { bold: true, size })}${textBlock(['← worse'], leftOf(column), headingHeight, side)}${textBlock(['better →'], leftOf(column) + Math.round(columnWidth) - 4, headingHeight, { ...side, anchor: 'end' })}`;
  });

  let top = headingHeight + LINE_HEIGHT + 4;
  const body = rows.map(({ name, gloss, tag, cells }) => {
    const lines = (text: string): string[] => wrap(text, narrow ? width - 2 * PAD : nameWidth);
    const label = stack(
      [textLines(lines(name), { bold: true }), textLines(lines(gloss), { fill: 'muted' })].concat(
        tag ? textLines([tag], { bold: true, fill: 'flexibility' }) : [],
      ),
      0,
    );
    const words = cells.map((cell) => wrap(cell.words, columnWidth + gap - 2, size));
    const wordsTop = top + 3 + (narrow ? label.height : 0);
    const barTop = wordsTop + LINE_HEIGHT * Math.max(...words.map(({ length }) => length)) + 2;
    const [from, to] = [top, Math.max(barTop + BAR + 6, top + 6 + label.height)];
    top = to;
    return markup`${tag ? markup`<rect y="${from}" width="${width}" height="${to - from}" fill="${color('wash')}"/>` : ''}<path d="M0 ${from}h${width}" stroke="${color('rule')}"/><g transform="translate(${PAD},${from + 3})">${label.body}</g>${cells.map(
      (cell, column) =>
        markup`${textBlock(words[column], leftOf(column), wordsTop, { size })}${bar(cell, scales[column], barTop)}`,
    )}`;
  });
  return { width, height: top, body: markup`${head}${body}` };
}
