// Markdown and HTML that a page can show, and that would come out otherwise on paper.
import type { MdastNode } from 'satteri';
import { BadValue } from '../support/errors.ts';
import { expectMainText } from './check-components.ts';
import { MEDIA_TAGS, RENUMBERED } from './html-tags.ts';
import { attributesOf, childrenOf, descendants, isCode, isElement, itemsWithin, type Element } from './syntax.ts';

/** Word has nine levels of list, and Typst refuses to nest without limit. */
export const MAX_DEPTH = 9;
// More would be too small to read on a page.
const MAX_COLUMNS = 24;
const NESTING = /^(list|blockquote|table|ul|ol|dd)$/;
const ROWS = ['tr'];
const ITEMS: Record<string, string[]> = {
  ul: ['li'],
  ol: ['li'],
  table: ['tr', 'thead', 'tbody', 'tfoot', 'caption', 'colgroup', 'col'],
  thead: ROWS,
  tbody: ROWS,
  tfoot: ROWS,
  tr: ['td', 'th'],
};
const UNPRINTABLE: Record<string, string> = {
  ...Object.fromEntries([...MEDIA_TAGS].map((name) => [name, 'Link to it instead.'])),
  ...Object.fromEntries(['meta', 'base', 'link', 'foreignObject'].map((name) => [name, 'Remove it.'])),
  math: 'Write it in LaTeX, between $$ and $$.',
};

const nameOf = (node: MdastNode): string => (isElement(node) ? (node.name ?? '') : node.type);

function expectColumns(count: number): void {
  if (count <= MAX_COLUMNS) return;
  throw new BadValue(`This table has ${count} columns.`, `A page has room for ${MAX_COLUMNS}. Split it, or turn it.`);
}

function checkTag(element: Element, isDrawn: boolean): void {
  const name = nameOf(element);
  if (Object.hasOwn(UNPRINTABLE, name)) throw new BadValue(`<${name}> cannot be printed.`, UNPRINTABLE[name]);
  if (isDrawn) return;
  const { reversed, value } = attributesOf(element);
  if (reversed || (name === 'li' && value)) throw new BadValue(RENUMBERED.cause, RENUMBERED.fix);
  if (!Object.hasOwn(ITEMS, name)) return;
  const [items, [usual]] = [itemsWithin(element), ITEMS[name]];
  if (!items.every((item) => isCode(item) || ITEMS[name].includes(nameOf(item))))
    throw new BadValue(`<${name}> holds something that is not a <${usual}>.`, `Put it in a <${usual}>.`);
  if (name === 'tr') expectColumns(items.length);
}

function checkTable(table: MdastNode): void {
  // The parser lets a tag that opens in a cell swallow what follows the table.
  if (childrenOf(table).some((row) => row.type !== 'tableRow' || row.children.some(({ type }) => type !== 'tableCell')))
    throw new BadValue(
      'A tag that opens in a cell of this table closes outside that cell.',
      'Close it within the cell.',
    );
  expectColumns(childrenOf(childrenOf(table)[0]).length);
}

function checkRow(row: MdastNode, table: MdastNode): void {
  const cells = childrenOf(row).filter(({ type }) => type === 'tableCell');
  const { length } = childrenOf(childrenOf(table)[0]);
  if (cells.slice(length).every((cell) => childrenOf(cell).length === 0)) return;
  const fix = 'Add a heading for each. Within a cell, write \\| for |.';
  throw new BadValue(`This row has ${cells.length} cells, and the header has ${length}.`, fix);
}

function checkFootnote(node: MdastNode & { identifier: string; label?: string | null }, tree: MdastNode): void {
  const { identifier, label } = node;
  const first = descendants(tree).find((own) => own.type === 'footnoteDefinition' && own.identifier === identifier);
  if (!first) {
    const fix = `Add a paragraph that starts with "[^${label}]: ". To print the brackets, write \\[.`;
    throw new BadValue(`The footnote [^${label}] has no text.`, fix);
  }
  if (node.type === 'footnoteDefinition' && node !== first)
    throw new BadValue(`The footnote [^${label}] is defined twice.`, 'Give each a label of its own.');
}

/** Whether a chapter has styles of its own. Only its rendered page shows what they do. */
export function hasStyles(tree: MdastNode): boolean {
  return descendants(tree)
    .filter(isElement)
    .some((node) => node.name === 'style' || ['style', 'hidden'].some((name) => name in attributesOf(node)));
}

/** Checks one node of a chapter's `tree`. Throws `BadValue`. */
export function checkMarkup(node: MdastNode, ancestors: MdastNode[], tree: MdastNode): void {
  const [names, parent] = [[...ancestors, node].map(nameOf), ancestors.at(-1)];
  if (NESTING.test(nameOf(node)) && names.filter((name) => NESTING.test(name)).length === MAX_DEPTH + 1)
    throw new BadValue('This is nested too deeply to print.', `Keep to ${MAX_DEPTH} levels of lists and quotations.`);
  if (node.type === 'table') checkTable(node);
  if (parent?.type === 'table') checkRow(node, parent);
  if (isElement(node)) checkTag(node, names.includes('svg'));
  if (node.type === 'heading') expectMainText('A heading', ancestors);
  if (node.type === 'footnoteReference' || node.type === 'footnoteDefinition') checkFootnote(node, tree);
}
