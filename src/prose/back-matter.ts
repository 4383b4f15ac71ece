import { Field } from '../yaml/field.ts';

/** A work that the text cites. */
export interface Reference {
  id: string;
  by: string;
  year?: string;
  text: string;
  doi?: string;
}

/** An entry in the glossary. */
export interface Term {
  id: string;
  term: string;
  meaning: string;
}

function readEntries<Entry>(text: string, file: string, read: (id: string, field: Field) => Entry): Entry[] {
  const root = Field.open(text, file);
  const entries = root.entries().map(([id, field]) => {
    if (!/^[\w-]+$/.test(id)) field.refuse('This cannot be an id.', 'Use letters, digits, _ and -.');
    return read(id, field);
  });
  root.finish();
  return entries;
}

/** Reads the references, in the order of the file. */
export function readReferences(text: string, file: string): Reference[] {
  return readEntries(text, file, (id, field) => {
    const { by, year, text, doi } = field.block(['by', 'year', 'text', 'doi']);
    return { id, by: by.text(), year: year.optionalText(), text: text.text(2000), doi: doi.optionalText() };
  });
}

/** Reads the glossary, and puts it in alphabetical order. */
export function readGlossary(text: string, file: string): Term[] {
  const terms = readEntries(text, file, (id, field) => {
    const { term, meaning } = field.block(['term', 'meaning']);
    return { id, term: term.text(), meaning: meaning.text(2000) };
  });
  return terms.sort((one, other) => (one.term.toLowerCase() < other.term.toLowerCase() ? -1 : 1));
}
