import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../support/errors.ts';

const TEXT = /\.(mdx?|markdown)$/i;
const OTHER_TEXT = /\.(qmd|rmd|mdoc|ipynb|tex|typ|rst|adoc|docx?|odt)$/i;

/** The files under a folder, by their paths within it, less those that are hidden. */
export function filesUnder(folder: string, skip: RegExp = /^(\.|node_modules$)/): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => !skip.test(name))
    .sort()
    .flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      if (!stats?.isDirectory()) return stats ? [name] : [];
      return filesUnder(join(folder, name), skip).map((path) => `${name}/${path}`);
    });
}

/** The names of a folder's chapters, in the order of their numbers. A name that starts with _ is a draft. */
export function chapterNames(root: string, folder: string, problems: Problem[], warnings: Problem[]): string[] {
  const all = filesUnder(join(root, 'content', folder), /^[._]|^readme\.md$/i);
  for (const path of all.filter((own) => OTHER_TEXT.test(own))) {
    const fix = 'Write it as MDX, as docs/writing.md describes, and end its name in .mdx. Or start its name with _.';
    warnings.push({
      place: `content/${folder}/${path}`,
      cause: 'This is not MDX or Markdown, so it is left out.',
      fix,
    });
  }
  const paths = all.filter((path) => TEXT.test(path));
  for (const path of paths.filter((own) => own.includes('/'))) {
    problems.push({
      place: `content/${folder}/${path}`,
      cause: 'A chapter cannot be in a folder of its own, so this is left out.',
      fix: `Move it up into content/${folder}/. If it is a draft or a part of another chapter, start its name or its folder’s with _.`,
    });
  }
  // The names are sorted already, so 03a follows 03.
  const number = (name: string): number => Number(/^\d+(?=[a-z]?[-.])/.exec(name)?.[0] ?? Number.MAX_VALUE);
  return paths.filter((path) => !path.includes('/')).sort((one, other) => number(one) - number(other));
}
