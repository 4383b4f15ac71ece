// The legends that Plot's `legend` option asks for. Plot's own are HTML and canvas, which no download can carry.
import type * as Plot from '@observablehq/plot';
import { ticks } from 'd3-array';
import { BadValue } from '../../support/errors.ts';
import { markup, type Markup } from '../../support/markup.ts';
import type { Drawing } from '../exhibit.ts';
import { flowEntries, swatch, type Entry } from './legend.ts';
import { color } from './palette.ts';
import { LINE_HEIGHT, textBlock, textWidth, wrap } from './text.ts';
import { tick } from './tick.ts';

const SCALES = ['symbol', 'color', 'opacity'] as const;
const RAMP = { width: 280, steps: 56, height: 11 };

type ScaleName = (typeof SCALES)[number];
type Label = (value: unknown, index: number) => string;
type Paint = (value: unknown) => [fill: string, opacity: number];

/** Options with every legend turned off, so that Plot gives one bare SVG. */
export function withoutLegends(options: Plot.PlotOptions): Plot.PlotOptions {
  const scales = SCALES.flatMap((name) => (options[name] ? [[name, { ...options[name], legend: false }]] : []));
  return { ...options, ...Object.fromEntries(scales), legend: false };
}

function labeler(name: ScaleName, { type }: Plot.Scale, format: unknown): Label {
  if (typeof format === 'function') return (value, i) => String(format(value, i));
  if (format)
    throw new BadValue(
      `The ${name} legend takes only a function as its tickFormat.`,
      'Write one, as in (x) => `${x}%`.',
    );
  return (value) => {
    if (value instanceof Date) return value.toISOString().slice(0, 10);
    // A category that is a number is often a year.
    return typeof value === 'number' && type !== 'ordinal' ? tick(value) : String(value ?? 'None');
  };
}

const boxed = (label: string, [fill, opacity]: ReturnType<Paint>): Entry => ({
  label,
  symbol: (x, y) => swatch(x, y, fill, opacity),
});

function classes(thresholds: number[], label: Label, paint: Paint): Entry[] {
  const edges = thresholds.toSorted((a, b) => a - b);
  const names = edges.map(label);
  return [
    boxed(`Under ${names[0]}`, paint(-Infinity)),
    ...edges.map((edge, i) =>
      i + 1 < edges.length
        ? boxed(`${names[i]} to ${names[i + 1]}`, paint((Number(edge) + Number(edges[i + 1])) / 2))
        : boxed(`${names[i]} and over`, paint(Infinity)),
    ),
  ];
}

/** A continuous scale along a line: its ends, the places to label, and its value at any place. */
function lineOf({ type, domain = [] }: Plot.Scale): {
  ends: number[];
  marks: number[];
  valueAt: (place: number) => unknown;
} {
  const values = [...domain].map(Number);
  const isLog = (type === 'log' || type === 'diverging-log') && values[0] > 0;
  const ends = [Math.min(...values), Math.max(...values)].map((end) => (isLog ? Math.log10(end) : end));
  if (type === 'utc' || type === 'time') return { ends, marks: ends, valueAt: (place) => new Date(place) };
  const round = ticks(ends[0], ends[1], 4).filter((place) => !isLog || Number.isInteger(place));
  return {
    ends,
    marks: round.length > 1 ? round : [...new Set(ends)],
    valueAt: (place) => (isLog ? 10 ** place : place),
  };
}

function ramp(scale: Plot.Scale, label: Label, paint: Paint, room: number): Drawing {
  const { ends, marks, valueAt } = lineOf(scale);
  const [low, high] = ends;
  const labels = marks.map((place, i) => label(valueAt(place), i));
  const widest = Math.max(...labels.map((own) => textWidth(own)));
  const length = Math.min(RAMP.width, room - widest);
  const step = length / RAMP.steps;
  const xOf = (place: number): number => widest / 2 + length * ((place - low) / (high - low) || 0);
  const strip = Array.from({ length: RAMP.steps }, (_, i) => {
    const [fill, opacity] = paint(valueAt(low + ((high - low) * (i + 0.5)) / RAMP.steps));
    return markup`<rect x="${widest / 2 + i * step}" width="${step}" height="${RAMP.height}" fill="${fill}" fill-opacity="${opacity}"/>`;
  });
  const every = Math.ceil((widest + 6) / (xOf(marks[1]) - xOf(marks[0]) || Infinity)) || 1;
  const axis = marks.map(
    (place, i) =>
      i % every === 0 &&
      markup`<path d="M${xOf(place)} ${RAMP.height}v4" stroke="${color('muted')}"/>${textBlock([labels[i]], xOf(place), RAMP.height + 4, { fill: 'muted', anchor: 'middle' })}`,
  );
  const body = markup`<g shape-rendering="crispEdges">${strip}</g>${axis}`;
  return { width: room, height: RAMP.height + 4 + LINE_HEIGHT, body };
}

/** Symbols are copied from Plot's own legend, which alone knows whether a mark fills or strokes them, and with what. */
function symbols(plot: Plot.Plot): ((x: number, y: number) => Markup)[] {
  return [...(plot.legend('symbol')?.querySelectorAll('svg') ?? [])].map((svg) => {
    const [fill, stroke] = ['fill', 'stroke'].map((name) =>
      (svg.getAttribute(name) ?? 'none').replace('currentColor', color('muted')),
    );
    const path = svg.querySelector('path')?.getAttribute('d');
    return (x, y) =>
      markup`<path transform="translate(${x + 13},${y + 8})" d="${path}" fill="${fill}" stroke="${stroke}" stroke-width="1.5"/>`;
  });
}

function legendOf(name: ScaleName, plot: Plot.Plot, options: Plot.ScaleOptions, width: number): Drawing[] {
  const scale = plot.scale(name);
  if (!scale?.domain || scale.type === 'identity') {
    const channel = { color: 'fill', opacity: 'fillOpacity', symbol: 'symbol' }[name];
    throw new BadValue(
      `The ${name} legend has nothing to show, since no mark takes its ${name} from the data through a scale.`,
      `Name a column, as in { ${channel}: 'zone' }; or remove the legend, and give the panel "keys".`,
    );
  }
  const domain = [...scale.domain];
  const label = labeler(name, scale, options.tickFormat);
  const paint: Paint = (value) => (name === 'opacity' ? [color('muted'), scale.apply(value)] : [scale.apply(value), 1]);
  const drawn = (): Drawing => {
    if (name === 'symbol')
      return flowEntries(
        symbols(plot).map((symbol, i) => ({ label: label(domain[i], i), symbol })),
        width,
      );
    if (scale.type === 'ordinal')
      return flowEntries(
        domain.map((value, i) => boxed(label(value, i), paint(value))),
        width,
      );
    return scale.type === 'threshold'
      ? flowEntries(classes(domain, label, paint), width)
      : ramp(scale, label, paint, width);
  };
  const title = options.label ? wrap(options.label, width) : [];
  return [{ width, height: title.length * LINE_HEIGHT, body: textBlock(title, 0, 0, { fill: 'muted' }) }, drawn()];
}

/** The legends that a chart's options ask for, from top to bottom. Throws `BadValue`. */
export function scaleLegends(plot: Plot.Plot, options: Plot.PlotOptions, width: number): Drawing[] {
  const wanted = SCALES.filter((name) => options[name]?.legend ?? (options.legend && plot.scale(name)?.domain));
  // Symbols of the data's own colors are the color legend too.
  const [ofSymbols, ofColors] = SCALES.map((name) => String([...(plot.scale(name)?.domain ?? [])]));
  const shared = wanted.includes('symbol') && ofSymbols === ofColors && symbolsShowColors(plot);
  return wanted
    .filter((name) => !(shared && name === 'color'))
    .flatMap((name) => legendOf(name, plot, options[name] ?? {}, width));
}

function symbolsShowColors(plot: Plot.Plot): boolean {
  const { domain = [], apply } = plot.scale('color') ?? {};
  const drawn = symbols(plot);
  return [...domain].every((value, i) => drawn[i](0, 0).source.includes(`="${apply?.(value)}"`));
}
