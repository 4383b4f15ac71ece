import type { MdastNode } from 'satteri';
import { attempt, BadValue, type Problem } from '../support/errors.ts';
import { isComponent } from './branches.ts';
import type { Chapter } from './chapter.ts';
import { expectAmong } from './compose-component.ts';
import { Composer } from './compose.ts';
import type { Context } from './inline.ts';
import { findMoved } from './outline.ts';
import { attributesOf, descendants, lineOf } from './syntax.ts';

function checkNode(node: MdastNode, claimIds: string[]): void {
  const { id } = isComponent(node, 'Claim') ? attributesOf(node) : {};
  if (typeof id === 'string') expectAmong(id, claimIds, 'test in content/claims.ts for the claim');
  if (node.type === 'text' && /\$\$|\$[^$\s]*\\[a-z]/i.test(node.value)) {
    throw new BadValue(
      'This looks like LaTeX, but is not marked as math.',
      'Put two dollar signs on each side, as in $$\\theta$$.',
    );
  }
}

/** All that cannot be printed, in every wording: unknown ids and results, dead links, bad LaTeX, code. */
export function proofread(chapters: Chapter[], context: Context, claimIds: string[]): Problem[] {
  const line = ({ place }: Problem): number => Number(place.split(':').at(-1));
  return chapters.flatMap((chapter) => {
    const problems = chapter.frozen ? [] : [...chapter.pictureProblems, ...new Composer(chapter, context).proofread()];
    for (const node of descendants(chapter.tree))
      attempt(problems, { place: `${chapter.file}:${lineOf(node)}` }, () => checkNode(node, claimIds));
    for (const { id, place } of chapter.moved)
      attempt(problems, { place, key: 'moved' }, () => findMoved(context.outline, id));
    return problems.sort((one, other) => line(one) - line(other));
  });
}
