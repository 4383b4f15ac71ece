import { markup, type Markup } from '../../support/markup.ts';
import { color, type ColorName } from './palette.ts';

/** The size of text in figures, and the distance between its lines, in pixels. */
export const FONT_SIZE = 13;
export const LINE_HEIGHT = 16;

/** A generous estimate of a text's width. There is no browser at build time to measure it. */
export function textWidth(text: string, size = FONT_SIZE): number {
  return (text.length * 0.47 + text.replace(/[^A-Z]/g, '').length * 0.14) * size;
}

/** Breaks a text into lines that fit a width. */
export function wrap(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, size) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** How to set a block of text. */
export interface TextStyle {
  fill?: ColorName;
  bold?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  size?: number;
}

/** Lines of text, the first with its top at `y`. */
export function textBlock(lines: string[], x: number, y: number, style: TextStyle = {}): Markup {
  const { fill = 'ink', bold, anchor = 'start', size = FONT_SIZE } = style;
  const leading = (size * LINE_HEIGHT) / FONT_SIZE;
  const texts = lines.map((line, i) => markup`<text x="${x}" y="${y + size + i * leading - 1}">${line}</text>`);
  return markup`<g fill="${color(fill)}" text-anchor="${anchor}" font-size="${size}" font-weight="${bold ? 600 : 400}">${texts}</g>`;
}
