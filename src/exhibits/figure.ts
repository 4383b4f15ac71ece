import type { Lab } from '../economics/study/lab.ts';
import { dusted } from '../support/format.ts';
import { markup } from '../support/markup.ts';
import { FONT_SIZE } from './drawing/text.ts';
import { calibrationsBehind, creditFor, uncheckedNote } from './credit.ts';
import type { Datum, Drawing, FigureExhibit } from './exhibit.ts';
import type { Phrase } from './phrase.ts';
import type { Results } from './results.ts';
import type { Column } from './table.ts';

/** A figure's data, and its two drawings as SVG whose colors follow the page's theme. */
export interface Figure {
  id: string;
  title: string;
  headline?: string;
  caption: Phrase;
  assumptions: string;
  /** Whose model or data its numbers come from. */
  credit: string;
  /** As for a table. */
  calibrations: string[];
  replacedBy?: string;
  /** Set on an exhibit of the report folder's own. */
  isOwn?: boolean;
  columns: Column[];
  data: Datum[];
  wide: string;
  narrow: string;
  /** Its PNG file, once a build has drawn that. */
  png?: Uint8Array;
}

/** The widths that figures are drawn at. At the wide one, text on a Letter page comes out at 10 points. */
export const FIGURE_WIDTHS = { wide: 650, narrow: 340 };

/** A drawing as a complete SVG. */
export function svgOf({ width, height, body }: Drawing): string {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${Math.ceil(height)}" viewBox="0 0 ${width} ${Math.ceil(height)}" font-family="'Source Sans 3 Variable', 'Source Sans 3', sans-serif" font-size="${FONT_SIZE}">${body}</svg>`
    .source;
}

/** Computes a figure's data, words its caption, and draws it. */
export function computeFigure(exhibit: FigureExhibit, lab: Lab, results: Results): Figure {
  const traced = lab.trace(() => exhibit.data(lab));
  const data = traced.result;
  for (const point of data) {
    for (const [column, value] of Object.entries(point)) {
      if (typeof value !== 'number') continue;
      if (!Number.isFinite(value)) throw new RangeError(`${exhibit.id}: ${column} is ${value}`);
      point[column] = dusted(value);
    }
  }
  const wide = svgOf(exhibit.draw(data, results, FIGURE_WIDTHS.wide));
  const assumptions = exhibit.assumptions(lab);
  return {
    id: exhibit.id,
    title: exhibit.title,
    headline: exhibit.headline?.(results, data),
    caption: exhibit.caption(results, data),
    assumptions: [assumptions, ...uncheckedNote(lab, assumptions + wide)].join(' '),
    credit: creditFor(exhibit, [traced]),
    calibrations: calibrationsBehind(lab, [traced]),
    replacedBy: exhibit.replacedBy,
    isOwn: exhibit.isOwn,
    columns: Object.entries(exhibit.columns).map(([id, [label, unit]]) => ({ id, label, unit })),
    data,
    wide,
    narrow: svgOf(exhibit.draw(data, results, FIGURE_WIDTHS.narrow)),
  };
}
