import { contextOf } from '../../folder/checking/context.ts';
import { resolveInline, type Context } from '../../prose/inline.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { FRONT_FIGURE } from '../../prose/outline.ts';
import { attributesOf, descendants, isCode, isElement } from '../../prose/syntax.ts';
import type { Publication } from '../../publication/publication.ts';
import { frontPageMentions } from '../../report/front-page.ts';
import { attempt } from '../../support/errors.ts';

const WITH_NUMBERS = ['Value', 'Effect', 'Movement'] as const;

function mentionsIn({ tree, file }: Chapter, context: Context): string[] {
  return descendants(tree).flatMap((node) => {
    if (!isElement(node) || isCode(node)) return [];
    const name = WITH_NUMBERS.find((own) => own === node.name);
    // An edition's text may hold a component that cannot print, and so shows no number.
    const spans = name && attempt([], { place: file }, () => resolveInline(name, attributesOf(node), context));
    return (spans ?? []).flatMap(({ address }) => address || []);
  });
}

/** The address of each number on the front page: in the findings, the figures' captions and the front chapter's own text. */
export function frontPageNumbers({ sources, report }: Pick<Publication, 'sources' | 'report'>): string[] {
  const captioned = (figure?: string): string[] =>
    (report.figures.find(({ id }) => id === figure)?.caption ?? []).flatMap((part) =>
      typeof part === 'string' ? [] : part.address || [],
    );
  const own = report.chapters.slice(0, 1).flatMap((front) => mentionsIn(front, contextOf(sources, report)));
  return [
    ...new Set([...frontPageMentions(report), ...[report.opening?.figure, FRONT_FIGURE].flatMap(captioned), ...own]),
  ];
}
