import * as Plot from '@observablehq/plot';
import { tickStep } from 'd3-array';
import { tidy } from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import type { Drawing } from '../exhibit.ts';
import { tick } from './tick.ts';
import { color, type ColorName } from './palette.ts';
import { textBlock, textWidth } from './text.ts';

/** Values in classes of equal width. Class 0 is no change, and is left pale; the others darken away from it. */
export class HeatScale {
  private readonly step: number;
  private readonly classes: number[];
  private readonly hues: Record<'negative' | 'positive', ColorName>;
  private readonly negligible: number;

  constructor(values: number[], hues: Record<'negative' | 'positive', ColorName>, negligible: number) {
    const [low, high] = values.reduce(
      ([least, most], value) => [Math.min(least, value), Math.max(most, value)],
      [0, 0],
    );
    this.hues = hues;
    this.negligible = negligible;
    this.step = tickStep(0, Math.max(high - low, 5 * negligible), 6);
    const [first, last] = [this.classOf(low), this.classOf(high)];
    this.classes = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  }

  classOf(value: number): number {
    return Math.abs(value) < this.negligible ? 0 : Math.sign(value) * Math.ceil(Math.abs(value) / this.step);
  }

  /** Cells on a regular grid, given row by row. Neighbors of one class are merged, which keeps the SVG small. */
  cells(points: { x: number; y: number; value: number }[], cellWidth: number, cellHeight: number): Plot.Markish {
    const runs: { x1: number; x2: number; y1: number; y2: number; level: number }[] = [];
    for (const { x, y, value } of points) {
      const cell = {
        x1: x - cellWidth / 2,
        x2: x + cellWidth / 2,
        y1: y - cellHeight / 2,
        y2: y + cellHeight / 2,
        level: this.classOf(value),
      };
      const last = runs.at(-1);
      if (last?.y1 === cell.y1 && last.level === cell.level) last.x2 = cell.x2;
      else runs.push(cell);
    }
    return Plot.rect(runs, {
      x1: 'x1',
      x2: 'x2',
      y1: 'y1',
      y2: 'y2',
      fill: { value: ({ level }: { level: number }) => this.paint(level).fill, scale: null },
      fillOpacity: { value: ({ level }: { level: number }) => this.paint(level).opacity, scale: null },
      shapeRendering: 'crispEdges',
    });
  }

  /** The scale as a strip of swatches, labeled at their edges, with zero under the pale one. */
  strip(width: number): Drawing {
    const swatch = Math.min(44, (width - 36) / this.classes.length);
    const labels = this.classes.map((level) => tick(tidy(level * this.step)));
    const every = Math.ceil((Math.max(...labels.map((label) => textWidth(label))) + 6) / swatch);
    const parts = this.classes.map((level, i) => {
      const { fill, opacity } = this.paint(level);
      const x = 18 + i * swatch;
      const label =
        level % every === 0 &&
        textBlock([labels[i]], x + (swatch * (1 + Math.sign(level))) / 2, 13, { fill: 'muted', anchor: 'middle' });
      return markup`<rect x="${x}" width="${swatch - 1}" height="11" fill="${fill}" fill-opacity="${opacity}"/>${label}`;
    });
    return { width, height: 30, body: markup`${parts}` };
  }

  private paint(level: number): { fill: string; opacity: number } {
    if (level === 0) return { fill: color('wash'), opacity: 1 };
    const deepest = Math.max(...this.classes.map(Math.abs));
    const opacity = Math.round(10 + (90 * Math.abs(level)) / deepest) / 100;
    return { fill: color(this.hues[level < 0 ? 'negative' : 'positive']), opacity };
  }
}
