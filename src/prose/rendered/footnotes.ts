// Footnotes, in the HTML that GFM gives them.
import type { MdastNode } from 'satteri';
import { markup } from '../../support/markup.ts';
import { isComponent } from '../branches.ts';
import type { Chapter } from '../chapter.ts';
import type { Footnote } from '../document.ts';
import { decoded } from '../links.ts';
import { childrenOf, descendants } from '../syntax.ts';
import {
  addClasses,
  childTags,
  codePlace,
  element,
  isTag,
  raw,
  tagsBelow,
  type Element,
  type HtmlNode,
} from './html-tree.ts';

/** A mark in the text: the footnote that it refers to, and which of that footnote's marks it is. */
export interface Mark {
  note: Footnote;
  use: number;
  nested: boolean;
}

/** A chapter's footnotes in the order of their numbers, each with its `<li>`, and the marks by their `<sup>`s. */
export interface NumberedNotes {
  items: Map<Footnote, Element>;
  marks: Map<Element, Mark>;
}

const ID_PREFIX = 'user-content-fn-';

/** Whether a node is the list of a chapter's footnotes. */
export const isNoteList = (node: HtmlNode): boolean => isTag(node) && 'dataFootnotes' in node.properties;

/** How many numbers a chapter's footnotes take by its source, which does not show those of a part that it imports. */
export function countFootnotes({ tree, siteOnly }: Chapter): number {
  const labels = (node: MdastNode): string[] => {
    if (node.type === 'footnoteDefinition' || isComponent(node, 'SiteOnly') || isComponent(node, 'Links')) return [];
    return node.type === 'footnoteReference' ? [node.identifier] : childrenOf(node).flatMap(labels);
  };
  const defined = descendants(tree).flatMap((node) => (node.type === 'footnoteDefinition' ? [node.identifier] : []));
  return siteOnly ? 0 : new Set(labels(tree).filter((label) => defined.includes(label))).size;
}

/** a to z, then aa, bb and so on. */
const letter = (index: number): string => String.fromCharCode(97 + (index % 26)).repeat(1 + Math.floor(index / 26));

/**
 * Numbers the footnotes that the text refers to, on from `before`. One that only footnote 7 refers to is 7a. One that
 * paper leaves out gets a letter, so that the numbers have no gap, and Word's own count agrees with them.
 */
export function numberNotes(chapter: Element, before: number): NumberedNotes {
  const listed = childTags(chapter).filter(isNoteList).flatMap(tagsBelow);
  const notes = new Map<Element, Footnote>();
  const marks = new Map<Element, Mark>();
  const unprinted: Element[] = [];
  const outermost: Footnote[] = [];
  let [count, letters, isPrinted] = [before, 0, true];
  const visit = (node: Element, outer?: Footnote): void => {
    if (isPrinted && 'dataSiteOnly' in node.properties) return void unprinted.push(node);
    const link = childTags(node, 'a').find(({ properties }) => 'dataFootnoteRef' in properties);
    const id = link && decoded(String(link.properties.href).slice(1));
    const item = link && listed.find(({ properties }) => decoded(String(properties.id)) === id);
    if (!id || !item) return childTags(node).forEach((child) => isNoteList(child) || visit(child, outer));
    let note = notes.get(item);
    if (!note) {
      const number = outer ? outer.number + letter(outer.inner.length) : isPrinted ? `${++count}` : letter(letters++);
      notes.set(item, (note = { label: id.replace(ID_PREFIX, ''), number, blocks: [], inner: [], uses: 0 }));
      (outer?.inner ?? outermost).push(note);
    }
    marks.set(node, { note, use: ++note.uses, nested: outer !== undefined });
  };
  const visitWithNotes = (texts: Element[]): void => {
    const known = new Set(notes.keys());
    for (const text of texts) visit(text);
    for (const [item, note] of notes) if (!known.has(item)) visit(item, note);
  };
  visitWithNotes([chapter]);
  isPrinted = false;
  visitWithNotes(unprinted);
  const withInner = (note: Footnote): Footnote[] => [note, ...note.inner.flatMap(withInner)];
  const itemOf = new Map([...notes].map(([item, note]) => [note, item]));
  return { items: new Map(outermost.flatMap(withInner).map((note) => [note, itemOf.get(note) as Element])), marks };
}

const markId = ({ label }: Footnote, use: number): string => `user-content-fnref-${label}${use > 1 ? `-${use}` : ''}`;

function finishItem(note: Footnote, item: Element): Element {
  for (const parent of [item, ...tagsBelow(item)])
    parent.children = parent.children.filter((child) => !(isTag(child) && 'dataFootnoteBackref' in child.properties));
  const links = Array.from(
    { length: note.uses },
    (_, i) =>
      markup` <a href="#${markId(note, i + 1)}" role="doc-backlink" aria-label="Back to mark ${note.number}">↑</a>`,
  );
  const last = childTags(item).at(-1);
  (isTag(last, 'p') ? last : item).children.push(raw(markup`${links}`));
  item.properties = { id: ID_PREFIX + note.label, style: `list-style-type:'${note.number}. '` };
  return item;
}

/** An imported part brings a list of its own, whose labels may be the chapter's too. Moves the lists to the end, with no label twice. */
function gatherNotes(chapter: Element): void {
  const lists = tagsBelow(chapter).filter(isNoteList);
  const itemsOf = (list: Element): Element[] => childTags(list, 'ol').flatMap((ol) => childTags(ol, 'li'));
  // The links since the start of the component that is being read.
  let links: Element[] = [];
  const visit = (node: HtmlNode): void => {
    if (codePlace(node)) links = [];
    if (!isTag(node)) return;
    if ('dataFootnoteRef' in node.properties) links.push(node);
    node.children.forEach(visit);
    node.children = node.children.filter((child) => !isNoteList(child));
    if (!isNoteList(node)) return;
    const next = lists.indexOf(node) + 1;
    const later = lists.slice(next).flatMap(itemsOf);
    for (const { properties: item } of itemsOf(node)) {
      if (!later.some(({ properties }) => properties.id === item.id)) continue;
      const renamed = `${item.id}-part-${next}`;
      for (const { properties } of links) if (properties.href === `#${item.id}`) properties.href = `#${renamed}`;
      item.id = renamed;
    }
  };
  visit(chapter);
  chapter.children.push(...lists);
}

/** Gives a page's footnotes the report's numbers, and drops those that only an unprinted wording refers to. Returns how many numbers they take. */
export function finishFootnotes(chapter: Element, before: number): number {
  gatherNotes(chapter);
  const { items, marks } = numberNotes(chapter, before);
  for (const [sup, { note, use }] of marks) {
    const link = {
      href: `#${ID_PREFIX}${note.label}`,
      id: markId(note, use),
      role: 'doc-noteref',
      dataFootnoteRef: '',
    };
    addClasses(sup, 'note-mark');
    sup.children = [element('a', link, [{ type: 'text', value: note.number }])];
  }
  chapter.children = chapter.children.filter((node) => !isNoteList(node));
  if (items.size === 0) return 0;
  const list = element(
    'ol',
    {},
    [...items].map(([note, item]) => finishItem(note, item)),
  );
  const properties = { className: ['footnotes'], role: 'doc-endnotes', dataFootnotes: '' };
  chapter.children.push(element('section', properties, [raw(markup`<h2 id="footnote-label">Notes</h2>`), list]));
  return [...items.keys()].filter(({ number }) => /\d$/.test(number)).length;
}
