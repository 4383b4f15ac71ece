import { creator, editionName, type ReportMetadata } from '../../publication/citations/metadata.ts';
import { bareWords } from '../../prose/flow.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';
import type { Publication } from '../../publication/publication.ts';
import { bookOf, particularsOf, type Book, type Particular } from '../print/printed-report.ts';
import { logoOf } from '../print/picture-size.ts';
import { typesetExhibit } from './exhibit.ts';
import { labelOf, Typesetter } from './prose.ts';
import { compilePdf, literal, string } from './typst.ts';

function setup(title: string, metadata: ReportMetadata, margin: string): string {
  const footer = `${metadata.title} · ${editionName(metadata)} · ${metadata.fingerprint}`;
  return `#show: paper.with(title: ${literal(title)}, author: ${literal(creator(metadata))}, footer: ${string(footer)}, margin: ${margin})`;
}

function particulars(rows: Particular[]): string {
  const cells = rows.map(
    ({ name, value, href }) =>
      `bold-text(${string(name)}), ${href ? `link(${literal(href)}, ${string(value)})` : string(value)}`,
  );
  return `#particulars(${cells.join(', ')})`;
}

/** One exhibit on US Letter, with all that a filing needs to identify it. */
export function exhibitPdf(exhibit: PlacedExhibit, publication: Publication): Buffer {
  const { metadata } = publication;
  const makers = [...new Set([creator(metadata), metadata.publisher])].join(' · ');
  const markup = [
    setup(exhibit.name, metadata, '0.75in'),
    `#block(below: 0pt)[#text(size: 14pt, weight: 600, ${string(metadata.title)}) \\ #sans(fill: muted, ${string(makers)})]`,
    `#${typesetExhibit(exhibit)}`,
    `#block(breakable: false)[${particulars(particularsOf(publication, `${exhibit.path}/`))}]`,
  ];
  return compilePdf(markup.join('\n'), metadata);
}

function cover({ about, alarm, particulars: rows }: Book, typesetter: Typesetter): string {
  const authors = about.authors.map(
    ({ name, affiliation }) =>
      `#bold-text(${string(name)})${affiliation ? `#faint(${string(`, ${affiliation}`)})` : ''}`,
  );
  const pieces = [
    `#block(height: 1.5in)[${typesetter.words(logoOf(about))}]`,
    `#text(size: 34pt, weight: 600, par(leading: 0.45em, ${string(about.title)}))`,
    '#v(-1em)',
    `#text(size: 15pt, fill: muted, par(${string(about.subtitle)}))`,
    '#v(1em)',
    authors.length > 0 && `#sans(size: 13pt, par[${authors.join('#linebreak()')}])`,
    `#par(sans(size: 13pt, weight: 600, fill: accent, ${string(about.publisher)}))`,
    '#v(1fr)',
    alarm && `#notice(fill: alarm-wash, text(fill: alarm, weight: 600, size: 11pt, ${string(alarm)}))#v(1em)`,
    particulars(rows),
  ];
  return `#page(footer: none, margin: 1.25in)[${pieces.filter(Boolean).join('\n')}]`;
}

/** A book as a PDF. */
export function bookPdf(book: Book): Buffer {
  const { metadata } = book;
  const typesetter = new Typesetter(book);
  const contents = book.contents.map(({ address, depth, number, words }) => {
    const name = `#${string(number && `${number}\u2002`)}${typesetter.words(bareWords(words))}`;
    return `#entry(${labelOf(address)}, ${depth})[${name}]`;
  });
  const divisions = book.divisions.map(({ path, label, title, summary, notice, blocks }) => {
    typesetter.path = path;
    return `#chapter(${[label, title, summary, notice].map(string).join(', ')}, ${labelOf(path)})\n\n${typesetter.blocks(blocks)}`;
  });
  const front = [setup(metadata.title, metadata, '1.35in'), cover(book, typesetter), '#heading(level: 1, "Contents")'];
  return compilePdf([...front, ...contents, ...divisions].join('\n\n'), {
    date: metadata.date,
    files: typesetter.files,
  });
}

/** The whole report, from the same trees as the site. */
export function reportPdf(publication: Publication): Buffer {
  return bookPdf(bookOf(publication));
}
