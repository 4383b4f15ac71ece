import { readFileSync } from 'node:fs';
import { Resvg, type ResvgRenderOptions } from '@resvg/resvg-js';
import { markup, Markup } from '../support/markup.ts';
import { PALETTE, withFixedColors } from '../exhibits/drawing/palette.ts';
import { LINE_HEIGHT, textBlock, wrap } from '../exhibits/drawing/text.ts';
import { FIGURE_WIDTHS, svgOf } from '../exhibits/figure.ts';
import { plainText } from '../exhibits/phrase.ts';
import { editionLine, MODEL_CREDIT, sourceLine, type ReportMetadata } from '../publication/citations/metadata.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';
import { SANS_FILES, SVG_FONT_FILES } from './fonts.ts';

type PlacedFigure = PlacedExhibit & { kind: 'figure' };

const MARGIN = 20;
// At this scale a figure as wide as the text of a Letter page has 300 dots to the inch.
const PRINT_SCALE = 3;

function fontFaces(): Markup {
  const faces = SVG_FONT_FILES.map(
    (file) =>
      `@font-face{font-family:'Source Sans 3 Variable';font-weight:200 900;src:url(data:font/woff2;base64,${readFileSync(file, 'base64')})}`,
  );
  return new Markup(`<style>${faces.join('')}</style>`);
}

function standalone(figure: PlacedFigure, metadata: ReportMetadata, extra?: Markup): { svg: string; crop: number[] } {
  const { wide: inner } = FIGURE_WIDTHS;
  const [, drawnHeight, drawing] = /^<svg[^>]* height="(\d+)"[^>]*>(.*)<\/svg>$/s.exec(figure.wide) ?? [];
  const caption = plainText(figure.caption);
  const [title, lead] = [wrap(figure.name, inner, 18), wrap(caption, inner)];
  const notes = [
    figure.assumptions,
    `Source: ${sourceLine(metadata, `${figure.path}/`)}`,
    `${editionLine(metadata)}.`,
    MODEL_CREDIT,
  ];
  const footer = notes.flatMap((note) => wrap(note, inner, 11));
  const leadTop = MARGIN + 22 * title.length + 4;
  const top = leadTop + LINE_HEIGHT * lead.length + 16;
  const bottom = top + Number(drawnHeight) + 14;
  const body = markup`<title>${figure.name}</title><desc>${caption}</desc>${extra}<rect width="100%" height="100%" fill="${PALETTE.paper[0]}"/>
    ${textBlock(title, MARGIN, MARGIN, { bold: true, size: 17 })}${textBlock(lead, MARGIN, leadTop)}
    <g transform="translate(${MARGIN},${top})">${new Markup(drawing)}</g>${textBlock(footer, MARGIN, bottom, { fill: 'muted', size: 11 })}`;
  const [width, height] = [inner + 2 * MARGIN, Math.ceil(bottom + 13.5 * footer.length + MARGIN)];
  const crop = [MARGIN / width, top / height, MARGIN / width, 1 - (top + Number(drawnHeight)) / height];
  return { svg: withFixedColors(svgOf({ width, height, body })), crop };
}

/** An SVG as a PNG, with its text in our own font. */
export function rasterize(svg: string, fitTo: ResvgRenderOptions['fitTo']): Buffer {
  const font = { loadSystemFonts: false, fontFiles: SANS_FILES, defaultFontFamily: 'Source Sans 3' };
  return new Resvg(svg, { font, fitTo, logLevel: 'off' }).render().asPng();
}

/** A figure as an SVG file that stands alone: title, caption, legend, source, edition and font. */
export function svgFileOf(figure: PlacedFigure, metadata: ReportMetadata): string {
  return standalone(figure, metadata, fontFaces()).svg;
}

/** A PNG, and the shares of its left, top, right and bottom that lie outside the drawing. */
export interface Raster {
  png: Buffer;
  crop: number[];
}

const rasters = new WeakMap<ReportMetadata, Map<string, Raster>>();

/** A figure as a PNG fit for print. It is remembered, because the Word file crops the same picture. */
export function rasterOf(figure: PlacedFigure, metadata: ReportMetadata): Raster {
  const drawn = rasters.get(metadata) ?? new Map<string, Raster>();
  const { svg, crop } = standalone(figure, metadata);
  const raster = drawn.get(svg) ?? { png: rasterize(svg, { mode: 'zoom', value: PRINT_SCALE }), crop };
  rasters.set(metadata, drawn.set(svg, raster));
  return raster;
}

/** A figure's PNG file. */
export function pngOf(figure: PlacedFigure, metadata: ReportMetadata): Buffer {
  return rasterOf(figure, metadata).png;
}
