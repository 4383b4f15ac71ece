// Built as strings, because white space in a sentence must be exact.
import type { Destination, Inline, Style } from '../../prose/document.ts';
import { textIn } from '../../prose/flow.ts';
import { readFormula } from '../../prose/math/formula.ts';
import { markup, type Content, type Markup } from '../../support/markup.ts';

const TAGS: Partial<Record<Style, string>> = { emphasis: 'em', strong: 'strong', sub: 'sub', sup: 'sup', code: 'code' };

/** A link that one of our components makes. */
export function linkMarkup({ href, external, cell, kind, preview, tex }: Destination, content: Content): Markup {
  const attributes = {
    class: cell ? 'value' : kind,
    href: external ? href : `/${href}`,
    'data-cell': cell,
    'data-preview': preview,
    'data-equation': tex && readFormula(tex, true).html,
  };
  return markup`<a${Object.entries(attributes).map(([name, value]) => value && markup` ${name}="${value}"`)}>${content}</a>`;
}

function inline(part: Inline): Content {
  if (part.type === 'text') return part.text;
  if (part.type === 'link') return linkMarkup(part.to, wordsMarkup(part.children));
  if (part.type !== 'styled') return textIn([part]);
  const tag = TAGS[part.style] ?? 'span';
  return markup`<${tag}>${wordsMarkup(part.children)}</${tag}>`;
}

/** Computed words, such as a citation, as HTML. */
export function wordsMarkup(parts: Inline[]): Markup {
  return markup`${parts.map(inline)}`;
}
