import type { MdastNode } from 'satteri';
import { BadValue, InputError, messageOf, type Problem } from '../../support/errors.ts';
import { testClaim, type Claims, type Verdict } from '../../exhibits/claims.ts';
import { NO_VALUE } from '../../exhibits/phrase.ts';
import { isComponent, takeBranches } from '../../prose/branches.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { resolveInline, type Context } from '../../prose/inline.ts';
import {
  attributesOf,
  childrenOf,
  descendants,
  isCode,
  isElement,
  isInline,
  lineOf,
  rangeOf,
  textOf,
  type Element,
} from '../../prose/syntax.ts';
import { zoneWordsOf } from '../../prose/zone-components.ts';
import { CLAIMS_FILE, type Sources } from '../reading/sources.ts';
import { contextFor } from './zone-pages.ts';

/** A claim as it stands in the text, and how it fared. */
export interface CheckedClaim extends Verdict {
  id: string;
  file: string;
  line: number;
  /** Set in text that the folder takes from the package. */
  borrowed?: boolean;
  /** On a zone's page, the zone's id. Such a claim is tested, and listed, once for each zone. */
  zone?: string;
  /** Where it starts in its chapter's strict MDX. */
  offset: number;
  /** The address of its chapter, below the base path. */
  path: string;
  /** The sentence, with its numbers filled in. */
  text: string;
  /** For a wording: the id of its passage, and the ids of all the wordings that the passage has. */
  passage?: string;
  wordings?: string[];
}

const MISSING_NUMBER = {
  cause: `This number does not exist in this calibration, and prints as ${NO_VALUE}.`,
  fix: 'Give the sentence a second wording with <OneOf>.',
};

/** The text as it is printed, and how its claims fared. */
interface TestedChapters {
  chapters: Chapter[];
  claims: CheckedClaim[];
  headlines: Record<string, string>;
  warnings: Problem[];
}

const idOf = (element: Element): string => String(attributesOf(element).id);

/** Where a claim's test is written. */
function placeOfTest({ files }: Sources, id: string): string {
  for (const [file, text] of Object.entries(files)) {
    const line = file.endsWith('.ts') ? text.split('\n').findIndex((own) => own.includes(id)) : -1;
    if (line >= 0) return `${file}:${line + 1}`;
  }
  return `${CLAIMS_FILE}:1`;
}

/** Runs the test of every claim in the text, printed or not. Throws `InputError` with those that cannot run. */
function verdictsOf(sources: Sources, tests: Claims, { results }: Context): Map<string, Verdict> {
  const claims = sources.chapters.flatMap(({ tree }) => descendants(tree).filter((node) => isComponent(node, 'Claim')));
  const verdicts = new Map<string, Verdict>();
  const problems: Problem[] = [];
  for (const id of new Set(claims.map(idOf))) {
    try {
      verdicts.set(id, testClaim(tests[id], results));
    } catch (error) {
      const fix = error instanceof BadValue ? error.fix : 'Make it return true or false.';
      problems.push({
        place: placeOfTest(sources, id),
        key: id,
        cause: `The test failed to run: ${messageOf(error)}`,
        fix,
      });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return verdicts;
}

/** Tests the claims of proofread chapters, and picks each passage's wording. If none holds, the first stands, failed. */
export function checkClaims(sources: Sources, tests: Claims, context: Context): TestedChapters {
  const byZone = [...Map.groupBy(sources.chapters, ({ zone, borrowed }) => zone ?? borrowed).values()].map((chapters) =>
    checkTogether({ ...sources, chapters }, tests, contextFor(chapters[0], context)),
  );
  return {
    chapters: byZone.flatMap(({ chapters }) => chapters),
    claims: byZone.flatMap(({ claims }) => claims),
    headlines: Object.assign({}, ...byZone.map(({ headlines }) => headlines)),
    warnings: byZone.flatMap(({ warnings }) => warnings),
  };
}

/** The same for chapters in which a test has one verdict. */
function checkTogether(sources: Sources, tests: Claims, context: Context): TestedChapters {
  const verdicts = verdictsOf(sources, tests, context);
  const verdictOf = (claim: Element): Verdict => verdicts.get(idOf(claim)) as Verdict;
  const spell = (element: Element): string =>
    isInline(element.name) && !isCode(element)
      ? resolveInline(element.name, attributesOf(element), context)
          .map(({ text }) => text)
          .join('')
      : zoneWordsOf(element, context.results);
  // A passage inside a wording answers for its own numbers.
  const isWhole = (node: MdastNode): boolean =>
    isComponent(node, 'OneOf') ||
    (!(isElement(node) && spell(node).includes(NO_VALUE)) && childrenOf(node).every(isWhole));

  const branches = new Map<string, Pick<CheckedClaim, 'passage' | 'wordings' | 'holds' | 'evidence'>>();
  const choose = (file: string, passage: Element, wordings: Element[]): Element => {
    const holding = wordings.find((wording) => verdictOf(wording).holds && isWhole(wording));
    const consulted = (holding ? [holding] : wordings).flatMap((wording) => verdictOf(wording).evidence);
    const taken = holding ?? wordings.find(isWhole) ?? wordings[0];
    branches.set(`${file} ${taken.position?.start.offset}`, {
      passage: idOf(passage),
      wordings: wordings.map(idOf),
      holds: holding !== undefined,
      evidence: [...new Map(consulted.map((number) => [number.address, number])).values()],
    });
    return taken;
  };

  const checked: TestedChapters = { chapters: [], claims: [], headlines: {}, warnings: [] };
  for (const chapter of sources.chapters) {
    const { file, path, borrowed, zone } = chapter;
    const tree = takeBranches(chapter.tree, (passage, wordings) => choose(file, passage, wordings));
    checked.chapters.push({ ...chapter, tree });
    for (const node of descendants(tree).filter(isElement)) {
      if (spell(node).includes(NO_VALUE))
        checked.warnings.push({ place: `${file}:${lineOf(node)}`, ...MISSING_NUMBER });
      const headline = node.name === 'Finding' && descendants(node).find(({ type }) => type === 'strong');
      if (headline) checked.headlines[idOf(node)] = textOf(headline, spell);
      if (node.name !== 'Claim') continue;
      const words = childrenOf(node).map((child) => textOf(child, spell));
      const text = words
        .join(node.type === 'mdxJsxFlowElement' ? ' ' : '')
        .replace(/\s*\n\s*/g, ' ')
        .trim();
      const branch = branches.get(`${file} ${node.position?.start.offset}`);
      checked.claims.push({
        id: idOf(node),
        file,
        path,
        borrowed,
        zone,
        line: lineOf(node),
        offset: rangeOf(node).start,
        text,
        ...verdictOf(node),
        ...branch,
      });
    }
  }
  return checked;
}
