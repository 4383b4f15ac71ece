// BibTeX's syntax and the LaTeX within its fields, as citation-js reads them.
import { createRequire } from 'node:module';
import { cleanText } from './rich-text.ts';
import { NAME_PARTS, type Name, type WorkDate } from './work.ts';

/** An entry as it is written, with each @string filled in. */
export interface BibEntry {
  type: string;
  label: string;
  properties: Record<string, string | number>;
}

// A pair of dollar signs is math only if it holds a command, a script or one short symbol. Any other is money.
const ESCAPE_MATH_OR_DOLLAR = /\\.|\$(?!\s)(?:[^$]*[\\^_=][^$]*|[\w+-]{1,5})(?<![\s\\])\$(?!\d)|\$/g;

// Commands that the parser lacks, though a legal citation or an ordinary export has them.
const COMMANDS = {
  P: '¶',
  S: '§',
  ',': '\u00a0',
  '': ' ',
  '-': '',
  '/': '',
  '@': '',
  relax: '',
  mbox: '',
  protect: '',
};

/** The parser is slow to load, so only a report that has a .bib file pays for it. */
function parse<T>(input: unknown, type: string): T[] {
  const require = createRequire(import.meta.url);
  const { plugins } = require('@citation-js/core');
  require('@citation-js/plugin-bibtex');
  Object.assign(plugins.config.get('@bibtex').constants.commands, COMMANDS);
  // With its type given, nothing in the file is taken for an address to fetch.
  return plugins.input.data(input, type);
}

/** The entries of a .bib file. Throws the parser's own error. */
export function parseEntries(text: string): BibEntry[] {
  // The parser would take an @ in a comment for the start of an entry.
  return parse(
    text.replace(/^[ \t]*%.*/gm, (comment) => comment.replaceAll('@', '')),
    '@biblatex/text',
  );
}

// The plugin's own mapping to CSL depends on an entry's type, and drops a case's reporter and docket. So each value is
// decoded alone, as a field that every type has.
function decode(properties: Record<string, string>): { title?: string; author?: Name[]; issued?: WorkDate } {
  return parse<object>([{ type: 'misc', label: 'entry', properties }], '@biblatex/entries+list')[0];
}

/** LaTeX as its writer meant it: money keeps its dollar signs, and ¶ and § the space after them. */
function asMeant(latex: string): string {
  return latex
    .replace(ESCAPE_MATH_OR_DOLLAR, (found) => (found === '$' ? '\\$' : found))
    .replace(/\\[PS](?= )/g, '$&{}');
}

/** A field as text. */
export function decodeText(latex: string): string {
  return cleanText(decode({ title: asMeant(latex) }).title ?? '');
}

/** A field as names. */
export function decodeNames(latex: string): Name[] {
  return (decode({ author: asMeant(latex) }).author ?? []).map((name) => {
    const parts = NAME_PARTS.flatMap((part) => (name[part] ? [[part, cleanText(name[part])]] : []));
    return parts.length === 1 ? { literal: parts[0][1] } : Object.fromEntries(parts);
  });
}

/** A `date`, or a `year` with any `month` and `day`. */
export function decodeDate(fields: Record<string, string>): WorkDate | undefined {
  const { date, year } = fields;
  const written = decodeText(date ?? year ?? '');
  if (!written) return undefined;
  if (!/^\d{4}(-\d\d?){0,2}(\/\d{4}(-\d\d?){0,2}|T.*)?$/.test(written)) return { literal: written };
  return decode(fields).issued;
}
