import type { MdastNode } from 'satteri';
import { contextOf } from '../../folder/checking/context.ts';
import { contextFor } from '../../folder/checking/zone-pages.ts';
import { resolveInline, type Context } from '../../prose/inline.ts';
import { frontPageChapters } from '../../prose/leads.ts';
import { attributesOf, descendants, isCode, isElement } from '../../prose/syntax.ts';
import type { Publication } from '../../publication/publication.ts';
import { attempt } from '../../support/errors.ts';

const WITH_NUMBERS = ['Value', 'Range', 'Effect', 'Movement'] as const;

function mentionsIn(tree: MdastNode, context: Context): string[] {
  return descendants(tree).flatMap((node) => {
    if (!isElement(node) || isCode(node)) return [];
    const name = WITH_NUMBERS.find((own) => own === node.name);
    // An edition's text may hold a component that cannot print, and so shows no number.
    const spans = name && attempt([], { place: '' }, () => resolveInline(name, attributesOf(node), context));
    return (spans ?? []).flatMap(({ address }) => address || []);
  });
}

/** The address of each number in the front page's text, once, in reading order. */
export function frontPageNumbers({ sources, report }: Pick<Publication, 'sources' | 'report'>): string[] {
  const front = frontPageChapters(report.chapters);
  return [
    ...new Set(front.flatMap((chapter) => mentionsIn(chapter.tree, contextFor(chapter, contextOf(sources, report))))),
  ];
}
