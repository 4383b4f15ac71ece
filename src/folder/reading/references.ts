import { attempt, quoted, type Problem } from '../../support/errors.ts';
import { readBibtex } from '../../prose/references/bibtex.ts';
import { readCslJson } from '../../prose/references/csl-json.ts';
import { duplicateWarnings, type Listing } from '../../prose/references/duplicates.ts';
import { formatWork } from '../../prose/references/format.ts';
import { readReferences, type Reference } from '../../prose/references/reference.ts';
import type { Library } from '../../prose/references/work.ts';
import { isComponent } from '../../prose/branches.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { attributesOf, descendants, isCode } from '../../prose/syntax.ts';
import { writtenAs } from '../../prose/tidy.ts';
import { usedFiles } from './used-files.ts';
import { remembering } from './remembering.ts';

/** All that a folder's text could cite. */
export interface Works {
  /** The works of references.yaml. */
  listed: Listing[];
  libraries: Library[];
}

/** Reads and parses one file of a report folder, and files its problems. */
export type ReadFile = <T>(file: string, parse: (text: string, file: string) => T, maxBytes?: number) => T;

/** Where mistakes are filed. */
interface Findings {
  problems: Problem[];
  warnings: Problem[];
}

const REFERENCES_FILE = 'content/references.yaml';
const CSL_FILE = /^content\/references\.json$/i;
/** The size of a whole library, with its abstracts. */
export const MAX_LIBRARY_BYTES = 20e6;

const parseLibrary = remembering((text, file) => (CSL_FILE.test(file) ? readCslJson : readBibtex)(text, file));

/** Whether a file of a report folder is a reference manager's export. Any other .json file is the report's own data. */
export function isLibrary(file: string): boolean {
  return CSL_FILE.test(file) || /^content\/[^/]+\.bib$/i.test(file);
}

/** Reads the references among the files of content/. */
export function readWorks(content: string[], read: ReadFile): Works {
  const libraries = content.filter(isLibrary).map((file) => read(file, parseLibrary, MAX_LIBRARY_BYTES));
  const listed =
    libraries.length > 0 && !content.includes(REFERENCES_FILE) ? [] : read(REFERENCES_FILE, readReferences);
  return { listed, libraries };
}

/** The `<Cite>` tags in the parts and components that a chapter imports. */
function importedCites(root: string, { file }: Chapter): string[] {
  return Object.entries(usedFiles(root, [file])).flatMap(([path, text]) =>
    path !== file && typeof text === 'string' ? (text.match(/<Cite\s[^>]*>/g) ?? []) : [],
  );
}

/** The ids that the chapters cite. Where code makes a `<Cite>`, any work that the chapter's code names counts as cited. */
export function citedIds(root: string, chapters: Chapter[], { libraries }: Works): string[] {
  return chapters.flatMap((chapter) => {
    const { tree, mdx } = chapter;
    const nodes = descendants(tree);
    const written = nodes.flatMap(
      (node) => (isComponent(node, 'Cite') && String(attributesOf(node).id ?? '').match(/[^\s,]+/g)) || [],
    );
    const code = nodes
      .filter(isCode)
      .map((node) => writtenAs(node, mdx).replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*/g, ''))
      .concat(nodes.some(({ type }) => type === 'mdxjsEsm') ? importedCites(root, chapter) : [])
      .join('\n');
    const words = new Set(code.includes('<Cite') ? code.split(/[\s,'"`]+/) : []);
    return [
      ...written,
      ...libraries.flatMap(({ entries }) => entries.map(({ id }) => id)).filter((id) => words.has(id)),
    ];
  });
}

/** Works in alphabetical order. Those that would be cited alike get the years 2024a, 2024b. */
export function inOrder(unordered: Reference[]): Reference[] {
  const key = ({ by, year, text }: Reference): string => `${by} ${year} ${text}`.normalize('NFD').toLowerCase();
  const works = unordered.toSorted((one, other) => (key(one) < key(other) ? -1 : 1));
  return works.map((work) => {
    const alike = works.filter(({ by, year, legalCite }) => by === work.by && year === work.year && !legalCite);
    if (alike.length < 2 || !work.year || work.legalCite) return work;
    return { ...work, year: work.year + String.fromCharCode(97 + (alike.indexOf(work) % 26)) };
  });
}

/** The list of references: the works of references.yaml, and those of the libraries that have one of the ids. */
export function worksWithIds(
  { listed, libraries }: Works,
  ids: string[],
  { problems, warnings }: Findings,
): Reference[] {
  const cited = new Set(ids);
  const entries = libraries.flatMap((library) => library.entries);
  const listings = [...listed];
  for (const entry of entries.filter(({ id }) => cited.has(id))) {
    const { id, place } = entry;
    if (listings.some(({ reference }) => reference.id === id))
      problems.push({ place, cause: `Two works have the id ${quoted(id)}.`, fix: 'Keep one, or rename one.' });
    const read = attempt(problems, { place }, entry.read);
    if (!read) continue;
    warnings.push(...read.warnings);
    if (!read.work.title) warnings.push({ place, key: id, cause: 'This work has no title.', fix: 'Give it one.' });
    listings.push({ reference: formatWork(id, read.work), place, work: read.work });
  }
  warnings.push(...duplicateWarnings(listings));
  const works = listings.map(({ reference }) => reference);
  const allFound = ids.every((id) => works.some((work) => work.id === id));
  (allFound ? warnings : problems).push(...libraries.flatMap(({ unreadable }) => unreadable ?? []));
  if (allFound) return works.length === listed.length ? works : inOrder(works);
  // Proofreading is about to refuse a citation, and should be able to suggest any work in its place.
  const uncited = entries.filter(({ id }) => !cited.has(id));
  return [...works, ...uncited.map(({ id }) => ({ id, by: id, text: '', words: { by: [], text: [] } }))];
}

/**
 * What may be published of each library, by its path: the works with the given ids, and of those only the fields that
 * are printed. Reading these texts gives the same references, and the same public texts.
 */
export function publicLibraries({ libraries }: Works, ids: string[]): Record<string, string> {
  const cited = new Set(ids);
  return Object.fromEntries(
    libraries
      .filter(({ unreadable }) => !unreadable)
      .map(({ file, entries, write }) => [
        file,
        write(entries.filter(({ id }) => cited.has(id)).map((entry) => entry.read().publicText)),
      ]),
  );
}
