// Word shows an SVG in whatever fonts the reader has, so drawings go in as PNGs.
import type { Inline } from '../../prose/document.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';
import { withOwnFonts } from '../print/own-fonts.ts';
import { drawnSize, printedSize } from '../print/picture-size.ts';
import { altTextOf, type PrintedDocument } from '../print/printed-report.ts';
import { rasterize, rasterOf } from '../images.ts';
import type { Parts } from './parts.ts';
import { TEXT_WIDTH } from './xml.ts';

const DOTS_PER_POINT = 300 / 72;

/** A figure across the page. It is the figure's own PNG, cropped to the drawing, since drawing is the costly part. */
export function figureRun(
  parts: Parts,
  figure: PlacedExhibit & { kind: 'figure' },
  { metadata, tallestFigure }: PrintedDocument,
): string {
  const { png, crop } = rasterOf(figure, metadata);
  const size = printedSize(drawnSize(figure.wide), Infinity, TEXT_WIDTH, tallestFigure);
  return parts.drawing(`${figure.id}.png`, png, size, altTextOf(figure), crop);
}

/** An author's picture, within `room` points. */
export function pictureRun(parts: Parts, { picture, width, alt }: Inline & { type: 'picture' }, room: number): string {
  const { format, hash, bytes } = picture;
  const size = printedSize(picture, width, room);
  if (format !== 'svg') return parts.drawing(`${hash}.${format}`, bytes, size, alt);
  const dots = Math.ceil(size[0] * DOTS_PER_POINT);
  const png = rasterize(withOwnFonts(Buffer.from(bytes).toString()), { mode: 'width', value: dots });
  return parts.drawing(`${hash}-${dots}.png`, png, size, alt);
}
