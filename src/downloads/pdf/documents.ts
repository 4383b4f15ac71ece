import type { NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';
import { creator, editionName, type ReportMetadata } from '../../publication/citations/metadata.ts';
import { bareWords } from '../../prose/flow.ts';
import { printedNotes, type PlacedExhibit } from '../../publication/placed-exhibit.ts';
import type { Publication } from '../../publication/publication.ts';
import {
  printedReportOf,
  documentDetails,
  type PrintedChapter,
  type PrintedReport,
  type DocumentDetail,
} from '../print/printed-report.ts';
import { splitToFit } from '../print/columns.ts';
import { logoOf } from '../print/picture-size.ts';
import { typesetExhibit } from './exhibit.ts';
import { compileWithFloats } from './floats.ts';
import { TypstWriter } from './prose.ts';
import { archivalPdfOf, compile, labelOf, literal, string, type PdfProblems } from './typst.ts';

/** About how many entries of the contents two columns hold. */
const ENTRIES_ON_A_PAGE = 72;

function setup(title: string, metadata: ReportMetadata, margin: string): string {
  const footer = `${metadata.title} · ${editionName(metadata)} · ${metadata.fingerprint}`;
  return `#show: paper.with(title: ${literal(title)}, author: ${literal(creator(metadata))}, footer: ${string(footer)}, margin: ${margin})`;
}

function details(rows: DocumentDetail[], style = 'details'): string {
  const cells = rows.map(
    ({ name, value, href }) =>
      `bold-text(${string(name)}), ${href ? `link(${literal(href)}, ${string(value)})` : string(value)}`,
  );
  return `#${style}(${cells.join(', ')})`;
}

// The tallest that a drawing can be, in points, and share a page with its caption, notes and details.
const OWN_PAGE_FIGURE = 480;

/** An exhibit in the parts that its own page prints. That page has all of a table's columns, and so may split it. */
function partsOf(exhibit: PlacedExhibit): PlacedExhibit[] {
  if (exhibit.kind !== 'table') return [exhibit];
  return splitToFit(exhibit).map((part, i) =>
    i === 0 ? part : { ...part, title: `${part.title}, continued`, caption: [] },
  );
}

/** One exhibit on US Letter, with all that a filing needs to identify it. */
export function exhibitPdf(exhibit: PlacedExhibit, publication: Publication): Buffer {
  const { metadata } = publication;
  const makers = [...new Set([creator(metadata), metadata.publisher])].join(' · ');
  const markup = [
    setup(exhibit.name, metadata, '0.75in'),
    `#block(below: 0pt)[#text(size: 14pt, weight: 600, ${string(metadata.title)}) #h(0.6em) #sans(fill: muted, ${string(makers)})]`,
    ...partsOf(exhibit).map((part) => `#${typesetExhibit(part, { tallest: OWN_PAGE_FIGURE, brief: true })}`),
    `#with-notes(${string(printedNotes(exhibit))})[${details(documentDetails(publication, `${exhibit.path}/`, exhibit), 'brief-details')}]`,
  ];
  // The report has every exhibit, so it tells of their problems.
  return archivalPdfOf(compile(markup.join('\n')), metadata.date);
}

function cover({ about, failureNotice, details: rows }: PrintedReport, writer: TypstWriter): string {
  const authors = about.authors.map(
    ({ name, affiliation }) =>
      `#bold-text(${string(name)})${affiliation ? `#faint(${string(`, ${affiliation}`)})` : ''}`,
  );
  const pieces = [
    `#block(height: 1.5in)[${writer.words(logoOf(about))}]`,
    `#text(size: 34pt, weight: 600, par(leading: 0.45em, ${string(about.title)}))`,
    '#v(-1em)',
    `#text(size: 15pt, fill: muted, par(${string(about.subtitle)}))`,
    '#v(1em)',
    authors.length > 0 && `#sans(size: 13pt, par[${authors.join('#linebreak()')}])`,
    `#par(sans(size: 13pt, weight: 600, fill: accent, ${string(about.publisher)}))`,
    '#v(1fr)',
    failureNotice &&
      `#notice(fill: alarm-wash, text(fill: alarm, weight: 600, size: 11pt, ${string(failureNotice)}))#v(1em)`,
    details(rows),
  ];
  return `#page(footer: none, margin: 1.25in)[${pieces.filter(Boolean).join('\n')}]`;
}

/** A chapter that starts a part names it beside its own number. "Appendices" would say nothing new. */
function labeledWithPart(chapter: PrintedChapter): PrintedChapter {
  const { label, startsPart } = chapter;
  return startsPart && label.startsWith('Chapter') ? { ...chapter, label: `${label} · ${startsPart}` } : chapter;
}

/** The whole report, laid out. */
export function reportLayout(publication: Publication): NodeTypstDocument {
  const report = printedReportOf(publication);
  const { metadata } = report;
  const writer = new TypstWriter(report);
  // In a report with parts, sections are left out to keep the contents to a page: the appendices', and then all.
  const hasParts = report.contents.some(({ startsPart }) => startsPart);
  const main = report.contents.filter(({ number, depth }) => !(hasParts && depth > 1 && /^[A-Z]/.test(number)));
  const listed = hasParts && main.length > ENTRIES_ON_A_PAGE ? main.filter(({ depth }) => depth === 1) : main;
  const contents = listed.map(({ address, depth, number, words, startsPart }) => {
    const name = `#${string(number && `${number}\u2002`)}${writer.words(bareWords(words))}`;
    return `${startsPart ? `#part-entry(${string(startsPart)})` : ''}#entry(${labelOf(address)}, ${depth})[${name}]`;
  });
  // Within a part, chapters run on, or short ones would leave many pages half empty.
  const chapters = report.chapters.map((chapter, i) =>
    writer.chapter(labeledWithPart(chapter), hasParts && i > 1 && !chapter.startsPart),
  );
  const front = [setup(metadata.title, metadata, '1.35in'), cover(report, writer)];
  return compileWithFloats([...front, `#contents[${contents.join('\n')}]`, ...chapters].join('\n\n'), writer.files);
}

/** The whole report as a PDF. */
export function reportPdf(publication: Publication, problems?: PdfProblems): Buffer {
  return archivalPdfOf(reportLayout(publication), publication.metadata.date, problems);
}
