import type { MdastNode } from 'satteri';
import { attributesOf, descendants, headingAttributes, isElement, textOf } from './syntax.ts';

// The ids that the frame of every page uses.
const RESERVED = ['main', 'preview', 'footnote-label'];
const NUMBERED = ['Exhibit', 'Equation', 'Figure', 'Table'];

/** The anchor of a `<Finding>`. */
export function findingAnchor(id: string): string {
  return `finding-${id}`;
}

/** The anchor that an author gave a node: a heading's `{#id}`, an exhibit's or equation's id, or a tag's. */
export function writtenAnchor(node: MdastNode): string | undefined {
  if (node.type === 'heading') return headingAttributes(node).id;
  if (!isElement(node)) return undefined;
  const { id, name } = attributesOf(node);
  if (node.name === 'Finding' && typeof id === 'string') return findingAnchor(id);
  const anchor = id ?? (node.name === 'a' ? name : undefined);
  const hasAnchor = NUMBERED.includes(node.name ?? '') || /^[a-z]/.test(node.name ?? '');
  return hasAnchor && typeof anchor === 'string' ? anchor : undefined;
}

/** The anchors that a heading says it used to have, as in `{#new formerly="old older"}`. */
export function formerAnchors(heading: MdastNode): string[] {
  return String(headingAttributes(heading).formerly ?? '').match(/[^\s,]+/g) ?? [];
}

const slug = (heading: MdastNode, word: RegExp): string =>
  (textOf(heading).normalize().toLowerCase().match(word) ?? ['section']).join('-');

/** The anchors of each heading: its own, then the others that lead to it. Words that repeat get -1, -2 and so on. */
export function headingAnchors(tree: MdastNode, alsoTaken: string[] = []): Map<MdastNode, string[]> {
  const nodes = descendants(tree);
  const headings = nodes.filter(({ type }) => type === 'heading');
  const taken = new Set([...RESERVED, ...alsoTaken, ...nodes.map(writtenAnchor), ...headings.flatMap(formerAnchors)]);
  const take = (id: string): string[] => (taken.has(id) ? [] : taken.add(id) && [id]);
  // Citations of earlier releases' pages point at anchors made of ASCII alone, so those are given out first.
  const ascii = headings.map((heading) => (writtenAnchor(heading) ? [] : take(slug(heading, /[a-z0-9]+/g))));
  return new Map(
    headings.map((heading, i) => {
      const words = slug(heading, /[\p{L}\p{M}\p{N}]+/gu);
      let id = writtenAnchor(heading) ?? ascii[i].find((own) => own === words);
      for (let count = 0; !id; count++) [id] = take(count ? `${words}-${count}` : words);
      return [heading, [...new Set([id, ...ascii[i], ...formerAnchors(heading)])]];
    }),
  );
}
