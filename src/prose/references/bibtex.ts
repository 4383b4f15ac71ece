// A .bib file, as BibTeX or BibLaTeX.
import { InputError, messageOf, quoted, type Problem } from '../../support/errors.ts';
import { workOf } from './bibtex-fields.ts';
import { parseEntries, type BibEntry } from './latex.ts';
import { unprintedWarnings } from './unprinted.ts';
import { linesBy, type Library, type ReadEntry } from './work.ts';

type Fields = Record<string, string>;

// What a part has in common with the book that it names in `crossref`. A book's DOI, pages and note are its own.
const INHERITED = `author editor bookauthor translator booktitle booksubtitle journal journaltitle eventtitle series
  volume edition publisher institution organization location address isbn`.split(/\s+/);
const DATE_FIELDS = ['date', 'year', 'month', 'day'];
// How far an entry is searched for a @string that is not defined.
const MAX_ENTRY_LINES = 200;

/** A value on one line, without any lines of it that are comments. */
const oneLine = (value: string): string =>
  value
    .replace(/\n\s*%.*/g, '')
    .replace(/\s+/g, ' ')
    .trim();

function ownFields({ properties }: BibEntry): Fields {
  const values = Object.entries(properties).map(([name, value]) => [name, oneLine(String(value))]);
  return Object.fromEntries(values.filter(([, value]) => value));
}

/** An entry's fields with those that it inherits. `crossref` is left only if it leads nowhere. */
function withInherited(entry: BibEntry, others: BibEntry[]): Fields {
  const { crossref, ...own } = ownFields(entry);
  const rest = others.filter((other) => other !== entry);
  const parent = crossref && rest.find(({ label }) => label.toLowerCase() === crossref.toLowerCase());
  if (!parent) return ownFields(entry);
  const whole = withInherited(parent, rest);
  const titles =
    parent.type === 'periodical'
      ? { journaltitle: whole.title, number: whole.number }
      : { booktitle: whole.title, booksubtitle: whole.subtitle };
  const shared = [...INHERITED, ...(own.date || own.year ? [] : DATE_FIELDS)].map((name) => [name, whole[name]]);
  return Object.fromEntries(
    [...Object.entries(titles), ...shared, ...Object.entries(own)].filter(([, value]) => value),
  );
}

function readEntry(entry: BibEntry, entries: BibEntry[], source: string, place: string): ReadEntry {
  const where = { place, key: entry.label };
  const { crossref, ...fields } = withInherited(entry, entries);
  const { work, printed, unknownCommands } = workOf(entry.type, fields, where);
  const unprinted = Object.entries(fields).filter(([name]) => !printed.has(name) && name in entry.properties);
  const undefinedStrings = [...source.toLowerCase().matchAll(/,\s*([\w-]+)\s*=\s*[a-z]/g)]
    .map(([, name]) => name)
    .filter((name) => entry.properties[name] === '');
  const warnings: Problem[] = [
    ...unprintedWarnings(unprinted, where, 'addendum'),
    ...(crossref ? [crossref] : []).map((id) => ({
      ...where,
      cause: `Its crossref, ${quoted(id)}, is not in this file, so the book that it is part of cannot be printed.`,
      fix: 'Add that entry, or give this one a booktitle.',
    })),
    ...undefinedStrings.map((name) => ({
      ...where,
      cause: `Its ${name} is not printed, since no @string defines the word that it is set to.`,
      fix: 'Put the value in braces, or add the @string above this entry.',
    })),
    ...unknownCommands.map((command) => ({
      ...where,
      cause: `The LaTeX command ${command} is unknown, and prints as it is typed.`,
      fix: 'Type the words or the character that it stands for.',
    })),
  ];
  const lines = [...printed].sort().map((name) => `  ${name} = {${fields[name]}},\n`);
  return { work, warnings, publicText: `@${entry.type}{${entry.label},\n${lines.join('')}}\n` };
}

function parseFile(text: string, file: string): BibEntry[] {
  try {
    return parseEntries(text);
  } catch (error) {
    const [, cause, line = text.trimEnd().split('\n').length] =
      /^(.*?)(?: at line (\d+).*)?$/m.exec(messageOf(error)) ?? [];
    throw new InputError({
      place: `${file}:${line}`,
      cause: `This is not valid BibTeX: ${cause}.`,
      fix: 'Close every brace, and put a comma after every field; or export the file again.',
    });
  }
}

/** Reads a .bib file. Throws `InputError`. */
export function readBibtex(text: string, file: string): Library {
  const parsed = parseFile(text, file);
  const starts = linesBy(text, /@\s*\w+\s*[{(]\s*([^,\s]+)\s*,/g);
  const lines = text.split('\n');
  const entries = parsed.map((entry) => {
    const line = starts.get(entry.label)?.shift() ?? 1;
    const place = `${file}:${line}`;
    const source = (): string =>
      lines
        .slice(line - 1, line + MAX_ENTRY_LINES)
        .join('\n')
        .split(/\n\s*@/, 1)[0];
    return { id: entry.label, place, read: () => readEntry(entry, parsed, source(), place) };
  });
  return { file, entries, write: (texts) => texts.join('\n') };
}
