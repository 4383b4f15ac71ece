// A filing in reading order, as its PDF and its Word file both print it.
import { DAGGER } from '../../economics/study/years.ts';
import type { CheckedFiling } from '../../folder/checking/filing-text.ts';
import { FILING_PATH, type FilingDetails } from '../../folder/reading/filing.ts';
import { EXTENSION_NOTICE } from '../../prose/chapter.ts';
import type { Block, Composed, Footnote, Inline } from '../../prose/document.ts';
import { everyPart, textIn, type Part } from '../../prose/flow.ts';
import type { Context } from '../../prose/inline.ts';
import { paragraph, text } from '../../prose/parts.ts';
import { listedWork } from '../../prose/references/listed-work.ts';
import { type ReportMetadata } from '../../publication/citations/metadata.ts';
import { longDate } from '../../support/dates.ts';
import { formatCount } from '../../support/format.ts';
import { exhibitCitation, reportTitle, sourceList, versionName } from './filing-sources.ts';
import type { CitedReport, Link } from './filing-sources.ts';
import { placesOf, unnumbered, withoutRepeats, type PrintedChapter, type PrintedDocument } from './printed-report.ts';

/** What follows the signature: the certificate of service, an attachment, or a list. */
export interface FilingSection extends Pick<PrintedChapter, 'path' | 'label' | 'notice' | 'blocks'> {
  /** The address that leads to its heading. */
  anchor: string;
  title: Inline[];
  isList?: boolean;
  /** Set if it starts no new page. */
  runsOn?: boolean;
}

/** A filing, ready to print. */
export interface PrintedFiling extends PrintedDocument, FilingDetails {
  /** What every page says at its top, if anything, and at its foot. */
  draftMark: string;
  footer: string;
  /** "January 15, 2027", or nothing. */
  dated: string;
  body: Block[];
  sections: FilingSection[];
}

/** The anchor of the heading from which the text follows the signature. */
const CERTIFICATE = 'certificate-of-service';
// What is left of a page by an attachment's heading, a caption, and notes in 10 pt.
const TALLEST_FIGURE = 400;

/** Parts and all within them, with each footnote where it is first marked. */
function withNotes(parts: Part[]): Part[] {
  const ofNote = ({ blocks, inner }: Footnote): Part[] => [...everyPart(blocks), ...inner.flatMap(ofNote)];
  return everyPart(parts).flatMap((part) =>
    part.type === 'note' && part.use === 1 && !part.nested ? ofNote(part.note) : [part],
  );
}

const linksIn = (blocks: Block[]): Link[] => withNotes(blocks).filter((part) => part.type === 'link');

/** Says where a cross-reference leads if that is the report, or from the filing's own text, an attachment. */
function nameWhereReferencesLead({ chapters, places, metadata }: PrintedDocument): void {
  for (const chapter of chapters)
    for (const { to, children } of linksIn(chapter.blocks).filter((link) => link.to.kind === 'ref')) {
      const place = places.get(to.href);
      const holder = chapters.find(({ path }) => place?.startsWith(`${path}#`));
      if (place === undefined) children.push(text(' of '), reportTitle(metadata));
      else if (holder?.label && !chapter.label && !/^Section/.test(textIn(children)))
        children.push(text(` in ${holder.label.replace(' ', '\u00a0')}`));
    }
}

function draftMarkOf({ text: { claims } }: CheckedFiling, { edition }: ReportMetadata): string {
  const failed = claims.filter(({ holds }) => !holds).length;
  const reasons = [
    !edition && 'these results are not from the report’s latest edition',
    failed > 0 && `${formatCount(failed, 'statement')} failed a test`,
  ].filter(Boolean);
  return reasons.length > 0 ? `DRAFT: ${reasons.join(', and ')}` : '';
}

/** The filing's text, then its attachments. An attached exhibit prints even if the text has it, under the same number. */
function chaptersOf({ filing, attachments }: CheckedFiling, texts: Record<string, Composed>): PrintedChapter[] {
  const seen = new Set<string>();
  return [{ chapter: filing.chapter, exhibitId: undefined }, ...attachments].map(({ chapter, exhibitId }) => {
    const { path, label, title, file, extension, evidence } = chapter;
    if (exhibitId)
      return seen.add(exhibitId) && { ...unnumbered(path, '', [{ type: 'exhibit', id: exhibitId }]), label };
    const blocks = withoutRepeats(texts[file].blocks, seen);
    // A filing stands alone, so no exhibit does without its notes.
    for (const part of everyPart(blocks)) if (part.type === 'exhibit') part.brief = false;
    return {
      ...unnumbered(path, title, blocks),
      ...texts[file],
      blocks,
      label,
      notice: [evidence && `${evidence}.`, extension && EXTENSION_NOTICE].filter(Boolean).join(' '),
    };
  });
}

/** Puts a filing together. `texts` are its rendered chapters, by their files. */
export function printedFilingOf(
  checked: CheckedFiling,
  texts: Record<string, Composed>,
  report: CitedReport,
  context: Context,
): PrintedFiling {
  const [{ filing }, { metadata }] = [checked, report];
  const written = chaptersOf(checked, texts);
  const [{ blocks }, ...attached] = written;
  const all = written.flatMap((chapter) => chapter.blocks);
  const links = linksIn(all);
  const works = context.references
    .filter(({ id }) => links.some(({ to }) => to.href === `references/#${id}`))
    .map((work) => paragraph({ type: 'anchor', id: work.id }, ...listedWork(work)));
  const chapters = [...written, unnumbered('references/', 'References', works)].filter(
    (chapter) => written.includes(chapter) || works.length > 0,
  );
  const places = placesOf(chapters, []);
  const isCited = ({ to }: Link): boolean => Boolean(to.cell) || (to.kind === 'ref' && !places.has(to.href));
  const cited = written.map(({ label, blocks: own }) => ({ label, links: linksIn(own).filter(isCited) }));
  const sources = sourceList(cited, textIn(withNotes(all)).includes(DAGGER), report, context);
  const exhibits = new Map(
    report.exhibits.map((exhibit) => {
      const { label } = context.outline.targets[exhibit.id];
      const name = `${label}: ${exhibit.title}`;
      return [exhibit.id, { ...exhibit, label, name, citation: exhibitCitation(exhibit, metadata) }];
    }),
  );
  if (sources.length > 0) places.set('sources/', 'sources/');
  const document = { metadata, chapters, places, exhibits, tallestFigure: TALLEST_FIGURE };
  nameWhereReferencesLead(document);

  const end = blocks.findIndex((block) => block.type === 'heading' && block.ids[0] === CERTIFICATE);
  const heading = blocks[end];
  const certificate =
    heading?.type === 'heading'
      ? [
          {
            ...unnumbered(FILING_PATH, '', blocks.slice(end + 1)),
            anchor: `${FILING_PATH}#${CERTIFICATE}`,
            title: heading.children,
          },
        ]
      : [];
  const sectionOf = (chapter: PrintedChapter): FilingSection => ({
    ...chapter,
    anchor: chapter.path,
    title: chapter.title ? [text(chapter.title)] : [],
  });
  // A brief with no signature or attachment stays as short as it can.
  const isBrief = filing.signed.length + certificate.length + attached.length === 0;
  const lists = [...chapters.slice(written.length), unnumbered('sources/', 'Where to find each number', sources)]
    .filter((list) => list.blocks.length > 0)
    .map((list, i) => ({ ...sectionOf(list), isList: true, runsOn: isBrief || i > 0 }));
  return {
    ...filing,
    ...document,
    draftMark: draftMarkOf(checked, metadata),
    footer: `Numbers from ${metadata.title}, ${versionName(metadata)}`,
    dated: filing.date ? longDate(filing.date) : '',
    body: end < 0 ? blocks : blocks.slice(0, end),
    sections: [...certificate, ...attached.map(sectionOf), ...lists],
  };
}
