// Italics and the like in references: asterisks in references.yaml, and a few HTML tags in a library.
import { createRequire } from 'node:module';
import type { Inline, Style } from '../document.ts';
import { text } from '../parts.ts';

const STYLES: Record<string, Style> = { i: 'emphasis', b: 'strong', sub: 'sub', sup: 'sup' };
const SYNONYMS: Record<string, string> = { em: 'i', italic: 'i', strong: 'b', inf: 'sub' };
const ENTITY = /&(#\d+|#x[\da-f]+|[a-z]+\d*);/gi;
// As in Markdown, an asterisk must touch the words that it encloses. So Westlaw's "at *3, *5" stays as it is.
const ITALICS = /(?<![\p{L}\p{N}*\\])\*(?!\s)((?:\\\*|[^*])+?)(?<![\s\\])\*(?![\p{L}\p{N}*])/u;

/** Words in italics. */
export const italic = (words: string): Inline => ({ type: 'styled', style: 'emphasis', children: [text(words)] });

/** Reads *italics*. `\*` is an asterisk, and nothing else is markup. */
export function readAsterisks(written: string): Inline[] {
  return written.split(ITALICS).flatMap((part, i) => {
    const words = part.replaceAll('\\*', '*');
    return words ? [i % 2 ? italic(words) : text(words)] : [];
  });
}

function decodeEntity(entity: string): string {
  const { parseHTML } = createRequire(import.meta.url)('linkedom');
  return parseHTML(`<p>${entity}</p>`).document.querySelector('p').textContent;
}

/** A library's text on one line, with its HTML entities decoded and its tags reduced to the four that are printed. */
export function cleanText(written: string): string {
  const cleaned = written
    .replace(ENTITY, decodeEntity)
    .replace(/<\/?(span|scp|sc)( [^<>]*)?>/gi, '')
    .replace(/<(\/?)(em|italic|strong|inf)>/gi, (_, slash, tag) => `<${slash}${SYNONYMS[tag.toLowerCase()]}>`)
    .replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point} ]+/gu, ' ')
    .trim();
  // Publishers often escape their text twice, as in "&amp;amp;".
  return cleaned === written ? cleaned : cleanText(cleaned);
}

/** A library's text without its tags. */
export const withoutTags = (tagged: string): string => tagged.replace(/<\/?(i|b|su[bp])>/g, '');

/** Reads the HTML that the CSL processor writes, in which a work's own <, > and & are escaped by number. */
export function readProcessorHtml(html: string): Inline[] {
  const open: Inline[][] = [[]];
  for (const [token, closing, tag] of html.trim().matchAll(/<(\/?)(\w+)[^>]*>|[^<]+/g)) {
    const within = open[open.length - 1];
    if (!tag) within.push(text(token.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))));
    else if (closing) open.pop();
    else if (!Object.hasOwn(STYLES, tag)) open.push(within);
    else {
      const children: Inline[] = [];
      within.push({ type: 'styled', style: STYLES[tag], children });
      open.push(children);
    }
  }
  return open[0];
}
