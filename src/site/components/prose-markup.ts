// The page's printer. It builds strings, because white space in a sentence must be exact.
import { markup, Markup, type Content } from '../../support/markup.ts';
import {
  FAILED_FLAG,
  type Block,
  type Captioned,
  type Composed,
  type Destination,
  type Footnote,
  type Grid,
  type GridCell,
  type Heading,
  type Html,
  type Inline,
  type Style,
} from '../../prose/document.ts';
import { textIn } from '../../prose/flow.ts';
import { encodePath } from '../../prose/links.ts';
import { readFormula } from '../../prose/math/formula.ts';

/** Marks the place of an exhibit or a live model, which are components. The text cannot hold it, since it is escaped. */
export const ISLAND = /<!--(exhibit|live) (.*?)-->/;

const TAGS: Record<Style, string> = {
  emphasis: 'em',
  strong: 'strong',
  strike: 'del',
  underline: 'u',
  code: 'code',
  sub: 'sub',
  sup: 'sup',
  highlight: 'mark',
  small: 'small',
  plain: 'span',
};
const FLAG = markup`<strong class="flag">${FAILED_FLAG}</strong> `;

type Attributes = Record<string, string | false | undefined>;

function attributes(given: Attributes): Content {
  return Object.entries(given).map(([name, value]) => typeof value === 'string' && markup` ${name}="${value}"`);
}

function element({ tag, attributes: own }: Html, content: Content, more: Attributes = {}): Markup {
  return markup`<${tag}${attributes({ ...own, ...more })}>${content}</${tag}>`;
}

const tag = (name: string, given: Attributes, content: Content): Markup =>
  element({ tag: name, attributes: {} }, content, given);
const noteId = ({ label }: Footnote): string => `user-content-fn-${label}`;
const markId = ({ label }: Footnote, use: number): string => `user-content-fnref-${label}${use > 1 ? `-${use}` : ''}`;

function link({ href, external, title, cell, kind, preview, tex }: Destination, content: Content): Markup {
  const equation = tex && readFormula(tex, true).html;
  const data = { 'data-cell': cell, 'data-preview': preview, 'data-equation': equation };
  return tag('a', { class: cell ? 'value' : kind, href: external ? href : `/${href}`, title, ...data }, content);
}

function inline(part: Inline): Content {
  switch (part.type) {
    case 'text':
      return part.text;
    case 'code':
      return markup`<code>${part.text}</code>`;
    case 'math':
      return new Markup(part.formula.html);
    case 'break':
      return markup`<br>`;
    case 'anchor':
      return markup`<span id="${part.id}"></span>`;
    case 'checkbox':
      return markup`<input type="checkbox" disabled${part.checked && markup` checked`} aria-label="${part.checked ? 'Done' : 'Not done'}">`;
    case 'picture': {
      const { picture, alt, title, width } = part;
      const height = (width * picture.height) / picture.width;
      return markup`<img src="/${encodePath(picture.path)}"${attributes({ alt, title })} width="${Math.round(width)}" height="${Math.round(height)}">`;
    }
    case 'note':
      return markup`<sup class="note-mark"><a href="#${noteId(part.note)}" id="${markId(part.note, part.use)}" role="doc-noteref">${part.note.number}</a></sup>`;
    case 'styled':
      return element(part.html ?? { tag: TAGS[part.style], attributes: {} }, wordsMarkup(part.children));
    case 'link':
      return link(part.to, wordsMarkup(part.children));
    case 'claim':
      return claim('span', part, wordsMarkup(part.children));
  }
}

/** Words as HTML. */
export function wordsMarkup(parts: Inline[]): Markup {
  return markup`${parts.map(inline)}`;
}

function claim(name: string, { id, failed }: { id: string; failed: boolean }, content: Content): Markup {
  return tag(name, { class: failed ? 'claim failed' : 'claim', 'data-claim': id }, [failed && FLAG, content]);
}

function heading({ depth, ids: [id, ...others], number, html, children }: Heading): Markup {
  const content = [
    others.map((other) => markup`<span id="${other}"></span>`),
    number && markup`<a class="section-number" href="#${id}">${number}</a> `,
    wordsMarkup(children),
  ];
  return element(html ?? { tag: `h${depth}`, attributes: {} }, content, { id });
}

/** Blocks, of which a first paragraph needs no tag of its own. */
function tight([first, ...rest]: Block[]): Content {
  return first && [first.type === 'paragraph' ? wordsMarkup(first.children) : block(first), rest.map(block)];
}

function table({ headerRows, rows }: Grid): Markup {
  const cell = ({ heading, columns, rows: down, align, blocks }: GridCell, inHeader: boolean): Markup => {
    const isHeading = heading && blocks.length > 0;
    const spans = { colspan: columns > 1 && `${columns}`, rowspan: down > 1 && `${down}` };
    const kind = textIn(blocks).length > 24 ? `${align} long` : align;
    return tag(
      isHeading ? 'th' : 'td',
      { scope: isHeading && (inHeader ? 'col' : 'row'), ...spans, class: kind },
      tight(blocks),
    );
  };
  const part = (name: string, own: GridCell[][]): Content =>
    own.length > 0 &&
    tag(
      name,
      {},
      own.map((row) =>
        tag(
          'tr',
          {},
          row.map((each) => cell(each, name === 'thead')),
        ),
      ),
    );
  const label = `Table: ${rows[0]
    .map(({ blocks }) => textIn(blocks))
    .filter(Boolean)
    .join(', ')}`;
  return markup`<div class="scroll" tabindex="0" role="group" aria-label="${label}"><table class="data authored">${part('thead', rows.slice(0, headerRows))}${part('tbody', rows.slice(headerRows))}</table></div>`;
}

function captioned({ kind, id, label, title, caption, body, notes }: Captioned): Markup {
  const name = markup`<p class="exhibit-title"><a href="#${id}">${label}</a> ${title}</p>`;
  const below = notes.length > 0 && tag('div', { class: 'note' }, notes.map(block));
  return tag('figure', { class: `exhibit authored ${kind}`, id }, [
    tag('figcaption', {}, [name, caption.map(block)]),
    body.map(block),
    below,
  ]);
}

function block(part: Block): Content {
  switch (part.type) {
    case 'paragraph':
      return markup`<p>${wordsMarkup(part.children)}</p>\n`;
    case 'heading':
      return heading(part);
    case 'list': {
      const items = part.items.map((item) => markup`<li>${part.tight ? tight(item) : item.map(block)}</li>\n`);
      if (part.start === undefined) return tag('ul', {}, items);
      return tag('ol', { start: part.start !== 1 && `${part.start}`, type: part.numerals }, items);
    }
    case 'quote':
      return tag('blockquote', {}, part.blocks.map(block));
    case 'listing':
      return markup`<pre><code>${part.text}</code></pre>`;
    case 'equation': {
      const math = markup`<div class="scroll math" tabindex="0" role="group" aria-label="Equation">${new Markup(part.formula.html)}</div>`;
      if (!part.numbered) return math;
      const { id, number } = part.numbered;
      return markup`<div class="equation" id="${id}">${math}<a href="#${id}" aria-label="(${number}), Equation ${number}">(${number})</a></div>`;
    }
    case 'rule':
      return markup`<hr>`;
    case 'group':
      return element(part.html, /^(summary|dt)$/.test(part.html.tag) ? tight(part.blocks) : part.blocks.map(block));
    case 'passage':
      return claim('div', part, part.blocks.map(block));
    case 'table':
      return table(part);
    case 'captioned':
      return captioned(part);
    case 'exhibit':
      return markup`<!--exhibit ${part.id}-->`;
    case 'live':
      return markup`<!--live ${part.view}-->`;
  }
}

function footnote(note: Footnote): Markup {
  const back = Array.from(
    { length: note.uses },
    (_, i) =>
      markup` <a href="#${markId(note, i + 1)}" role="doc-backlink" aria-label="Back to mark ${note.number}">↑</a>`,
  );
  const last = note.blocks.at(-1);
  const end =
    last?.type === 'paragraph' ? markup`<p>${wordsMarkup(last.children)}${back}</p>` : [last && block(last), back];
  return markup`<li id="${noteId(note)}" style="list-style-type:'${note.number}. '">${note.blocks.slice(0, -1).map(block)}${end}</li>`;
}

/** A chapter as HTML, with its footnotes at its end. */
export function chapterHtml({ blocks, footnotes }: Composed): string {
  const notes = markup`<section class="footnotes" role="doc-endnotes"><h2 id="footnote-label">Notes</h2><ol>${footnotes.map(footnote)}</ol></section>`;
  return markup`${blocks.map(block)}${footnotes.length > 0 && notes}`.source;
}
