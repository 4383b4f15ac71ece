// Reads reference files from memory, with no report folder around them.
import { publicLibraries, readWorks, worksWithIds } from '../../src/folder/reading/references.ts';
import { wordsMarkup } from '../../src/site/components/prose-markup.ts';

/** The references of some files, by their paths, when the given ids are cited: by default, all. */
export function listFrom(files, cited) {
  const works = readWorks(Object.keys(files), (file, parse) => parse(files[file], file));
  const ids = cited ?? works.libraries.flatMap(({ entries }) => entries.map(({ id }) => id));
  const findings = { problems: [], warnings: [] };
  const references = worksWithIds(works, ids, findings);
  const entries = Object.fromEntries(references.map(({ id, words }) => [id, wordsMarkup(words.text).source]));
  return { ...findings, references, entries, published: () => publicLibraries(works, ids) };
}

/** The same of one .bib file. */
export const fromBib = (text, cited) => listFrom({ 'content/a.bib': text }, cited);

/** The same of content/references.json. */
export const fromCsl = (items, cited) => listFrom({ 'content/references.json': JSON.stringify(items, null, 1) }, cited);
