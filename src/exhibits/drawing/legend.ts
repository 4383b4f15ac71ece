import { markup, type Markup } from '../../support/markup.ts';
import type { Drawing } from '../exhibit.ts';
import { color, type ColorName } from './palette.ts';
import { LINE_HEIGHT, textBlock, textWidth, wrap } from './text.ts';

/** One entry of a legend. */
export interface Key {
  label: string;
  color: ColorName;
  shape: 'line' | 'box' | 'dot' | 'ring';
  dash?: string;
  opacity?: number;
}

/** An entry's words, and what draws its symbol with the entry's top left corner at a place. */
export interface Entry {
  label: string;
  symbol(x: number, y: number): Markup;
}

const SYMBOL = 25;

/** A box of color, as an entry's symbol. */
export function swatch(x: number, y: number, fill: string, opacity: number): Markup {
  return markup`<rect x="${x + 4}" y="${y + 2}" width="16" height="12" fill="${fill}" fill-opacity="${opacity}"/>`;
}

function symbol({ shape, dash = 'none', opacity = 1, ...key }: Key, x: number, y: number): Markup {
  const paint = color(key.color);
  if (shape === 'line')
    return markup`<path d="M${x} ${y + 8}h20" stroke="${paint}" stroke-width="2" stroke-dasharray="${dash}"/>`;
  if (shape === 'box') return swatch(x, y, paint, opacity);
  return markup`<circle cx="${x + 13}" cy="${y + 8}" r="4.5" stroke="${paint}" stroke-width="1.5" fill="${shape === 'dot' ? paint : color('paper')}"/>`;
}

/** Entries that flow onto as many lines as they need. */
export function flowEntries(entries: Entry[], width: number): Drawing {
  let [x, y, height] = [0, 0, 0];
  const items = entries.map((entry) => {
    const lines = wrap(entry.label, width - SYMBOL);
    const length = lines.length > 1 ? width : SYMBOL + textWidth(entry.label);
    if (x > 0 && x + length > width) [x, y] = [0, height];
    const item = markup`${entry.symbol(x, y)}${textBlock(lines, x + SYMBOL, y)}`;
    x += length + 12;
    height = Math.max(height, y + lines.length * LINE_HEIGHT + 3);
    return item;
  });
  return { width, height, body: markup`${items}` };
}

/** A legend. It is drawn in SVG, so that downloads carry it. */
export function legend(keys: Key[], width: number): Drawing {
  return flowEntries(
    keys.map((key) => ({ label: key.label, symbol: (x, y) => symbol(key, x, y) })),
    width,
  );
}
