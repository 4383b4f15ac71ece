// Finds a chapter's mistakes in its source, where each has a line and every wording can be seen.
import type { MdastNode } from 'satteri';
import { attempt, BadValue, type Problem } from '../support/errors.ts';
import type { Chapter } from './chapter.ts';
import { checkComponent } from './check-components.ts';
import { checkMarkup } from './check-markup.ts';
import type { Context } from './inline.ts';
import { linkProblem, type LinkProblem, type SiteAddresses } from './links.ts';
import { readFormula } from './math/formula.ts';
import { findMoved } from './outline.ts';
import { childrenOf, isElement, lineOf, OWN_COMPONENT } from './syntax.ts';
import { writtenAs } from './tidy.ts';
import { checkZoneMarkup, isZoneComponent } from './zone-components.ts';

/** What is wrong with a report's text. */
export interface Proofs {
  /** What stops a build: an unknown id or result, or bad LaTeX. */
  errors: Problem[];
  /** What a draft may have and an edition may not: a dead link, or what would not print as the page shows it. */
  releaseBlockers: LinkProblem[];
}

function checkMath(node: MdastNode, mdx: string): void {
  if (node.type === 'math' && (node.value.includes('$$') || !/\$\$\s*$/.test(writtenAs(node, mdx).slice(2))))
    throw new BadValue('This block of math is never closed.', 'Put $$ on a line of its own before and after it.');
  if (node.type === 'math' || node.type === 'inlineMath') readFormula(node.value, node.type === 'math');
  if (node.type === 'text' && /\$\$|\$[^$\s]*\\[a-z]/i.test(node.value)) {
    const fix = 'Put two dollar signs on each side, as in $$\\theta$$.';
    throw new BadValue('This looks like LaTeX, but is not marked as math.', fix);
  }
}

const isOurs = (name: string | null): boolean =>
  /^[A-Z]/.test(name ?? '') && name !== OWN_COMPONENT && !isZoneComponent(name);
const byLine = (one: Problem, other: Problem): number =>
  Number(one.place.split(':').at(-1)) - Number(other.place.split(':').at(-1));

/** Proofreads a chapter, in every wording. An edition cannot be corrected, so nothing in it counts as a mistake. */
export function proofread(chapter: Chapter, context: Context, claimIds: string[], addresses: SiteAddresses): Proofs {
  const errors: Problem[] = [];
  const releaseBlockers: LinkProblem[] = [...chapter.pictureProblems];
  const visit = (node: MdastNode, ancestors: MdastNode[]): void => {
    const place = `${chapter.file}:${lineOf(node)}`;
    attempt(errors, { place }, () => checkMath(node, chapter.mdx));
    attempt(errors, { place }, () => checkZoneMarkup(node, chapter));
    if (isElement(node) && isOurs(node.name))
      attempt(errors, { place }, () => checkComponent(node, ancestors, context, claimIds));
    else attempt(releaseBlockers, { place }, () => checkMarkup(node, ancestors, chapter.tree));
    if (node.type === 'link' && !chapter.borrowed)
      releaseBlockers.push(...linkProblem(node.url, place, chapter, addresses));
    for (const child of childrenOf(node)) visit(child, [...ancestors, node]);
  };
  if (chapter.frozen) return { errors: [], releaseBlockers: [] };
  visit(chapter.tree, []);
  for (const { id, place } of chapter.moved)
    attempt(errors, { place, key: 'moved' }, () => findMoved(context.outline, id));
  return { errors: errors.sort(byLine), releaseBlockers: releaseBlockers.sort(byLine) };
}
