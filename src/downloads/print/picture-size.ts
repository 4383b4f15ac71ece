import type { Inline } from '../../prose/document.ts';
import type { About } from '../../folder/reading/about.ts';

// What is left of a page under a title and a caption, in points.
const MAX_HEIGHT = 540;

/** The size on paper of a picture that is `width` CSS pixels wide, in points: as on the page, but within `room`. */
export function printedSize(
  shape: { width: number; height: number },
  width: number,
  room: number,
  tallest = MAX_HEIGHT,
): [number, number] {
  const ratio = shape.height / shape.width;
  const fitted = Math.max(1, Math.min(width * 0.75, room, tallest / ratio));
  return [fitted, fitted * ratio];
}

/** The size of a figure's drawing, in pixels. */
export function drawnSize(svg: string): { width: number; height: number } {
  const [, width, height] = /^<svg[^>]* width="([\d.]+)" height="([\d.]+)"/.exec(svg) ?? [];
  return { width: Number(width), height: Number(height) };
}

/** The logo at its size on a cover, if there is one: at most 3 inches by 0.75. */
export function logoOf({ logo, publisher }: About): Inline[] {
  if (!logo) return [];
  return [{ type: 'picture', picture: logo, alt: publisher, width: Math.min(288, (72 * logo.width) / logo.height) }];
}
