import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BadValue, InputError, messageOf, type Problem } from '../basics/errors.ts';
import { testClaim, type Claims, type Verdict } from '../exhibits/claims.ts';
import type { Chapter } from '../prose/chapter.ts';
import { resolveInline, type Context } from '../prose/inline.ts';
import { attributesOf, descendants, isElement, isInline, textOf, type Element } from '../prose/syntax.ts';
import { sha256 } from '../platform/hash.ts';
import { CLAIMS_FILE, type Sources } from '../report-folder/sources.ts';

/** A claim as it stands in the text, and how it fared. */
export interface CheckedClaim extends Verdict {
  id: string;
  file: string;
  line: number;
  /** The address of its chapter, below the base path. */
  path: string;
  /** The sentence, with its numbers filled in. */
  text: string;
}

/** Imports the tests of a report folder's claims. */
export async function loadClaims({ root, files }: Sources): Promise<Claims> {
  // The query makes an edited file a new module, which `dev` needs.
  const url = `${pathToFileURL(join(root, CLAIMS_FILE))}?v=${sha256(files[CLAIMS_FILE]).slice(0, 12)}`;
  try {
    const claims: unknown = (await import(/* @vite-ignore */ url)).default;
    if (!claims || typeof claims !== 'object') throw new TypeError('it has no default export');
    return claims as Claims;
  } catch (error) {
    const fix = 'It must be TypeScript whose default export maps each claim’s id to its test.';
    throw new InputError({ place: CLAIMS_FILE, cause: `It cannot be loaded: ${messageOf(error).split('\n')[0]}`, fix });
  }
}

/** Tests every claim in the chapters. A test that cannot run goes to `problems`. */
export function checkClaims(
  { chapters, files }: Sources,
  claims: Claims,
  context: Context,
  problems: Problem[],
): CheckedClaim[] {
  const spell = (element: Element): string =>
    isInline(element.name)
      ? resolveInline(element.name, attributesOf(element), context)
          .map(({ text }) => text)
          .join('')
      : '';

  const check = ({ file, path }: Chapter, element: Element): CheckedClaim[] => {
    const id = String(attributesOf(element).id);
    try {
      const text = textOf(element, spell).replace(/\n\s*/g, ' ').trim();
      return [
        { id, file, path, line: element.position?.start.line ?? 1, text, ...testClaim(claims[id], context.results) },
      ];
    } catch (error) {
      const line = files[CLAIMS_FILE].split('\n').findIndex((text) => text.includes(id)) + 1;
      const fix = error instanceof BadValue ? error.fix : 'Make it return true or false.';
      problems.push({
        place: `${CLAIMS_FILE}:${line || 1}`,
        key: id,
        cause: `The test failed to run: ${messageOf(error)}`,
        fix,
      });
      return [];
    }
  };
  return chapters.flatMap((chapter) =>
    descendants(chapter.tree).flatMap((node) => (isElement(node) && node.name === 'Claim' ? check(chapter, node) : [])),
  );
}
