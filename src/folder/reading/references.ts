import { quoted, type Problem } from '../../support/errors.ts';
import { readBibtex } from '../../prose/references/bibtex.ts';
import { readReferences, type Reference } from '../../prose/references/reference.ts';
import { isComponent } from '../../prose/branches.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { attributesOf, descendants } from '../../prose/syntax.ts';
import { remembering } from './remembering.ts';

/** A .bib file and its works. */
export interface Library {
  file: string;
  text: string;
  works: Reference[];
}

/** All that a folder's text could cite. */
export interface Works {
  listed: Reference[];
  libraries: Library[];
}

/** Reads and parses one file of a report folder, and files its problems. */
export type ReadFile = <T>(file: string, parse: (text: string, file: string) => T, maxBytes?: number) => T;

const REFERENCES_FILE = 'content/references.yaml';
// A whole library, with its abstracts.
const MAX_BIB_BYTES = 20e6;

const parseBibtex = remembering(readBibtex);

/** Reads the references among the files of content/. */
export function readWorks(content: string[], read: ReadFile): Works {
  const libraries = content
    .filter((file) => /^content\/[^/]+\.bib$/i.test(file))
    .map((file) => read(file, (own) => ({ file, text: own, works: parseBibtex(own, file) }), MAX_BIB_BYTES));
  const listed =
    libraries.length > 0 && !content.includes(REFERENCES_FILE) ? [] : read(REFERENCES_FILE, readReferences);
  return { listed, libraries };
}

/** Gives works that would be cited alike the years 2024a, 2024b. */
function toldApart(works: Reference[]): Reference[] {
  return works.map((work) => {
    const alike = works.filter(({ by, year }) => by === work.by && year === work.year);
    if (alike.length === 1 || !work.year) return work;
    return { ...work, year: work.year + String.fromCharCode(97 + (alike.indexOf(work) % 26)) };
  });
}

/** The works of references.yaml with those of the .bib files that the text cites, which puts all in alphabetical order. */
export function citedWorks(
  { listed, libraries }: Works,
  chapters: Chapter[],
  { problems }: { problems: Problem[]; warnings: Problem[] },
): Reference[] {
  const cited = new Set(
    chapters
      .flatMap(({ tree }) => descendants(tree).filter((node) => isComponent(node, 'Cite')))
      .flatMap((cite) => String(attributesOf(cite).id).match(/[^\s,]+/g) ?? []),
  );
  const works = [...listed];
  for (const { file, text, works: own } of libraries) {
    for (const work of own.filter(({ id }) => cited.has(id))) {
      const place = `${file}:${text.slice(0, Math.max(0, text.lastIndexOf(`${work.id},`))).split('\n').length}`;
      if (works.some(({ id }) => id === work.id))
        problems.push({ place, cause: `Two works have the id ${quoted(work.id)}.`, fix: 'Keep one, or rename one.' });
      works.push(work);
    }
  }
  // Proofreading is about to refuse a citation, and should be able to suggest any work in its place.
  if ([...cited].some((id) => !works.some((work) => work.id === id)))
    return [...listed, ...libraries.flatMap((library) => library.works)];
  if (works.length === listed.length) return listed;
  const key = ({ by, year, text }: Reference): string => `${by} ${year} ${text}`.normalize('NFD').toLowerCase();
  return toldApart(works.sort((one, other) => (key(one) < key(other) ? -1 : 1)));
}
