// A work of a .bib or CSL-JSON file, in the terms of the Citation Style Language (CSL). It holds only what is printed.
import type { Problem } from '../../support/errors.ts';

/** The CSL variables that are printed as text. `references` is whatever else belongs to the citation. */
export const TEXT_VARIABLES = [
  'title',
  'container-title',
  'collection-title',
  'collection-number',
  'event-title',
  'volume',
  'issue',
  'page',
  'section',
  'number',
  'chapter-number',
  'edition',
  'version',
  'genre',
  'authority',
  'publisher',
  'publisher-place',
  'references',
  'status',
  'ISBN',
  'DOI',
  'URL',
] as const;

/** The CSL variables that are printed as lists of names. */
export const NAME_VARIABLES = ['author', 'editor', 'translator', 'container-author'] as const;

/** The parts of a name. A body has only `literal`. */
export const NAME_PARTS = [
  'given',
  'dropping-particle',
  'non-dropping-particle',
  'family',
  'suffix',
  'literal',
] as const;

/** A person or a body. */
export type Name = Partial<Record<(typeof NAME_PARTS)[number], string>>;

/** A date as year, month and day, or two of them for a span; or else in words. */
export interface WorkDate {
  'date-parts'?: number[][];
  literal?: string;
}

/** A work. Its text may hold the tags <i>, <b>, <sub> and <sup>. */
export interface Work
  extends
    Partial<Record<(typeof TEXT_VARIABLES)[number], string>>,
    Partial<Record<(typeof NAME_VARIABLES)[number], Name[]>> {
  type: string;
  issued?: WorkDate;
  /** What the text cites it as, in place of its authors or its title. */
  'title-short'?: string;
}

/** What one entry of a library comes to. */
export interface ReadEntry {
  work: Work;
  /** The entry written again with only the fields that are printed. Reading it gives the same work. */
  publicText: string;
  warnings: Problem[];
}

/** An entry of a library. Only one that is cited is read in full, so the others cost little and cannot stop a build. */
export interface LibraryEntry {
  id: string;
  /** Its file and line. */
  place: string;
  /** Throws `InputError`. */
  read(): ReadEntry;
}

/** A .bib or CSL-JSON file. */
export interface Library {
  file: string;
  entries: LibraryEntry[];
  /** A file of this kind with the given public texts of entries. */
  write(entries: string[]): string;
  /** Why the file gave no entries, if it is no library at all. */
  unreadable?: Problem;
}

/** The values that are given, each once, as one text. */
export function joined(values: (string | undefined)[], separator = ', '): string | undefined {
  return [...new Set(values.filter(Boolean))].join(separator) || undefined;
}

/** The line of a text on which an offset falls. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(0, offset)).split('\n').length;
}

/** The lines on which a pattern matches, by its first group. The parsers keep no positions. */
export function linesBy(text: string, pattern: RegExp): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  let [offset, line] = [0, 1];
  for (const { 1: key, index } of text.matchAll(pattern)) {
    line += lineAt(text.slice(offset, index), Infinity) - 1;
    offset = index;
    lines.set(key, [...(lines.get(key) ?? []), line]);
  }
  return lines;
}
