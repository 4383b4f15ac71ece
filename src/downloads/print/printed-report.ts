// The whole report in reading order, as report.pdf and report.docx both print it.
import { MODEL_CREDIT } from '../../exhibits/credit.ts';
import { paragraph, strong, text } from '../../prose/parts.ts';
import { printedText } from '../../publication/printed-text.ts';
import { longDate } from '../../support/dates.ts';
import { formatCount } from '../../support/format.ts';
import { addressOf, type ReportMetadata } from '../../publication/citations/metadata.ts';
import { plainText } from '../../exhibits/phrase.ts';
import { listedWork } from '../../prose/references/listed-work.ts';
import { EXTENSION_NOTICE, withOwnPages } from '../../prose/chapter.ts';
import {
  FAILED_FLAG,
  type Block,
  type Composed,
  type Destination,
  type Heading,
  type Inline,
} from '../../prose/document.ts';
import { everyPart, type Part } from '../../prose/flow.ts';
import { byPart } from '../../prose/report-parts.ts';
import type { About } from '../../folder/reading/about.ts';
import { isOpening } from '../../folder/reading/opening.ts';
import { isFurther } from '../../publication/on-paper.ts';
import { placedExhibits, type PlacedExhibit } from '../../publication/placed-exhibit.ts';
import type { Publication } from '../../publication/publication.ts';

/** A chapter, the front page, or one of the lists at the back. */
export interface PrintedChapter extends Composed {
  /** Its page on the site, below the base path. */
  path: string;
  label: string;
  title: string;
  summary: string;
  notice: string;
  evidence?: string;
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

/** An exhibit in a document. In a filing, `citation` says where the report has it. */
export type PrintedExhibit = PlacedExhibit & { citation?: Inline[] };

/** What the printers need of any document, the report or a filing. */
export interface PrintedDocument {
  metadata: ReportMetadata;
  chapters: PrintedChapter[];
  exhibits: Map<string, PrintedExhibit>;
  /** For each address on the site whose content is printed, the address of its anchor in print. */
  places: Map<string, string>;
  /** The most that a figure's drawing may take of a page, in points, if that is less than in the report. */
  tallestFigure?: number;
}

/** The whole report, ready to print. */
export interface PrintedReport extends PrintedDocument {
  about: About;
  /** What the cover says if a claim has failed. */
  failureNotice?: string;
  details: DocumentDetail[];
  contents: ContentsEntry[];
}

/** A fact that identifies a document, such as its edition or date. */
export interface DocumentDetail {
  name: string;
  value: string;
  href?: string;
}

const FRONT_TITLE = 'Summary';
const SOLVER = { name: 'Solver', value: 'GLPK, for the model. Clearing an auction again needs no linear program.' };
const ONLINE = text(' (online)');

/** A chapter with a title and no number. */
export function unnumbered(path: string, title: string, blocks: Block[]): PrintedChapter {
  return { path, label: '', title, summary: '', notice: '', blocks, footnotes: [] };
}

/** What identifies the document at a path of the site. */
export function documentDetails(
  { metadata, sources }: Publication,
  path: string,
  { credit, calibrations } = { credit: MODEL_CREDIT, calibrations: [sources.calibration.name] },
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
          ...(calibrations.length > 0 ? [{ name: 'Model’s inputs', value: calibrations.join('; ') }] : []),
          { name: 'Model', value: credit },
        ]
      : [{ name: 'Source', value: credit }]),
  ];
}

function failureNoticeOf({ report: { claims, chapters } }: Publication): string | undefined {
  const failed = claims.filter(({ holds, zone }) => !holds && !zone);
  if (failed.length === 0) return undefined;
  const where = chapters
    .filter(({ path }) => failed.some((claim) => claim.path === path))
    .map(({ label }) => label || FRONT_TITLE);
  return (
    `The numbers are current, but the text is not: ${formatCount(failed.length, 'statement')} failed a test against them. ` +
    `Each is marked “${FAILED_FLAG.replace(':', '')}”. See ${[...new Set(where)].join(', ')}.`
  );
}

/** A heading with no number. */
export function heading(id: string, title: string): Heading {
  return { type: 'heading', depth: 2, ids: [id], number: '', children: [text(title)] };
}

/** The front page's files as one chapter. Each but the opening has its title for a heading. */
function frontPage(publication: Publication): PrintedChapter {
  const front = publication.report.chapters.filter(({ path }) => path === '');
  const blocks = front.flatMap((chapter) => {
    const printed = printedText(publication, chapter).blocks;
    const title = heading(chapter.borrowed ? 'findings' : 'about', chapter.title);
    return isOpening(chapter) || printed.length === 0 ? printed : [title, ...printed];
  });
  return {
    ...unnumbered('', front.find(isOpening)?.title ?? FRONT_TITLE, blocks),
    footnotes: front.flatMap((chapter) => printedText(publication, chapter).footnotes),
  };
}

/** Blocks without the exhibits that have been printed already. */
export function withoutRepeats(blocks: Block[], printed: Set<string>): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.type === 'exhibit') return printed.has(block.id) ? [] : printed.add(block.id) && [block];
    return ['blocks' in block ? { ...block, blocks: withoutRepeats(block.blocks, printed) } : block];
  });
}

/** Says of a reference to what the site alone has that it is online. Both formats are printed from the same words. */
function markOnline(chapters: PrintedChapter[], places: PrintedReport['places']): void {
  for (const part of everyPart(chapters.flatMap(({ blocks }) => blocks)))
    if (part.type === 'link' && part.to.kind === 'ref' && !places.has(part.to.href) && part.children.at(-1) !== ONLINE)
      part.children.push(ONLINE);
}

function backMatter({ sources }: Publication, exhibits: PlacedExhibit[]): PrintedChapter[] {
  const unplaced = exhibits.filter(isFurther).map(({ id }): Block => ({ type: 'exhibit', id }));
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

/** The places that printed chapters have, and those of the `exhibits` that are printed elsewhere than the site has them. */
export function placesOf(chapters: PrintedChapter[], exhibits: PlacedExhibit[]): PrintedDocument['places'] {
  const places = new Map(chapters.filter(({ path }) => path !== 'exhibits/').map(({ path }) => [path, path]));
  for (const { path, blocks, footnotes } of chapters) {
    for (const ids of everyPart([...blocks, ...footnotes.flatMap((note) => note.blocks)]).map(anchorsOf))
      for (const id of ids) places.set(`${path}#${id}`, `${path}#${ids[0]}`);
  }
  for (const { id, href } of exhibits.filter(isFurther)) places.set(href, `exhibits/#${id}`);
  // An exhibit prints once, so a link to a chapter's repeat of it leads to that one.
  for (const { id, href } of exhibits.filter(({ href }) => places.has(href)))
    for (const { path } of chapters)
      if (!places.has(`${path}#${id}`)) places.set(`${path}#${id}`, places.get(href) ?? href);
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
  const shown = withOwnPages(report.chapters).filter(({ siteOnly }) => !siteOnly);
  const starts = new Map(byPart(shown).map(({ title, chapters: [first] }) => [first, title]));
  const numbered = shown.map((chapter): PrintedChapter => {
    const { path, label, title, summary, extension, evidence } = chapter;
    const notice = extension ? EXTENSION_NOTICE : '';
    return {
      path,
      label,
      title,
      summary,
      evidence,
      notice,
      startsPart: starts.get(chapter),
      ...printedText(publication, chapter),
    };
  });
  const seen = new Set<string>();
  const chapters = [frontPage(publication), ...numbered, ...backMatter(publication, placed)].map((chapter) => ({
    ...chapter,
    blocks: withoutRepeats(chapter.blocks, seen),
  }));
  const places = placesOf(chapters, placed);
  markOnline(chapters, places);
  const printed = {
    about: sources.about,
    metadata,
    failureNotice: failureNoticeOf(publication),
    details: [...documentDetails(publication, ''), SOLVER],
    contents: chapters.flatMap(entriesOf),
    chapters,
    exhibits,
    places,
  };
  printedReports.set(publication, printed);
  return printed;
}

/** Where a link leads in print: to a place in the file, or else to the web. It leads nowhere if the site has no address. */
export function linkTarget(
  { href, external }: Destination,
  { places, metadata }: PrintedDocument,
): { place?: string; url?: string } {
  if (external) return { url: href };
  if (places.has(href)) return { place: places.get(href) };
  // A link from one edition to another starts at the site's root, not at the edition's.
  const base =
    metadata.edition && href.startsWith('editions/') ? metadata.url?.replace(/editions\/[^/]+\/$/, '') : metadata.url;
  return { url: base && URL.parse(base + href)?.href };
}
