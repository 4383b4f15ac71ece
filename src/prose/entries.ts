import { BadValue, quoted, suggest } from '../support/errors.ts';
import { Field } from '../support/yaml/field.ts';

/** Reads a YAML file of entries by their ids, such as the glossary. */
export function readEntries<Entry>(text: string, file: string, read: (id: string, field: Field) => Entry): Entry[] {
  const root = Field.open(text, file);
  // A file with nothing in it, or only comments.
  if (root.tree?.kind === 'text' && !root.tree.text) return [];
  const entries = root.entries().map(([id, field]) => {
    if (!/^[\w-]+$/.test(id)) field.refuse('This cannot be an id.', 'Use letters, digits, _ and -.');
    return read(id, field);
  });
  root.finish();
  return entries;
}

/** The entry with an id. Throws `BadValue` if there is none. */
export function findEntry<Entry extends { id: string }>(entries: Entry[], id: string, file: string): Entry {
  const found = entries.find((candidate) => candidate.id === id);
  if (found) return found;
  throw new BadValue(
    `There is no ${quoted(id)} in content/${file}.`,
    suggest(
      id,
      entries.map((known) => known.id),
    ),
  );
}
