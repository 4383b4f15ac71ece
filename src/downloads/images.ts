import { readFileSync } from 'node:fs';
import { Resvg, type RenderedImage, type ResvgRenderOptions } from '@resvg/resvg-js';
import sharp from 'sharp';
import { markup, Markup } from '../support/markup.ts';
import { PALETTE, withFixedColors } from '../exhibits/drawing/palette.ts';
import { LINE_HEIGHT, textBlock, wrap } from '../exhibits/drawing/text.ts';
import { FIGURE_WIDTHS, svgOf } from '../exhibits/figure.ts';
import { plainText } from '../exhibits/phrase.ts';
import { editionLine, sourceLine, type ReportMetadata } from '../publication/citations/metadata.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';
import { exhibitPath } from '../prose/outline.ts';
import type { Publication } from '../publication/publication.ts';
import { SANS_FILES, SVG_FONT_FILES } from './fonts.ts';

type PlacedFigure = PlacedExhibit & { kind: 'figure' };

const MARGIN = 20;
// At this scale a figure as wide as the text of a Letter page has 300 dots to the inch.
const PRINT_SCALE = (300 * 6.5) / FIGURE_WIDTHS.wide;

function fontFaces({ wide, caption, assumptions, title }: PlacedFigure): Markup {
  const hasGreek = /\p{Script=Greek}/u.test([wide, plainText(caption), assumptions, title].join());
  const faces = [SVG_FONT_FILES.latin, ...(hasGreek ? [SVG_FONT_FILES.greek] : [])].map(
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
    figure.credit,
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

function render(svg: string, fitTo: ResvgRenderOptions['fitTo']): RenderedImage {
  const font = { loadSystemFonts: false, fontFiles: SANS_FILES, defaultFontFamily: 'Source Sans 3' };
  return new Resvg(svg, { font, fitTo, logLevel: 'off' }).render();
}

/** An SVG as a PNG, with its text in our own font. */
export function rasterize(svg: string, fitTo: ResvgRenderOptions['fitTo']): Buffer {
  return render(svg, fitTo).asPng();
}

/** An opaque drawing of ours as a PNG file that knows its size. Its flat colors fit a palette, which halves the file. */
export function pngFileOf(svg: string, zoom: number): Promise<Buffer> {
  const { pixels, width, height } = render(svg, { mode: 'zoom', value: zoom });
  return sharp(pixels, { raw: { width, height, channels: 4 } })
    .removeAlpha()
    .withDensity(Math.round(100 * zoom))
    .png({ palette: true, effort: 1, dither: 0 })
    .toBuffer();
}

/** A figure as an SVG file that stands alone: title, caption, legend, source, edition and font. */
export function svgFileOf(figure: PlacedFigure, metadata: ReportMetadata): string {
  return standalone(figure, metadata, fontFaces(figure)).svg;
}

/** A PNG, and the shares of its left, top, right and bottom that lie outside the drawing. */
export interface Raster {
  png: Uint8Array;
  crop: number[];
}

/** A figure as the Word file shows it. A build hands it the figure's own PNG file, so that nothing is drawn twice. */
export function rasterOf(figure: PlacedFigure, metadata: ReportMetadata): Raster {
  const { svg, crop } = standalone(figure, metadata);
  return { png: figure.png ?? rasterize(svg, { mode: 'zoom', value: PRINT_SCALE }), crop };
}

/** A figure's PNG file, fit for print. */
export function pngOf(figure: PlacedFigure, metadata: ReportMetadata): Promise<Buffer> {
  return pngFileOf(standalone(figure, metadata).svg, PRINT_SCALE);
}

/** A publication whose figures have their PNGs, out of the downloads that were made of it. */
export function withPngs(publication: Publication, downloads: Map<string, string | Uint8Array>): Publication {
  const figures = publication.report.figures.map((figure) => ({
    ...figure,
    png: downloads.get(`${exhibitPath({ kind: 'figure', id: figure.id })}.png`) as Uint8Array,
  }));
  return { ...publication, report: { ...publication.report, figures } };
}
