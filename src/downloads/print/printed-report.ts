// The whole report in reading order, as report.pdf and report.docx both print it.
import { paragraph, strong, text } from '../../prose/parts.ts';
import { printedText } from '../../publication/printed-text.ts';
import { formatCount } from '../../support/format.ts';
import { addressOf, longDate, MODEL_CREDIT, type ReportMetadata } from '../../publication/citations/metadata.ts';
import { plainText, type Phrase } from '../../exhibits/phrase.ts';
import { listedWork } from '../../prose/references/listed-work.ts';
import { EXTENSION_NOTICE } from '../../prose/chapter.ts';
import { spanWords } from '../../prose/span.ts';
import {
  FAILED_FLAG,
  type Block,
  type Composed,
  type Destination,
  type Heading,
  type Inline,
} from '../../prose/document.ts';
import { everyPart, type Part } from '../../prose/flow.ts';
import { FRONT_FIGURE, MODEL_ANCHOR } from '../../prose/outline.ts';
import { byPart } from '../../prose/report-parts.ts';
import { isModeled, splitSupport, type Answer } from '../../report/answer.ts';
import type { Opening } from '../../report/opening.ts';
import type { About } from '../../folder/reading/about.ts';
import { placedExhibits, type PlacedExhibit } from '../../publication/placed-exhibit.ts';
import type { Publication } from '../../publication/publication.ts';

/** A chapter, the findings, or one of the lists at the back. Each starts a page. */
export interface PrintedChapter extends Composed {
  /** Its page on the site, below the base path. */
  path: string;
  label: string;
  title: string;
  summary: string;
  notice: string;
  /** The title of the part that it starts. */
  startsPart?: string;
}

/** A line of the table of contents. */
export interface ContentsEntry {
  address: string;
  depth: 1 | 2;
  number: string;
  words: Inline[];
  /** The title of a part, which goes on a line above this one. */
  startsPart?: string;
}

/** The whole report, ready to print. */
export interface PrintedReport {
  about: About;
  metadata: ReportMetadata;
  /** What the cover says if a claim has failed. */
  failureNotice?: string;
  details: DocumentDetail[];
  contents: ContentsEntry[];
  chapters: PrintedChapter[];
  exhibits: Map<string, PlacedExhibit>;
  /** For each address on the site whose content is printed, the address of its anchor in print. */
  places: Map<string, string>;
}

/** A fact that identifies a document, such as its edition or date. */
export interface DocumentDetail {
  name: string;
  value: string;
  href?: string;
}

const words = (phrase: Phrase): Inline[] =>
  phrase.map((part) => (typeof part === 'string' ? text(part) : spanWords(part)));

function unnumbered(path: string, title: string, blocks: Block[]): PrintedChapter {
  return { path, label: '', title, summary: '', notice: '', blocks, footnotes: [] };
}

/** What identifies the document at a path of the site. */
export function documentDetails(
  { metadata, sources }: Publication,
  path: string,
  credit = MODEL_CREDIT,
): DocumentDetail[] {
  const address = addressOf(metadata, path);
  return [
    { name: 'Edition', value: metadata.edition ?? 'None: this is a working draft, and its numbers may change.' },
    { name: 'Date', value: longDate(metadata.date) },
    { name: 'Fingerprint', value: metadata.fingerprint },
    metadata.url
      ? { name: 'Address', value: address, href: address }
      : { name: 'Address', value: `The site has no public address yet.${path && ` The path on it is /${path}`}` },
    ...(credit.includes(MODEL_CREDIT)
      ? [
          { name: 'Calibration', value: sources.calibration.name },
          { name: 'Model', value: credit },
        ]
      : [{ name: 'Source', value: credit }]),
  ];
}

function failureNoticeOf({ report: { claims, chapters } }: Publication): string | undefined {
  const failed = claims.filter(({ holds }) => !holds);
  if (failed.length === 0) return undefined;
  const where = chapters
    .filter(({ path }) => failed.some((claim) => claim.path === path))
    .map(({ label }) => label || 'Findings');
  return (
    `The numbers are current, but the text is not: ${formatCount(failed.length, 'statement')} failed a test against them. ` +
    `Each is marked “${FAILED_FLAG.replace(':', '')}”. See ${where.join(', ')}.`
  );
}

function heading(id: string, title: string): Heading {
  return { type: 'heading', depth: 2, ids: [id], number: '', children: [text(title)] };
}

const italic = (aside: string): Inline => ({ type: 'styled', style: 'emphasis', children: [text(aside)] });

/** An answer as a paragraph. Any points in its support are a list. */
function answerBlocks({ id, source, statement, support }: Answer): Block[] {
  const opening: Inline[] = [
    { type: 'anchor', id: `finding-${id}` },
    { type: 'styled', style: 'strong', children: words(statement) },
  ];
  const { points, closing } = splitSupport(support);
  const ending = [...words([...closing, ' ']), italic(`${source}.`)];
  if (points.length === 0) return [paragraph(...opening, text(' '), ...ending)];
  const items = points.map((point) => [paragraph(...words(point))]);
  return [paragraph(...opening), { type: 'list', tight: true, items }, paragraph(...ending)];
}

/** The opening in the order of the front page, then the heading of the model's findings. */
function openingBlocks({ answers, figure, findingsTitle, findingsCredit }: Opening): Block[] {
  return [
    ...answers.filter((answer) => !isModeled(answer)).flatMap(answerBlocks),
    ...(figure ? [{ type: 'exhibit', id: figure } as const] : []),
    ...answers.filter(isModeled).flatMap(answerBlocks),
    heading(MODEL_ANCHOR, findingsTitle),
    paragraph(italic(findingsCredit)),
  ];
}

function findings({ report }: Publication, front: PrintedChapter, exhibits: PrintedReport['exhibits']): PrintedChapter {
  const items = report.headlines.map(({ id, statement, support }) => [
    paragraph({ type: 'anchor', id: `finding-${id}` }, strong(statement), text(' '), ...words(support)),
  ]);
  const about = heading('about', front.title);
  const [answer, ...terms] = report.lead;
  const blocks: Block[] = [
    ...(report.opening ? openingBlocks(report.opening) : []),
    paragraph({ type: 'anchor', id: 'findings' }, ...words([answer])),
    ...(terms.length > 0 ? [paragraph(...words(terms))] : []),
  ];
  if (items.length > 0) blocks.push({ type: 'list', start: 1, tight: false, items });
  if (exhibits.has(FRONT_FIGURE)) blocks.push({ type: 'exhibit', id: FRONT_FIGURE });
  return { ...unnumbered('', 'Findings', [...blocks, about, ...front.blocks]), footnotes: front.footnotes };
}

function backMatter({ sources }: Publication, exhibits: PlacedExhibit[]): PrintedChapter[] {
  const unplaced = exhibits.filter(({ href }) => !href.includes('#')).map(({ id }): Block => ({ type: 'exhibit', id }));
  const terms = sources.glossary.map(({ id, term, meaning }) =>
    paragraph({ type: 'anchor', id }, strong(`${term}.`), text(` ${meaning}`)),
  );
  const works = sources.references.map((work) => paragraph({ type: 'anchor', id: work.id }, ...listedWork(work)));
  return [
    unnumbered('exhibits/', 'Further exhibits', unplaced),
    unnumbered('glossary/', 'Glossary', terms),
    unnumbered('references/', 'References', works),
  ].filter(({ blocks }) => blocks.length > 0);
}

/** What a figure shows, for a reader who cannot see it. */
export function altTextOf({ title, caption }: PlacedExhibit): string {
  return `${title}. ${plainText(caption)}`;
}

/** The anchors of a part on its page: its own, then others that lead to it. */
export function anchorsOf(part: Part): string[] {
  if (part.type === 'heading') return part.ids;
  if (part.type === 'equation') return part.numbered ? [part.numbered.id] : [];
  return part.type === 'anchor' || part.type === 'exhibit' || part.type === 'captioned' ? [part.id] : [];
}

function placesOf(chapters: PrintedChapter[], exhibits: PlacedExhibit[]): PrintedReport['places'] {
  const places = new Map(chapters.filter(({ path }) => path !== 'exhibits/').map(({ path }) => [path, path]));
  for (const { path, blocks, footnotes } of chapters) {
    for (const ids of everyPart([...blocks, ...footnotes.flatMap((note) => note.blocks)]).map(anchorsOf))
      for (const id of ids) places.set(`${path}#${id}`, `${path}#${ids[0]}`);
  }
  for (const { id, href } of exhibits) if (!href.includes('#')) places.set(href, `exhibits/#${id}`);
  return places;
}

function entriesOf({ path, label, title, blocks, startsPart }: PrintedChapter): ContentsEntry[] {
  const sections = everyPart(blocks).filter((part): part is Heading => part.type === 'heading' && part.number !== '');
  return [
    { address: path, depth: 1, number: label && `${label}.`, words: [text(title)], startsPart },
    ...sections.map(({ ids, number, children }): ContentsEntry => ({
      address: `${path}#${ids[0]}`,
      depth: 2,
      number,
      words: children,
    })),
  ];
}

const printedReports = new WeakMap<Publication, PrintedReport>();

/** The report as one document. It is put together once for both formats. */
export function printedReportOf(publication: Publication): PrintedReport {
  const known = printedReports.get(publication);
  if (known) return known;
  const { sources, report, metadata } = publication;
  const placed = placedExhibits(report);
  const exhibits = new Map(placed.map((exhibit) => [exhibit.id, exhibit]));
  const starts = new Map(byPart(report.chapters).map(({ title, chapters: [first] }) => [first, title]));
  const [front, ...numbered] = report.chapters.map((chapter): PrintedChapter => {
    const { path, label, title, summary, extension } = chapter;
    return {
      path,
      label,
      title,
      summary,
      notice: extension ? EXTENSION_NOTICE : '',
      startsPart: starts.get(chapter),
      ...printedText(publication, chapter),
    };
  });
  const chapters = [findings(publication, front, exhibits), ...numbered, ...backMatter(publication, placed)];
  const printed = {
    about: sources.about,
    metadata,
    failureNotice: failureNoticeOf(publication),
    details: documentDetails(publication, ''),
    contents: chapters.flatMap(entriesOf),
    chapters,
    exhibits,
    places: placesOf(chapters, placed),
  };
  printedReports.set(publication, printed);
  return printed;
}

/** Where a link leads in print: to a place in the file, or else to the web. It leads nowhere if the site has no address. */
export function linkTarget(
  { href, external }: Destination,
  { places, metadata }: PrintedReport,
): { place?: string; url?: string } {
  if (external) return { url: href };
  if (places.has(href)) return { place: places.get(href) };
  // A link from one edition to another starts at the site's root, not at the edition's.
  const base =
    metadata.edition && href.startsWith('editions/') ? metadata.url?.replace(/editions\/[^/]+\/$/, '') : metadata.url;
  return { url: base && URL.parse(base + href)?.href };
}
