import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom/worker';
import { BadValue } from '../../support/errors.ts';
import { markup, Markup } from '../../support/markup.ts';
import type { Drawing } from '../exhibit.ts';
import { legend, type Key } from './legend.ts';
import { color } from './palette.ts';
import { scaleLegends, withoutLegends } from './scale-legends.ts';
import { LINE_HEIGHT, textBlock, wrap } from './text.ts';

/** One chart of a figure. */
export interface Panel {
  title: string;
  /** What the vertical axis measures. It is set above the chart, where it can be read without turning the head. */
  measure?: string;
  /** What the horizontal axis measures. */
  across?: string;
  height: number;
  plot: Plot.PlotOptions;
  keys?: Key[];
  /** Drawn below the chart at the panel's width. */
  footer?: (width: number) => Drawing;
}

const GAP = 18;
const MARGINS = { marginTop: 10, marginRight: 12, marginBottom: 24, marginLeft: 46 };
const { document } = parseHTML('<!doctype html><html></html>');

/** Whether a figure is being drawn for a phone. */
export function isNarrow(width: number): boolean {
  return width < 500;
}

/** Plot sets these in HTML around its SVG, which no download can carry. */
function expectNoHeadings(plot: Plot.PlotOptions): void {
  const heading = (['title', 'subtitle', 'caption'] as const).find((name) => plot[name]);
  if (heading)
    throw new BadValue(
      `A panel’s plot cannot have a "${heading}".`,
      'Use the panel’s "title" and "measure", or the figure’s "caption".',
    );
}

/** A panel's chart, then the legends that its plot asks for. */
function chart({ plot, height, across }: Panel, width: number): Drawing[] {
  expectNoHeadings(plot);
  const options = { ...MARGINS, ...withoutLegends(plot), figure: false };
  const { marginLeft, marginRight, marginTop, marginBottom } = options;
  const svg = Plot.plot({
    ...options,
    x: { label: null, ...plot.x },
    y: { label: null, ...plot.y },
    width,
    height,
    document,
  });
  svg.querySelector('style')?.remove();
  // The figure as a whole has one label. Plot's labels on bare groups would fail accessibility checks.
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  const body = svg.innerHTML
    .replace(/ (d|x|y|x1|x2|y1|y2|cx|cy|width|height|transform)="[^"]*"/g, (attribute) =>
      attribute.replace(/(\.\d\d)\d+/g, '$1'),
    )
    .replaceAll('="currentColor"', `="${color('muted')}"`);
  const inner = width - marginLeft - marginRight;
  const label = across ? wrap(across, width) : [];
  const drawing = {
    width,
    height: height + label.length * LINE_HEIGHT,
    body: markup`<g fill="${color('muted')}" text-anchor="middle">${new Markup(body)}</g>
      <rect class="frame" x="${marginLeft}" y="${marginTop}" width="${inner}" height="${height - marginTop - marginBottom}" fill="none"/>
      ${textBlock(label, marginLeft + inner / 2, height, { fill: 'muted', anchor: 'middle' })}`,
  };
  return [drawing, ...scaleLegends(svg, plot, width)];
}

function place({ body }: Drawing, x: number, y: number): Markup {
  return markup`<g transform="translate(${x},${y})">${body}</g>`;
}

/** Drawings one above the other. */
export function stack(drawings: Drawing[], gap = 8): Drawing {
  let top = 0;
  const parts = drawings
    .filter(({ height }) => height > 0)
    .map((drawing) => {
      const part = place(drawing, 0, top);
      top += drawing.height + gap;
      return part;
    });
  return { width: drawings[0].width, height: top - gap, body: markup`${parts}` };
}

function row(panels: Panel[], width: number, panelWidth: number, gap: number): Drawing {
  const titles = panels.map(({ title }) => wrap(title, panelWidth / 1.04));
  const measures = panels.map(({ measure }) => (measure ? wrap(measure, panelWidth) : []));
  const [titleHeight, measureHeight] = [titles, measures].map(
    (blocks) => LINE_HEIGHT * Math.max(...blocks.map(({ length }) => length)),
  );
  const drawings = panels.map((panel, i) => {
    const heading = markup`${textBlock(titles[i], 0, 0, { bold: true })}${textBlock(measures[i], 0, titleHeight, { fill: 'muted' })}`;
    const below = [legend(panel.keys ?? [], panelWidth), ...(panel.footer ? [panel.footer(panelWidth)] : [])];
    return stack(
      [
        { width: panelWidth, height: titleHeight + measureHeight, body: heading },
        ...chart(panel, panelWidth),
        ...below,
      ],
      5,
    );
  });
  const body = markup`${drawings.map((drawing, i) => place(drawing, i * (panelWidth + gap), 0))}`;
  return { width, height: Math.max(...drawings.map(({ height }) => height)), body };
}

/** Lays panels out side by side, or on a phone one above the other, with any shared legend below. */
export function panels(
  list: Panel[],
  width: number,
  keys: Key[] = [],
  columns = isNarrow(width) ? 1 : list.length,
): Drawing {
  const gap = columns > 3 ? GAP / 3 : GAP;
  const panelWidth = (width - gap * (columns - 1)) / columns;
  const rows = Array.from({ length: Math.ceil(list.length / columns) }, (_, i) =>
    row(list.slice(i * columns, (i + 1) * columns), width, panelWidth, gap),
  );
  return stack([stack(rows, GAP), legend(keys, width)], 10);
}
