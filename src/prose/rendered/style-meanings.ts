// What an element's declarations mean for its words, and what of that paper cannot show.
import { quoted, type Problem } from '../../support/errors.ts';
import { RENUMBERED } from '../html-tags.ts';
import type { Declared } from './cascade.ts';
import { childTags, textContent, type Element } from './html-tree.ts';
import { HIDING } from './known-styles.ts';

/** A problem whose place is not known here. */
export type Loss = Omit<Problem, 'place'>;

/** Gives an element's declarations. */
export type StyleOf = (node: Element) => Declared;

const UNSET = /^(inherit|initial|unset|revert(-layer)?|none|normal|transparent|currentcolor|#0000|auto|0[a-z%]*)$/i;
const NUMERALS = new Map(
  Object.entries({
    decimal: '1',
    'lower-alpha': 'a',
    'lower-latin': 'a',
    'upper-alpha': 'A',
    'upper-latin': 'A',
    'lower-roman': 'i',
    'upper-roman': 'I',
  }),
);
// Any string with no letter or digit is a bullet too.
const BULLET = /^(disc|circle|square|(["'])[^\p{L}\p{N}]*\2)$/u;
// A string, an attribute or a quotation mark. What follows a slash is for screen readers.
const CONTENT =
  /"((?:\\.|[^"])*)"|'((?:\\.|[^'])*)'|attr\((data-[a-z-]+|title|aria-label|href)\)|(open|close)-quote|\/.*/g;

/** Whether a value does anything. */
export const isSet = (value = ''): boolean => value !== '' && !UNSET.test(value);

/** An element's first words, by which its author can find it. */
export function named(node: Element): string {
  return quoted(textContent(node).replace(/\s+/g, ' ').trim() || `<${node.tagName}>`);
}

/** Whether nothing of an element can be seen. Most ways to hide one work only on some kinds of box. */
export function isGone(node: Element, style: Declared): boolean {
  const { display, position = 'static' } = style;
  const hides = (property: string): boolean => HIDING[property].test(style[property] ?? '');
  if (node.properties.hidden || hides('display')) return true;
  if (display === 'contents') return false;
  const fadesIn = Object.keys(style).some((property) => /^(animation|transition)/.test(property));
  const isPlainBlock = !display && /^(div|p|section|aside)$/.test(node.tagName);
  return (
    hides('clip-path') ||
    (hides('opacity') && !fadesIn) ||
    (hides('content-visibility') && isPlainBlock) ||
    (hides('clip') && /absolute|fixed/.test(position)) ||
    (hides('left') && /absolute|fixed|relative/.test(position))
  );
}

/** Whether an element has lines of its own. */
export function isBlock({ display = '' }: Declared): boolean {
  return /^(block|flex|grid|list-item|flow-root|table(-row)?)$/.test(display);
}

/** Whether a margin, or its being a box, keeps an element's words from those on one side. */
export function standsOff(style: Declared, side: 'left' | 'right'): boolean {
  const isBox = /^inline-|^table-cell/.test(style.display ?? '') || /absolute|fixed/.test(style.position ?? '');
  return isBox || [style.float, style[`margin-${side}`], style[`padding-${side}`]].some(isSet);
}

function unescaped(text: string): string {
  return text.replace(
    /\\(0?[\da-f]{1,5}) ?|\\(.)/gi,
    (_, code, plain) => plain ?? String.fromCodePoint(parseInt(code, 16)),
  );
}

/** The text that an element's `::before` or `::after` adds, given its `content`. */
export function generatedText(node: Element, content = ''): { text: string; loss?: Loss } {
  if (/^(none|normal|initial|)$/.test(content)) return { text: '' };
  if (content.replace(CONTENT, '').trim()) {
    const cause = `CSS adds ${content} to ${named(node)}, which paper lacks.`;
    return { text: '', loss: { cause, fix: 'Write it out in the text.' } };
  }
  const pieces = [...content.matchAll(CONTENT)].map(([, double, single = double, attribute, quote]) => {
    if (attribute) return node.properties[attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase())];
    if (quote) return node.tagName === 'q' ? '' : { open: '“', close: '”' }[quote];
    return unescaped(single ?? '');
  });
  return { text: pieces.join('') };
}

/** A list as the kind that its markers make it. */
export function markedList(list: Element, styleOf: StyleOf, markerOf: StyleOf): { marked: Element; loss?: Loss } {
  const { properties } = list;
  const items = childTags(list, 'li');
  const styles = [list, ...items].map(styleOf);
  const markers = items.map(
    (item) => markerOf(item).content ?? styleOf(item)['list-style-type'] ?? styleOf(list)['list-style-type'] ?? '',
  );
  const marker = markers.findLast(Boolean) ?? '';
  const type = NUMERALS.get(marker);
  const isRenumbered =
    properties.reversed ||
    items.some((item) => item.properties.value !== undefined) ||
    styles.some((style) => ['reset', 'set', 'increment'].some((how) => style[`counter-${how}`]?.includes('list-item')));
  if (isRenumbered || markers.some((own) => isSet(own) && !NUMERALS.has(own) && !BULLET.test(own))) {
    return { marked: list, loss: { ...RENUMBERED, key: named(items[0] ?? list) } };
  }
  if (type) return { marked: { ...list, tagName: 'ol', properties: { ...properties, type } } };
  if (isSet(marker)) return { marked: { ...list, tagName: 'ul' } };
  // The site states the markers of a plain list again, after any reset.
  const isBare = marker === 'none' && (properties.className || properties.style);
  return { marked: isBare ? { ...list, tagName: 'div' } : list };
}

/** A picture, a bar or a swatch that only CSS draws. */
export function lostShape(node: Element, style: Declared): Loss | undefined {
  const { 'background-color': color, 'background-image': image } = style;
  const isEmpty = /^(div|span|i|td)$/.test(node.tagName) && childTags(node).length === 0 && !textContent(node).trim();
  if (!image?.includes('url(') && !(isEmpty && [color, image].some(isSet))) return undefined;
  const cause = `CSS draws ${named(node)}, and paper leaves that out.`;
  return { cause, fix: 'If it means something, draw it as an inline SVG or an <img>.' };
}

/** A color that sets some words apart from their sentence, or a cell from its row. */
export function lostColor(node: Element, parent: Element, styleOf: StyleOf): Loss | undefined {
  const style = styleOf(node);
  const setsApart = (property: string): boolean =>
    node.tagName === 'td'
      ? childTags(parent, 'td').some((cell) => styleOf(cell)[property] !== style[property])
      : node.tagName === 'span' && !isBlock(style) && textContent(parent).trim() !== textContent(node).trim();
  if (!['color', 'background-color'].some((property) => isSet(style[property]) && setsApart(property)))
    return undefined;
  const cause = `Only its color sets ${named(node)} apart, and paper has none.`;
  return { cause, fix: 'If the color means something, make it bold too, or use <mark>.' };
}
