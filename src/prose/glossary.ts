import { readEntries } from './entries.ts';

/** An entry in the glossary. */
export interface GlossaryEntry {
  id: string;
  term: string;
  meaning: string;
}

/** Reads the glossary, and puts it in alphabetical order. */
export function readGlossary(text: string, file: string): GlossaryEntry[] {
  const terms = readEntries(text, file, (id, field) => {
    const { term, meaning } = field.block(['term', 'meaning']);
    return { id, term: term.text(), meaning: meaning.text(2000) };
  });
  return terms.sort((one, other) => (one.term.toLowerCase() < other.term.toLowerCase() ? -1 : 1));
}
