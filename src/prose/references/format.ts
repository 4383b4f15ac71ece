// Words a library's work: in full by the CSL processor, and in short for the text.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { formatList } from '../../support/format.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import type { Inline } from '../document.ts';
import { text } from '../parts.ts';
import { isEnacted, isLegal, legalCite } from './legal.ts';
import { bareDoi, wording, type Reference } from './reference.ts';
import { italic, readProcessorHtml, withoutTags } from './rich-text.ts';
import { joined, NAME_VARIABLES, type Name, type Work } from './work.ts';

const STYLE = 'capacity-report';
const STYLE_FILE = join(PACKAGE_ROOT, 'src/prose/references/style.csl');

/** A work's entry as HTML. The processor is loaded on first use, so a report with no library does not wait for it. */
function runProcessor(item: Work): string {
  const require = createRequire(import.meta.url);
  const { plugins } = require('@citation-js/core');
  require('@citation-js/plugin-csl');
  const { styles } = plugins.config.get('@csl');
  if (!styles.has(STYLE)) styles.add(STYLE, readFileSync(STYLE_FILE, 'utf8'));
  const options = { style: STYLE, lang: 'en-US', format: 'html', asEntryArray: true };
  return plugins.output.format('bibliography', [{ ...item, id: 'work' }], options)[0]?.[1] ?? '';
}

/** A work as the style expects it. */
function itemOf(work: Work): Work {
  const { title, edition, genre, number, version, 'collection-title': series } = work;
  const item: Work = {
    ...work,
    // The processor would take the apostrophe of '90s for an opening quotation mark.
    title: title?.replace(/'(?=\d0s)/g, '’'),
    edition: edition?.replace(/^[a-z]+$/i, '$& ed.'),
    number: undefined,
    version: undefined,
  };
  // As a family name, a body is listed like anyone else. As a literal, it would get a comma before its "and".
  for (const role of NAME_VARIABLES)
    item[role] &&= item[role].map((name) => (name.literal ? { family: name.literal } : name));
  // The processor would make a range of the number 19-1234, so numbers and versions are given as parts of other text.
  const kind = (words?: string): string | undefined => joined([words, version && `version ${version}`]);
  if (isLegal(work)) {
    const inCite = { volume: undefined, page: undefined, section: undefined, references: undefined };
    const type = isEnacted(work) ? 'legislation' : 'legal_case';
    return { ...item, ...inCite, type, genre: kind(genre), 'container-title': legalCite(work) };
  }
  if (series && !genre) return { ...item, genre: kind(), 'collection-title': joined([series, number], ' ') };
  return { ...item, genre: kind(joined([genre, number], ' ')) };
}

const surname = (name: Name): string =>
  name.literal ?? joined([name['non-dropping-particle'], name.family ?? name.given], ' ') ?? '';

/** A name as the processor prints it in the list: without tags, and with its apostrophes curled. */
const plain = (name = ''): string => withoutTags(name).replace(/(?<=\p{L})'/gu, '’');

function shortName(work: Work, id: string): Inline {
  const names = (work.author ?? work.editor ?? []).map(surname);
  // BibTeX ends a list of names that is cut short with "others".
  const authors = plain(names.length > 3 || names.includes('others', 1) ? `${names[0]} et al.` : formatList(names));
  const [short, title] = [work['title-short'], work.title].map(plain);
  if (!isLegal(work)) return text(short || authors || plain(work.publisher) || title || id);
  if (isEnacted(work)) return text(short || title || authors || id);
  return !short && authors && work.type !== 'legal_case' ? text(authors) : italic(short || title || authors || id);
}

function yearOf({ issued }: Work): string | undefined {
  const years = issued?.['date-parts']?.map(([year]) => String(year));
  return years ? joined(years, '–') : (/(?<=\D\s)\d{4}$/.exec(issued?.literal ?? '')?.[0] ?? issued?.literal);
}

/** A library's work as it is cited and listed. */
export function formatWork(id: string, work: Work): Reference {
  return {
    id,
    ...wording([shortName(work, id)], readProcessorHtml(runProcessor(itemOf(work)))),
    year: yearOf(work),
    legalCite: (isLegal(work) && plain(legalCite(work))) || undefined,
    doi: work.DOI && bareDoi(work.DOI),
    url: work.URL,
  };
}
