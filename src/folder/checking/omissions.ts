// What `omit` in report.yaml leaves out. An omitted table is still computed for wording that draws on it, but it has no
// page, so its numbers are printed without a link.
import { quoted, suggest, type Problem } from '../../support/errors.ts';
import { isDisplaced } from '../../exhibits/displaced.ts';
import type { Phrase } from '../../exhibits/phrase.ts';
import { findingAnchor } from '../../prose/anchors.ts';
import { isComponent } from '../../prose/branches.ts';
import type { Chapter } from '../../prose/chapter.ts';
import type { Outline } from '../../prose/outline.ts';
import { attributesOf, descendants, lineOf, rewrite } from '../../prose/syntax.ts';
import type { Sources } from '../reading/sources.ts';

const ABOUT_FILE = 'content/report.yaml';

const isOmitted = (address: string | undefined, omit: string[]): boolean =>
  isDisplaced(address ?? '') || omit.includes(address?.split('/')[0] ?? '');

/** A phrase whose numbers from omitted tables are plain text. */
export function unlinked(phrase: Phrase, omit: string[]): Phrase {
  return phrase.map((part) => (typeof part !== 'string' && isOmitted(part.address, omit) ? part.text : part));
}

/** The ids in `omit` that are not those of an exhibit or a finding. */
export function unknownOmissions({ files }: Sources, omit: string[], known: string[]): Problem[] {
  const lines = (files[ABOUT_FILE] ?? '').split('\n');
  return omit
    .filter((id) => !known.includes(id))
    .map((id) => ({
      place: `${ABOUT_FILE}:${Math.max(1, lines.findLastIndex((line) => line.includes(id)) + 1)}`,
      key: 'omit',
      cause: `There is no exhibit or finding ${quoted(id)}.`,
      fix: `${suggest(id, known)} To list them all, run: capacity-report ids`,
    }));
}

/**
 * A chapter without the omitted exhibits. A sentence that refers to one is a problem, since it would point
 * at nothing, unless the author has `reused` its id.
 */
export function withoutOmitted(chapter: Chapter, omit: string[], reused: string[], problems: Problem[]): Chapter {
  if (omit.length === 0) return chapter;
  const tree = rewrite(chapter.tree, (node) => {
    if (isComponent(node, 'Exhibit') && omit.includes(String(attributesOf(node).id))) return [];
    if (!isComponent(node, 'Ref')) return undefined;
    const to = String(attributesOf(node).to);
    if (!omit.includes(to) || reused.includes(to)) return undefined;
    problems.push({
      place: `${chapter.file}:${lineOf(node)}`,
      cause: `This refers to ${quoted(to)}, which ${ABOUT_FILE} leaves out.`,
      fix: 'Reword the sentence without the <Ref>, or take the id out of "omit".',
    });
    return [];
  });
  return { ...chapter, tree };
}

/** Whether the checked text still has the exhibit that a chapter has at `place`. */
export function isStillShown(chapters: Chapter[], id?: string, place?: string): boolean {
  const nodes = chapters.flatMap(({ file, tree }) => (place?.startsWith(`${file}:`) ? descendants(tree) : []));
  return nodes.some((node) => isComponent(node, 'Exhibit') && attributesOf(node).id === id);
}

/** Chapters with no note of having moved what this report leaves out: an exhibit or finding in `known`, or a section. */
export function withShownMoves(chapters: Chapter[], outline: Outline, known: string[], { files }: Sources): Chapter[] {
  const shown = [
    ...Object.keys(outline.targets),
    ...Object.values(outline.headings)
      .flat()
      .flatMap(({ anchors = [] }) => anchors),
  ];
  const written = Object.values(files).flatMap((text) => text.match(/(?<=\{#)[\w-]+/g) ?? []);
  const exists = [...known, ...known.map(findingAnchor), ...written];
  const isKept = ({ id }: { id: string }): boolean => shown.includes(id) || !exists.includes(id);
  return chapters.map((chapter) => ({ ...chapter, moved: chapter.moved.filter(isKept) }));
}
