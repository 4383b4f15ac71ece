import { markup } from '../support/markup.ts';
import { PALETTE, withFixedColors } from '../exhibits/drawing/palette.ts';
import { textBlock, wrap } from '../exhibits/drawing/text.ts';
import { svgOf } from '../exhibits/figure.ts';
import { pngFileOf } from './images.ts';

const CARD = { width: 800, height: 420 };
// 600 × 315 pixels is the least that social sites show at full width.
const CARD_SCALE = 0.75;

/** A card for link previews. The caption goes beside it, as the page's description. */
export function cardOf(label: string, title: string, footer: string): Promise<Buffer> {
  const [left, room] = [56, CARD.width - 112];
  const fit = (text: string, size: number, most: number): string[] => {
    const lines = wrap(text, room, size * 1.05);
    return lines.length > most ? [...lines.slice(0, most - 1), `${lines[most - 1]} …`] : lines;
  };
  const body = markup`<rect width="100%" height="100%" fill="${PALETTE.paper[0]}"/><rect width="100%" height="14" fill="${PALETTE.ink[0]}"/>
    ${textBlock(fit(label, 28, 1), left, 56, { fill: 'mandate', bold: true, size: 28 })}
    ${textBlock(fit(title, 54, 3), left, 100, { bold: true, size: 54 })}
    ${textBlock(fit(footer, 25, 1), left, CARD.height - 74, { fill: 'muted', size: 25 })}`;
  return pngFileOf(withFixedColors(svgOf({ ...CARD, body })), CARD_SCALE);
}

/** An exhibit's card. */
export function exhibitCard(
  { label, title }: { label: string; title: string },
  edition: string,
  report: string,
): Promise<Buffer> {
  return cardOf(`${label} · ${edition}`, title, report);
}
