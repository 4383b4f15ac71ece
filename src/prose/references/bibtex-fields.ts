// Which field of a .bib entry is printed as what. A field that is not read here is neither printed nor published.
import { InputError, type Problem } from '../../support/errors.ts';
import { decodeDate, decodeNames, decodeText } from './latex.ts';
import { isBareCitation, isLegal } from './legal.ts';
import { joined, type Name, type Work } from './work.ts';

/** BibTeX's and BibLaTeX's types, by the CSL type that is printed as they should be. Any other is a "document". */
const TYPES = {
  'article-journal': ['article'],
  book: ['book', 'mvbook', 'collection', 'mvcollection', 'proceedings', 'mvproceedings', 'reference', 'periodical'],
  chapter: ['inbook', 'incollection', 'inreference', 'bookinbook', 'inproceedings', 'conference'],
  report: ['report', 'techreport', 'manual'],
  thesis: ['thesis', 'phdthesis', 'mastersthesis'],
  legal_case: ['jurisdiction'],
  legislation: ['legislation'],
  treaty: ['legal'],
};

/** The words for the keys that stand for a kind of work, or for its state. */
const KEY_WORDS = new Map([
  ['techreport', 'Technical Report'],
  ['resreport', 'Research Report'],
  ['phdthesis', 'PhD thesis'],
  ['mastersthesis', 'Master’s thesis'],
  ['mathesis', 'Master’s thesis'],
  ['bathesis', 'Bachelor’s thesis'],
  ['unpublished', 'unpublished'],
  ['inpress', 'in press'],
  ['inpreparation', 'in preparation'],
  ['arxiv', 'arXiv'],
]);

const spelled = (key?: string): string | undefined => key && (KEY_WORDS.get(key.toLowerCase()) ?? key);

/** Decodes an entry's fields, and keeps count of those that were asked for. */
class FieldReader {
  readonly printed = new Set<string>();
  readonly unknownCommands = new Set<string>();
  private readonly fields: Record<string, string>;
  private readonly where: Pick<Problem, 'place' | 'key'>;

  constructor(fields: Record<string, string>, where: Pick<Problem, 'place' | 'key'>) {
    this.fields = fields;
    this.where = where;
  }

  /** Fields that say the same kind of thing, as one text. */
  text(...names: string[]): string | undefined {
    const text = joined(names.map((name) => this.take(name, decodeText)));
    for (const command of text?.match(/\\[a-z]+/gi) ?? []) this.unknownCommands.add(command);
    return text;
  }

  names(name: string): Name[] | undefined {
    return this.take(name, decodeNames);
  }

  /** An address or an identifier, in which LaTeX's characters stand for themselves. */
  verbatim(name: string): string | undefined {
    return this.take(name, (value) => value.replace(/^\\url\s*/, '').replace(/\\(?=[_%&#$~])|[{}]/g, ''));
  }

  date(): Work['issued'] {
    const names = this.fields.date ? ['date'] : this.fields.year ? ['year', 'month', 'day'] : [];
    const parts = names.flatMap((name) => (this.fields[name] ? [[name, this.text(name) ?? '']] : []));
    return decodeDate(Object.fromEntries(parts));
  }

  /** The note, if it is a citation and nothing more. */
  citationInNote(): string | undefined {
    try {
      return isBareCitation(decodeText(this.fields.note ?? '')) ? this.text('note') : undefined;
    } catch {
      // A note that is not even LaTeX is no citation.
      return undefined;
    }
  }

  private take<T>(name: string, decode: (value: string) => T): T | undefined {
    if (!this.fields[name]) return undefined;
    this.printed.add(name);
    try {
      return decode(this.fields[name]);
    } catch {
      const fix = 'Pair its braces, put braces after a command such as \\emph, and put "and" between names.';
      throw new InputError({ ...this.where, cause: `Its ${name} cannot be read as LaTeX.`, fix });
    }
  }
}

/** The work that an entry describes, with the fields that it was made from. Throws `InputError`. */
export function workOf(
  entryType: string,
  fields: Record<string, string>,
  where: Pick<Problem, 'place' | 'key'>,
): { work: Work; printed: Set<string>; unknownCommands: string[] } {
  const read = new FieldReader(fields, where);
  const type = Object.entries(TYPES).find(([, own]) => own.includes(entryType))?.[0] ?? 'document';
  const numberIsIssue = type === 'article-journal' || (type === 'chapter' && fields.volume && !fields.series);
  const publishedAtUrl = !fields.url && /^(\\url\s*\{)?https?:\S*$/.test(fields.howpublished ?? '');
  const eprint = read.verbatim('eprint');
  const container = read.text('journaltitle', 'journal', 'booktitle', 'maintitle', 'reporter');
  const work: Work = {
    type,
    author: read.names('author'),
    editor: read.names('editor'),
    translator: read.names('translator'),
    'container-author': read.names('bookauthor'),
    title: joined([read.text('title'), read.text('subtitle', 'titleaddon')], ': '),
    'container-title': joined([container, read.text('journalsubtitle', 'booksubtitle')], ': '),
    'collection-title': read.text('series'),
    'event-title': read.text('eventtitle'),
    volume: read.text('volume'),
    issue: numberIsIssue ? read.text('number', 'issue') : read.text('issue'),
    number: numberIsIssue ? read.text('eid', 'articleno') : read.text('number', 'docket', 'eid', 'articleno'),
    page: read.text('pages'),
    section: read.text('section'),
    'chapter-number': read.text('chapter'),
    edition: read.text('edition'),
    version: read.text('version'),
    genre: spelled(read.text('type')) ?? KEY_WORDS.get(entryType),
    authority: read.text('court'),
    publisher: read.text('institution', 'school', 'organization', 'publisher', publishedAtUrl ? '' : 'howpublished'),
    'publisher-place': read.text('location', 'address', 'venue'),
    references: joined([
      read.citationInNote(),
      eprint && joined([spelled(read.text('eprinttype', 'archiveprefix')), eprint], ':'),
      read.text('addendum'),
    ]),
    status: spelled(read.text('pubstate')),
    issued: read.date(),
    ISBN: read.text('isbn'),
    DOI: read.verbatim('doi'),
    URL: read.verbatim(publishedAtUrl ? 'howpublished' : 'url'),
  };
  work['title-short'] = read.text('shortauthor') ?? (isLegal(work) ? read.text('shorttitle') : undefined);
  return { work, printed: read.printed, unknownCommands: [...read.unknownCommands] };
}
