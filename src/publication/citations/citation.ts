import { dateParts } from '../../support/dates.ts';
import { addressOf, type Author, type ReportMetadata } from './metadata.ts';

/** An exhibit, or one number in it. */
export interface Citable {
  /** "Table 3: Its title", and for a number its row, column and value. */
  name: string;
  /** Its address below the base path. */
  path: string;
}

const BLUEBOOK_MONTHS: Record<string, string> = { May: 'May', June: 'June', July: 'July', September: 'Sept.' };
const TEX: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '−': '$-$',
  '\u00a0': '~',
  σ: '$\\sigma$',
  θ: '$\\theta$',
  κ: '$\\kappa$',
  μ: '$\\mu$',
  γ: '$\\gamma$',
  β: '$\\beta$',
  '₀': '$_0$',
  '₁': '$_1$',
};

function tex(text: string): string {
  return [...text].map((character) => TEX[character] ?? character.replace(/[#$%&_]/, '\\$&')).join('');
}

/** A person's name in three parts. The surname starts at a particle such as "van", or else is the last word. */
function nameParts(name: string): { given: string[]; surname: string; suffix?: string } {
  const [, rest, suffix] = /^(.*?)(?:,? (Jr\.?|Sr\.?|II|III|IV))?$/.exec(name) ?? [];
  const words = rest.split(' ');
  const start = words.findIndex((word, i) => i === words.length - 1 || (i > 0 && /^\p{Ll}/u.test(word)));
  return { given: words.slice(0, start), surname: words.slice(start).join(' '), suffix };
}

function apaName({ name, organization }: Author): string {
  if (organization) return name;
  const { given, surname, suffix } = nameParts(name);
  const initials = given.map((word) => word.replace(/(\p{L})[\p{L}\p{M}'’]*\.?/gu, '$1.')).join(' ');
  return [surname, initials, suffix].filter(Boolean).join(', ');
}

function bibtexName({ name, organization }: Author): string {
  if (organization) return `{${tex(name)}}`;
  const { given, surname, suffix } = nameParts(name);
  return tex([surname, suffix, given.join(' ')].filter(Boolean).join(', '));
}

const joined = (names: string[], last: string): string =>
  [names.slice(0, -1).join(', '), names.at(-1)].filter(Boolean).join(last);

/** A citation in each style, by the style's name. */
export function citations(metadata: ReportMetadata, { name, path }: Citable): Record<string, string> {
  const { title, publisher, edition, fingerprint } = metadata;
  const own = metadata.authors ?? [];
  const authors = own.length > 0 ? own : [{ name: publisher, organization: true }];
  // With no authors, the publisher stands in their place and is not named twice.
  const house = own.length > 0 ? publisher : '';
  const { year, month, day } = dateParts(metadata.date);
  const url = addressOf(metadata, path);
  const version = edition ? `edition ${edition}` : `working draft, fingerprint ${fingerprint}`;
  const key = `capacity-report-${edition ?? fingerprint}-${path}`.replace(/[^\w.-]+/g, '-').replace(/-$/, '');
  const fields = {
    author: authors.map(bibtexName).join(' and '),
    title: `{${tex(name)}}`,
    howpublished: `${tex(title)}, ${tex(version)}`,
    ...(house && { organization: `{${tex(house)}}` }),
    year: `${year}`,
    date: metadata.date,
    url,
  };
  return {
    'Bluebook style': `${joined(
      authors.map((author) => author.name),
      ' & ',
    )}, ${house && `${house}, `}${name}, ${title}, ${version} (${BLUEBOOK_MONTHS[month] ?? `${month.slice(0, 3)}.`} ${day}, ${year}), ${url}.`,
    APA: `${joined(authors.map(apaName), ', & ').replace(/\.$/, '')}. (${year}, ${month} ${day}). ${name}. In ${title} (${version}). ${house && `${house.replace(/\.$/, '')}. `}${url}`,
    BibTeX: `@misc{${key},\n${Object.entries(fields)
      .map(([field, value]) => `  ${field} = {${value}}`)
      .join(',\n')}\n}`,
  };
}

/** What a reader must know before citing: that the link is permanent, or that it is not. */
export function citationNotice({ edition, fingerprint }: ReportMetadata): string {
  return edition
    ? `This points at edition ${edition}, which is frozen and will not change.`
    : `This is a working draft, fingerprint ${fingerprint}. It matches no edition, so the numbers at this address may change.`;
}
