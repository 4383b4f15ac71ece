import type { Block, Inline } from './document.ts';

/** Plain words. */
export const text = (words: string): Inline => ({ type: 'text', text: words });

/** Words in bold. */
export const strong = (words: string): Inline => ({ type: 'styled', style: 'strong', children: [text(words)] });

/** A paragraph. */
export const paragraph = (...children: Inline[]): Block => ({ type: 'paragraph', children });
