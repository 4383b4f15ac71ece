import { quoted, type Problem } from '../../support/errors.ts';
import type { Reference } from '../../prose/back-matter.ts';
import { isComponent } from '../../prose/branches.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { attributesOf, descendants } from '../../prose/syntax.ts';

/** A .bib file and its works. */
export interface Library {
  file: string;
  text: string;
  works: Reference[];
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
  listed: Reference[],
  libraries: Library[],
  chapters: Chapter[],
  problems: Problem[],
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
