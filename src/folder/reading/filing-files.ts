// A filing's own pictures and references. They are kept beside it, since all that content/ uses is published.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { MdastNode } from 'satteri';
import type { Chapter } from '../../prose/chapter.ts';
import { decoded } from '../../prose/links.ts';
import { readBibtex } from '../../prose/references/bibtex.ts';
import { readReferences, type Reference } from '../../prose/references/reference.ts';
import { descendants, lineOf, rewrite } from '../../prose/syntax.ts';
import { attempt, BadValue, InputError, type Problem } from '../../support/errors.ts';
import { readTextFile, readUserFile } from '../../support/yaml/text-file.ts';
import { besideFiling } from './filing.ts';
import { ownAddresses } from './own-addresses.ts';
import { MAX_PICTURE_BYTES, pictureOf, withFiles } from './pictures.ts';
import { citedIds, inOrder, MAX_LIBRARY_BYTES, readWorks, worksWithIds } from './references.ts';
import type { Sources } from './sources.ts';

const isOwnPicture = (node: MdastNode): node is MdastNode & { type: 'image' } =>
  node.type === 'image' && !/^(\/|\w+:)/.test(node.url);

/** A filing with its pictures read. One with a relative address is looked for from the filing's own folder. */
export function withFilingPictures(chapter: Chapter, { root, about, project }: Sources): Chapter {
  const { tree } = chapter;
  const rest = { ...chapter, tree: rewrite(tree, (node) => (isOwnPicture(node) ? [] : undefined)) };
  const read = withFiles(rest, { root, frozen: false }, ownAddresses(root, about), project?.bases ?? []);
  for (const [i, node] of descendants(tree).filter(isOwnPicture).entries()) {
    const file = posix.join(posix.dirname(chapter.file), decoded(node.url));
    attempt(read.pictureProblems, { place: `${chapter.file}:${lineOf(node)}` }, () => {
      if (!existsSync(join(root, file)))
        throw new BadValue(`There is no picture at ${file}.`, 'Put it beside the filing, or correct its address.');
      const bytes = readUserFile(join(root, file), file, MAX_PICTURE_BYTES);
      read.pictures[node.url] = pictureOf(file, `${chapter.path}picture-${i}`, bytes);
    });
  }
  return { ...read, tree };
}

/** The works that a filing and its attached chapters may cite: the report's, and its own. Throws `InputError`. */
export function filingReferences(chapters: Chapter[], { root, files }: Sources, warnings: Problem[]): Reference[] {
  const readOwn = <T>(ending: string, parse: (text: string, file: string) => T, maxBytes?: number): T[] => {
    const file = besideFiling(chapters[0].file, ending);
    return existsSync(join(root, file)) ? [parse(readTextFile(join(root, file), file, maxBytes), file)] : [];
  };
  const { listed, libraries } = readWorks(Object.keys(files), (file, parse) => parse(files[file], file));
  const own = readOwn('references.yaml', readReferences).flat();
  const problems: Problem[] = own
    .filter(({ reference }) => listed.some((other) => other.reference.id === reference.id))
    .map(({ place, reference: { id } }) => ({
      place,
      key: id,
      cause: 'The report has a work with this id.',
      fix: 'Remove this one, or rename it.',
    }));
  const works = {
    listed: [...listed, ...own],
    libraries: [...libraries, ...readOwn('bib', readBibtex, MAX_LIBRARY_BYTES)],
  };
  const references = worksWithIds(works, citedIds(root, chapters, works), { problems, warnings });
  if (problems.length > 0) throw new InputError(problems);
  return own.length > 0 ? inOrder(references) : references;
}
