// Marks that several figures share.
import * as Plot from '@observablehq/plot';
import { STRESS_SCAN } from '../../economics/paper/thresholds.ts';
import type { Key } from './legend.ts';
import { color, type ColorName } from './palette.ts';
import { tick } from './tick.ts';

/** The stresses at which lines are drawn. */
export const DRAWN_STRESSES = STRESS_SCAN.filter((_, i) => i % 2 === 0);

/** The label of the stress axis. */
export const STRESS_LABEL = 'Supply-chain stress σ';

/** The stress axis. */
export const STRESS_AXIS: Plot.ScaleOptions = { domain: [0, 1], ticks: 5, tickFormat: tick, tickSize: 4 };

/** A vertical axis that includes zero, with faint rules. */
export const VALUE_AXIS: Plot.ScaleOptions = {
  zero: true,
  nice: true,
  grid: true,
  ticks: 5,
  tickSize: 0,
  tickFormat: tick,
};

/** A line's look, which is also its entry in the legend. */
export function lineKey(label: string, name: ColorName, dash?: string): Key {
  return { label, color: name, shape: 'line', dash };
}

/** A line through one column of the data. */
export function line(data: object[], x: string, y: string, key: Key, strokeWidth = 2): Plot.Markish {
  return Plot.line(data, {
    x,
    y,
    stroke: color(key.color),
    strokeDasharray: key.dash,
    strokeWidth,
    strokeLinecap: 'butt',
  });
}

/** Columns of the data as areas, stacked in order across σ. */
export function stackedAreas<Point extends { sigma: number }>(
  data: Point[],
  layers: [keyof Point, Key][],
): Plot.Markish[] {
  const top =
    (count: number) =>
    (point: Point): number =>
      layers.slice(0, count).reduce((total, [column]) => total + Number(point[column]), 0);
  return layers.map(([, key], i) =>
    Plot.areaY(data, { x: 'sigma', y1: top(i), y2: top(i + 1), fill: color(key.color) }),
  );
}

/** The horizontal line at zero. */
export function zeroLine(): Plot.Markish {
  return Plot.ruleY([0], { stroke: color('muted') });
}
