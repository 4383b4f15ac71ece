import { createRequire } from 'node:module';
import { InputError, messageOf } from '../../support/errors.ts';
import { formatList } from '../../support/format.ts';
import { bareDoi, type Reference } from './reference.ts';

interface Name {
  given?: string;
  family?: string;
  literal?: string;
  suffix?: string;
  'non-dropping-particle'?: string;
}

/** An entry in CSL-JSON, which is what citation-js gives. */
interface Work {
  id: string;
  type?: string;
  author?: Name[];
  editor?: Name[];
  issued?: { 'date-parts'?: number[][]; literal?: string };
  [field: string]: unknown;
}

// CSL marks italics and the like with a few tags, which a list of plain text has no use for.
const plain = (value: unknown): string =>
  String(value ?? '')
    .replace(/<\/?(i|b|sub|sup|span)\b[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
const surname = (name: Name): string =>
  plain(name.literal ?? `${name['non-dropping-particle'] ?? ''} ${name.family ?? name.given}`);
const fullName = (name: Name): string => plain(`${name.given ?? ''} ${surname(name)} ${name.suffix ?? ''}`);

function listed(names: string[]): string {
  if (names.at(-1) === 'others') return `${names.slice(0, -1).join(', ')} et al.`;
  return formatList(names);
}

function referenceOf(work: Work): Reference {
  const field = (name: string): string => plain(work[name]);
  const names = work.author ?? work.editor ?? [];
  const year = plain(work.issued?.['date-parts']?.[0]?.[0] ?? work.issued?.literal) || undefined;
  const [title, pages, container] = [field('title'), field('page').replace(/-+/g, '–'), field('container-title')];
  const volume = field('volume') + (field('issue') && `(${field('issue')})`);
  const where = volume
    ? [plain(`${container} ${volume}`) + (pages && `:${pages}`)]
    : [container, pages && `${/[–,]/.test(pages) ? 'pp.' : 'p.'} ${pages}`];
  const edition = field('edition').replace(/^\d+$/, 'edition $&');
  const details = [...where, edition, plain(`${field('genre')} ${field('number')}`), field('publisher'), year].filter(
    Boolean,
  );
  const who = listed(names.map(fullName)) + (names.length > 0 && !work.author ? ', ed.' : '');
  const stop = /[.?!]$/.test(title) ? '' : details.length > 0 ? ',' : '.';
  const text = [
    who && `${who},`,
    title && `“${title}${stop}”`,
    details.length > 0 && `${details.join(', ').replace(/\.$/, '')}.`,
  ];
  const short = names.length > 3 ? `${surname(names[0])} et al.` : listed(names.map(surname));
  return {
    id: work.id,
    by: short || (work.type !== 'legal_case' && field('publisher')) || title || work.id,
    year,
    text: text.filter(Boolean).join(' '),
    doi: bareDoi(field('DOI')) || undefined,
    url: field('URL').replace(/\\(?=[_%&#])/g, '') || undefined,
  };
}

/** Reads a .bib file, as BibTeX or BibLaTeX. The parser is slow to load, so only a report that has one pays for it. */
export function readBibtex(text: string, file: string): Reference[] {
  const require = createRequire(import.meta.url);
  const { plugins } = require('@citation-js/core');
  require('@citation-js/plugin-bibtex');
  let works: Work[];
  try {
    // With its type forced, nothing in the file is taken for an address to fetch.
    works = plugins.input.chain(text.replace(/^%.*/gm, ''), { forceType: '@biblatex/text', generateGraph: false });
  } catch (error) {
    const [, cause, line = '1'] = /^(.*?)(?: at line (\d+).*)?$/m.exec(messageOf(error)) ?? [];
    throw new InputError({
      place: `${file}:${line}`,
      cause: `This is not valid BibTeX: ${cause}.`,
      fix: 'Close every brace, and put a comma after every field; or export the file again.',
    });
  }
  return works.map((work) => referenceOf({ ...work, id: String(work['citation-key'] ?? work.id) }));
}
