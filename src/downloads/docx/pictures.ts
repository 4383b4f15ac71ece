// Word shows an SVG in whatever fonts the reader has, so drawings go in as PNGs.
import { Resvg, type RenderedImage } from '@resvg/resvg-js';
import { withFixedColors } from '../../exhibits/drawing/palette.ts';
import type { Inline } from '../../prose/document.ts';
import { withOwnFonts } from '../book/own-fonts.ts';
import { drawnSize, printedSize } from '../book/picture-size.ts';
import { encodePng } from '../png.ts';
import { fontsFor } from '../small-fonts.ts';
import type { Parts } from './parts.ts';
import { TEXT_WIDTH } from './xml.ts';

const DOTS_PER_INCH = 192;

function render(svg: string, points: number, background?: string): RenderedImage {
  const fitTo = { mode: 'width' as const, value: Math.ceil((points / 72) * DOTS_PER_INCH) };
  return new Resvg(svg, { font: fontsFor(svg), fitTo, background, logLevel: 'off' }).render();
}

/** A figure across the page. */
export function figureRun(parts: Parts, id: string, svg: string, alt: string): string {
  const size = printedSize(drawnSize(svg), Infinity, TEXT_WIDTH);
  const png = (): Buffer => {
    const { pixels, width, height } = render(withFixedColors(svg), size[0], 'white');
    return encodePng(pixels, width, height, DOTS_PER_INCH);
  };
  return parts.drawing(`${id}.png`, png, size, alt);
}

/** An author's picture, within `room` points. */
export function pictureRun(parts: Parts, { picture, width, alt }: Inline & { type: 'picture' }, room: number): string {
  const { format, hash, bytes } = picture;
  const size = printedSize(picture, width, room);
  if (format !== 'svg') return parts.drawing(`${hash}.${format}`, () => bytes, size, alt);
  return parts.drawing(
    `${hash}-${Math.round(size[0])}.png`,
    () => render(withOwnFonts(Buffer.from(bytes).toString()), size[0]).asPng(),
    size,
    alt,
  );
}
