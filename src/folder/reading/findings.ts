import { isComponent } from '../../prose/branches.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { attributesOf, descendants, rangeOf, rewrite } from '../../prose/syntax.ts';

/** The ids of a chapter's findings. */
export function findingIds({ tree }: Chapter): string[] {
  return descendants(tree).flatMap((node) => (isComponent(node, 'Finding') ? String(attributesOf(node).id) : []));
}

/**
 * The chapters less the findings in `omit`, and less the package's where an author has one of the same id. They are cut
 * from the source, since Astro would run what they hold even if it is not shown.
 */
export function withShownFindings(chapters: Chapter[], omit: string[]): Chapter[] {
  const authors = chapters.filter(({ borrowed }) => !borrowed).flatMap(findingIds);
  return chapters.map((chapter) => {
    const leftOut = chapter.borrowed ? [...omit, ...authors] : omit;
    let { dropped } = chapter;
    const tree = rewrite(chapter.tree, (node) => {
      if (!isComponent(node, 'Finding') || !leftOut.includes(String(attributesOf(node).id))) return undefined;
      const range = rangeOf(node);
      dropped = [...dropped.filter(({ start }) => start < range.start || start >= range.end), range];
      return [];
    });
    return { ...chapter, tree, dropped };
  });
}
