import { BadValue } from '../support/errors.ts';
import { writtenAnchor } from './anchors.ts';
import { htmlTable, tagsWithin } from './compose-table.ts';
import type { Composer } from './compose.ts';
import type { Block } from './document.ts';
import { asBlocks, wrapWords, type Part } from './flow.ts';
import { GROUP_TAGS, htmlOf, STYLES, unprintableTag } from './html-tags.ts';
import { attributesOf, type Attributes, type Element } from './syntax.ts';
import { writtenAs } from './tidy.ts';

/** The anchor that a tag's id makes, if it has one. */
export function anchorOf(element: Element): Part[] {
  const id = writtenAnchor(element);
  return id ? [{ type: 'anchor', id }] : [];
}

function list(element: Element, { start, type }: Attributes, composer: Composer): Block {
  const items = tagsWithin(element, ['li']).map((item) => {
    if (attributesOf(item).value) throw new BadValue('An item cannot have a number of its own.', 'Use <ol start="…">.');
    return asBlocks([...anchorOf(item), ...composer.within(item)]);
  });
  if (element.name === 'ul') return { type: 'list', tight: true, items };
  const numerals = /^[aAiI]$/.test(String(type)) ? String(type) : undefined;
  const first = /^\d{1,9}$/.test(String(start)) ? Number(start) : 1;
  return { type: 'list', start: numerals ? Math.max(1, first) : first, numerals, tight: true, items };
}

function contentOf(element: Element, attributes: Attributes, composer: Composer): Part[] {
  const name = element.name ?? '';
  const html = htmlOf(name === 'a' ? 'span' : name, attributes);
  const style = STYLES.get(name);
  if (style) {
    const parts = composer.within(element);
    const bare = html.tag === 'span' && Object.keys(html.attributes).length === 0;
    return bare ? parts : wrapWords(parts, (children) => ({ type: 'styled', style, html, children }));
  }
  if (GROUP_TAGS.has(name) || (name === 'p' && Object.keys(html.attributes).length > 0)) {
    const parts = composer.within(element);
    const titled = name === 'dt' || name === 'summary';
    const blocks = asBlocks(
      titled ? wrapWords(parts, (children) => ({ type: 'styled', style: 'strong', children })) : parts,
    );
    return [{ type: 'group', html: name === 'p' ? { ...html, tag: 'div' } : html, blocks }];
  }
  switch (name) {
    case '':
    case 'wbr':
      return composer.within(element);
    case 'p':
      return composer.blocks(element);
    case 'q':
      return [{ type: 'text', text: '“' }, ...composer.within(element), { type: 'text', text: '”' }];
    case 'br':
      return [{ type: 'break' }];
    case 'hr':
      return [{ type: 'rule' }];
    case 'blockquote':
      return [{ type: 'quote', blocks: composer.blocks(element) }];
    case 'pre':
      return [{ type: 'listing', text: preformatted(element, composer.chapter.source) }];
    case 'ul':
    case 'ol':
      return [list(element, attributes, composer)];
    case 'table':
      return htmlTable(element, composer);
    default:
      if (name === 'input' && attributes.type === 'checkbox')
        return [{ type: 'checkbox', checked: 'checked' in attributes }];
      throw unprintableTag(name);
  }
}

/** What a `<pre>` holds, from the source, since the parser has read it as Markdown. */
function preformatted(element: Element, source: string): string {
  const inner = writtenAs(element, source).replace(/^<pre[^>]*>\s*?(<code[^>]*>)?\n?|\n?(<\/code>)?\s*<\/pre>$/g, '');
  if (!/<\/?[A-Za-z]|&#?\w+;/.test(inner)) return inner;
  throw new BadValue('This <pre> holds tags or entities.', 'Write it as a block of code, between two lines of ```.');
}

/** An HTML tag as it is printed. Throws `BadValue`. */
export function composeTag(element: Element, attributes: Attributes, composer: Composer): Part[] {
  return [...anchorOf(element), ...contentOf(element, attributes, composer)];
}
