import { InputError } from '../../basics/errors.ts';
import { plainText } from '../../exhibits/phrase.ts';
import { EXTENSION_NOTICE, type Chapter } from '../../prose/chapter.ts';
import { descendants } from '../../prose/syntax.ts';
import { addressOf, editionName, longDate, MODEL_CREDIT, type Imprint } from '../../citations/imprint.ts';
import { placedExhibits, type PlacedExhibit } from '../../site-data/placed-exhibit.ts';
import type { Publication } from '../../site-data/publication.ts';
import { contextOf } from '../../assessment/context.ts';
import { typesetExhibit } from './exhibit.ts';
import { anchorOf, labeledExhibit, typesetMath, Typesetter, type Press } from './prose.ts';
import { array, compilePdf, sequence, string } from './typst.ts';

function compile(title: string, imprint: Imprint, pieces: string[]): Buffer {
  const footer = `${imprint.title} · ${editionName(imprint)} · ${imprint.fingerprint}`;
  const setup = `#show: paper.with(title: ${string(title)}, author: ${string(imprint.publisher)}, footer: ${string(footer)})`;
  return compilePdf([setup, ...pieces.map((piece) => `#${piece}`)].join('\n'), imprint.date);
}

function particulars({ imprint, sources }: Publication, path: string): string {
  const address = addressOf(imprint, path);
  const rows = [
    ['Edition', string(imprint.edition ?? 'None: this is a working draft, and its numbers may change.')],
    ['Date', string(longDate(imprint.date))],
    ['Fingerprint', string(imprint.fingerprint)],
    [
      'Address',
      imprint.url
        ? `link(${string(address)})`
        : string(`The site has no public address yet. The path on it is /${path}`),
    ],
    ['Calibration', string(sources.calibration.name)],
    ['Model', string(MODEL_CREDIT)],
  ];
  return `particulars(${rows.map(([name, value]) => array([string(name), value])).join(', ')})`;
}

/** One exhibit on US Letter, with all that a filing needs to identify it. */
export function exhibitPdf(exhibit: PlacedExhibit, publication: Publication): Buffer {
  const { imprint } = publication;
  return compile(exhibit.name, imprint, [
    `block(below: 0pt, [#text(size: 14pt, weight: 600, ${string(imprint.title)}) \\ #sans(fill: muted, ${string(imprint.publisher)})])`,
    typesetExhibit(exhibit),
    `block(breakable: false, ${particulars(publication, `${exhibit.path}/`)})`,
  ]);
}

function opening(
  title: string,
  anchor: string,
  { label = '', summary = '', extension = false }: Partial<Chapter> = {},
): string {
  return `chapter(${[label, title, summary, extension ? EXTENSION_NOTICE : ''].map(string).join(', ')}, ${anchorOf('ref', anchor)})`;
}

function frontMatter(publication: Publication, press: Press): string[] {
  const { about } = publication.sources;
  const { chapters } = publication.report;
  const findings = publication.report.headlines.map(({ statement, support }) =>
    sequence([`strong(${string(statement)})`, string(` ${plainText(support)}`)]),
  );
  const cover = [
    'v(1.6in)',
    `text(size: 34pt, weight: 600, par(leading: 0.45em, ${string(about.title)}))`,
    'v(-1em)',
    `text(size: 15pt, fill: muted, par(${string(about.subtitle)}))`,
    'v(1em)',
    `par(sans(size: 13pt, weight: 600, fill: accent, ${string(about.publisher)}))`,
    'v(1fr)',
    particulars(publication, ''),
  ];
  const ranking = press.exhibits.filter(({ id }) => id === 'policy-ranking');
  return [
    `page(footer: none, margin: 1.25in, ${sequence(cover)})`,
    'prose({ set text(size: 10pt); set par(leading: 0.5em); outline(title: "Contents", depth: 2, indent: 1em) })',
    opening('Findings', ':findings'),
    `prose(enum(tight: false, ${findings.join(', ')}))`,
    ...ranking.map(typesetExhibit),
    `prose(sticky: true, above: 2em, heading(level: 2, outlined: false, ${string(chapters[0].title)}))`,
    new Typesetter(chapters[0], press).body(),
  ];
}

function backMatter({ exhibits, glossary, references }: Press): string[] {
  const entry = (kind: string, id: string, content: string): string =>
    `[#prose(${content})#label(${anchorOf(kind, id)})]`;
  const unplaced = exhibits.filter(({ href }) => !href.includes('#'));
  return [
    ...(unplaced.length > 0 ? [opening('Further exhibits', ':exhibits'), ...unplaced.map(labeledExhibit)] : []),
    opening('Glossary', ':glossary'),
    ...glossary.map(({ id, term, meaning }) =>
      entry('term', id, sequence([`strong(${string(`${term}.`)})`, string(` ${meaning}`)])),
    ),
    opening('References', ':references'),
    ...references.map(({ id, text, doi }) => entry('cite', id, string(doi ? `${text} doi:${doi}` : text))),
  ];
}

/** Finds the LaTeX that KaTeX took but that cannot be typeset, so that the error can name its file. */
function blameMath({ sources, imprint }: Publication): void {
  for (const { file, tree } of sources.chapters) {
    for (const node of descendants(tree)) {
      if (node.type !== 'math' && node.type !== 'inlineMath') continue;
      try {
        compilePdf(`#${typesetMath(node.value, true)}`, imprint.date);
      } catch {
        const place = `${file}:${node.position?.start.line}`;
        throw new InputError({
          place,
          cause: 'This LaTeX cannot be typeset in report.pdf.',
          fix: 'Rewrite it with more common commands.',
        });
      }
    }
  }
}

/** The whole report, from the same MDX as the site. */
export function reportPdf(publication: Publication): Buffer {
  const { sources, report, imprint } = publication;
  const press: Press = {
    ...contextOf(sources, report),
    imprint,
    exhibits: placedExhibits(report),
    claims: report.claims,
  };
  try {
    const chapters = report.chapters
      .slice(1)
      .flatMap((chapter) => [
        opening(chapter.title, chapter.path.slice(0, -1), chapter),
        new Typesetter(chapter, press).body(),
      ]);
    return compile(imprint.title, imprint, [...frontMatter(publication, press), ...chapters, ...backMatter(press)]);
  } catch (error) {
    blameMath(publication);
    throw error;
  }
}
