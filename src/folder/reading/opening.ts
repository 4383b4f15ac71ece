// The front page's opening. A folder that has none takes the package's, from the very files that `init` copies.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Chapter } from '../../prose/chapter.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { readTextFile } from '../../support/yaml/text-file.ts';
import { chapterNames } from './chapter-files.ts';
import { findingIds } from './findings.ts';

/** What stands above the text of index.mdx. */
export const OPENING_FILE = 'content/opening.mdx';

/** The tests of the package's opening and findings. */
export const BORROWED_CLAIMS = ['content/claims/opening.ts', 'content/claims/findings.ts'];

/** The package's opening, and after it the model's findings, unless some of the folder's `chapters` state them. */
export function borrowedOpening(chapters: Chapter[], parse: (text: string, file: string) => Chapter): Chapter[] {
  const findings = chapterNames(PACKAGE_ROOT, 'chapters', [], [])
    .filter((name) => /^\d+-findings\./.test(name) && chapters.flatMap(findingIds).length === 0)
    .map((name) => `content/chapters/${name}`);
  return [OPENING_FILE, ...findings]
    .filter((file) => existsSync(join(PACKAGE_ROOT, file)))
    .map((file) => {
      const name = `capacity-report/${file}`;
      return { ...parse(readTextFile(join(PACKAGE_ROOT, file), name), name), part: undefined, borrowed: true };
    });
}

/** Whether a chapter is an opening, the folder's own or the package's. */
export function isOpening({ file }: Chapter): boolean {
  return file.endsWith(OPENING_FILE);
}
