// An author cannot know the ids that later versions will use, so wherever theirs is one of ours, theirs wins.
import { headingAnchors, writtenAnchor } from '../../prose/anchors.ts';
import { isComponent } from '../../prose/branches.ts';
import { isZonePage, type Chapter } from '../../prose/chapter.ts';
import { attributesOf, descendants, lineOf, rewrite } from '../../prose/syntax.ts';
import { quoted, type Problem } from '../../support/errors.ts';

const TARGETS = ['Figure', 'Table', 'Equation'];

/**
 * The ids that an author has given to what `<Ref>` can point at, each with its place. An id is not among them if the
 * author shows the exhibit too, since that is a mistake to be told.
 */
export function authorsIds(chapters: Chapter[]): Map<string, string> {
  const nodes = chapters
    .filter((chapter) => !chapter.borrowed && !isZonePage(chapter))
    .flatMap(({ tree, file }) => descendants(tree).map((node) => ({ node, place: `${file}:${lineOf(node)}` })));
  const shown = new Set(nodes.flatMap(({ node }) => (isComponent(node, 'Exhibit') ? [writtenAnchor(node)] : [])));
  return new Map(
    nodes.flatMap(({ node, place }) => {
      const id = (node.type === 'heading' || TARGETS.some((name) => isComponent(node, name))) && writtenAnchor(node);
      return id && !shown.has(id) ? [[id, place]] : [];
    }),
  );
}

/** The chapters, with the package's text less any exhibit whose id or anchor the author has used. */
export function givingWay(chapters: Chapter[], ownExhibitIds: string[]): Chapter[] {
  const onFrontPage = chapters
    .filter(({ borrowed, path }) => !borrowed && path === '')
    .flatMap(({ tree }) => [
      ...[...headingAnchors(tree).values()].flat(),
      ...descendants(tree).flatMap((node) => (isComponent(node, 'Exhibit') ? [] : (writtenAnchor(node) ?? []))),
    ]);
  const taken = new Set([...authorsIds(chapters).keys(), ...ownExhibitIds, ...onFrontPage]);
  return chapters.map((chapter) => {
    if (!chapter.borrowed) return chapter;
    const tree = rewrite(chapter.tree, (node) =>
      isComponent(node, 'Exhibit') && taken.has(String(attributesOf(node).id)) ? [] : undefined,
    );
    return { ...chapter, tree, moved: chapter.moved.filter(({ id }) => !taken.has(id)) };
  });
}

/** Says that a built-in exhibit is left out for something of the author's at `place`. */
export function displacementWarning(id: string, place: string): Problem {
  return {
    place,
    cause: `${quoted(id)} is also the id of a built-in exhibit, which the report therefore leaves out.`,
    fix: 'To have both, give yours another id. What cites yours by its old id will then lead to the built-in one.',
  };
}
