// Whether the PDF and the Word file have an exhibit. Its page is made before they are, so this goes by the chapters' sources.
import type { MdastNode } from 'satteri';
import type { Chapter } from '../prose/chapter.ts';
import { ATTRIBUTES } from '../prose/inline.ts';
import { attributesOf, childrenOf, isElement } from '../prose/syntax.ts';
import type { PlacedExhibit } from './placed-exhibit.ts';

type Placed = Pick<PlacedExhibit, 'id' | 'href' | 'replacedBy'>;

/** It is `unknown` within an author's own tag or component, whose code or styles may hide what it holds. */
export type OnPaper = 'printed' | 'site only' | 'unknown';

/** Whether an exhibit is printed at the back, since no chapter shows it. A retired one is then on the site alone. */
export function isFurther({ href, replacedBy }: Placed): boolean {
  return !href.includes('#') && !replacedBy;
}

/** What paper makes of each `<Exhibit>` with an id below a node. `around` is what it makes of the node's parent. */
function showings(node: MdastNode, id: string, around: OnPaper): OnPaper[] {
  const name = isElement(node) ? `${node.name}` : undefined;
  if (name === 'Exhibit' && isElement(node)) return attributesOf(node).id === id ? [around] : [];
  const isLeftOut = around === 'site only' || name === 'SiteOnly' || name === 'Links';
  const within = isLeftOut ? 'site only' : name && !Object.hasOwn(ATTRIBUTES, name) ? 'unknown' : around;
  return childrenOf(node).flatMap((child) => showings(child, id, within));
}

/** Whether report.pdf and report.docx have an exhibit. `chapters` are the checked ones, without what is omitted. */
export function onPaper(exhibit: Placed, chapters: Chapter[]): OnPaper {
  const all = chapters.flatMap(({ tree, siteOnly, path }) =>
    showings(tree, exhibit.id, siteOnly && path ? 'site only' : 'printed'),
  );
  if (isFurther(exhibit) || all.includes('printed')) return 'printed';
  return all.includes('unknown') ? 'unknown' : 'site only';
}
