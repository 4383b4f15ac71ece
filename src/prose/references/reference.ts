import { BadValue, InputError, quoted } from '../../support/errors.ts';
import type { Inline } from '../document.ts';
import { readEntries } from '../entries.ts';
import { textIn } from '../flow.ts';
import { readAsterisks } from './rich-text.ts';
import { lineAt } from './work.ts';

/** A work that the text cites. */
export interface Reference {
  id: string;
  /** Its short form, less the year, as plain text. */
  by: string;
  year?: string;
  /** Its entry in the list, as plain text. */
  text: string;
  /** The same two with their italics. */
  words: { by: Inline[]; text: Inline[] };
  /** For a case, an order or a statute: its docket and reporter, which the text cites too. */
  legalCite?: string;
  doi?: string;
  url?: string;
}

/** A short form and an entry, both with their italics and as plain text. */
export function wording(by: Inline[], text: Inline[]): Pick<Reference, 'by' | 'text' | 'words'> {
  return { by: textIn(by), text: textIn(text), words: { by, text } };
}

/** A DOI without the address or the "doi:" that it is often copied with. */
export function bareDoi(text: string): string {
  const [, inAddress] = /^(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/(.*)/i.exec(text) ?? [];
  return inAddress?.replace(/%[2-7][\da-f]/gi, decodeURIComponent) ?? text.replace(/^doi:?\s*/i, '');
}

const webAddress = (text: string): string | undefined =>
  /^https?:\/\//i.test(text) ? URL.parse(text)?.href : undefined;

function parseUrl(text: string): string {
  if (webAddress(text)) return text;
  throw new BadValue(`${quoted(text)} is not a web address.`, 'Write it in full, as in https://example.org/paper.pdf');
}

/** What follows a work in the list: its DOI and its address, each with where it leads, if anywhere. */
export function linksOf({ doi, url }: Reference): { text: string; href?: string }[] {
  const resolver = doi?.startsWith('10.') && `https://doi.org/${doi.split('/').map(encodeURIComponent).join('/')}`;
  return [
    ...(doi ? [resolver ? { text: `doi:${doi}`, href: resolver } : { text: doi, href: webAddress(doi) }] : []),
    ...(url && !(doi && bareDoi(url) === doi) ? [{ text: url, href: webAddress(url) }] : []),
  ];
}

/** YAML takes a value that starts with an asterisk for an alias, and its own message would not help. */
function expectQuotedItalics(text: string, file: string): void {
  const problems = [...text.matchAll(/(?<=^ *|^[\w-]+: *\{(?:[^"'#\n]*,)? *)(by|text): +(\*[^*#\n]+\*)/gm)].map(
    ({ 1: key, 2: italics, index }) => ({
      place: `${file}:${lineAt(text, index)}`,
      key,
      cause: 'In YAML, a value cannot start with an asterisk.',
      fix: `Put quotes around the whole value, as in ${key}: "${italics}…"`,
    }),
  );
  if (problems.length > 0) throw new InputError(problems);
}

/** Reads references.yaml: each work with its file and line, in the order of the file. */
export function readReferences(text: string, file: string): { reference: Reference; place: string }[] {
  expectQuotedItalics(text, file);
  return readEntries(text, file, (id, field) => {
    const { by, year, text, doi, url } = field.block(['by', 'year', 'text', 'doi', 'url']);
    const reference = {
      id,
      ...wording(readAsterisks(by.text()), readAsterisks(text.text(2000))),
      year: year.optionalText(),
      doi: doi.optionalText() && bareDoi(doi.text(2000)),
      url: url.optionalText() && url.parse(parseUrl, 'https://example.org/paper.pdf'),
    };
    return { reference, place: field.place };
  });
}
