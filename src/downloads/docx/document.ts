import { addressOf, creator, editionName } from '../../publication/citations/metadata.ts';
import { bareWords } from '../../prose/flow.ts';
import type { Publication } from '../../publication/publication.ts';
import { printedReportOf, type PrintedReport, type PrintedChapter } from '../print/printed-report.ts';
import { logoOf } from '../print/picture-size.ts';
import { FOOTER_ID } from './parts.ts';
import { WordWriter } from './prose.ts';
import { stylesXml } from './styles.ts';
import { tableXml } from './tables.ts';
import { COLORS, escape, FIELD_END, fieldStart, NAMESPACES, paragraph, run, TEXT_WIDTH } from './xml.ts';

/** US Letter. A document with no `header` has a cover, which has no footer. */
export function pageSetup(header = ''): string {
  return (
    `<w:sectPr>${header}<w:footerReference w:type="default" r:id="${FOOTER_ID}"/><w:pgSz w:w="12240" w:h="15840"/>` +
    '<w:pgMar w:top="1300" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="650" w:gutter="0"/>' +
    `${header ? '' : '<w:titlePg/>'}</w:sectPr>`
  );
}

/** word/footer.xml: some words, and the page's number. */
export function footerXml(words: string): string {
  const footer = paragraph(run(`${words}\t`) + fieldStart('PAGE') + FIELD_END, { style: 'Footer' });
  return `<w:ftr ${NAMESPACES}>${footer}</w:ftr>`;
}

function cover({ about, failureNotice, details }: PrintedReport, writer: WordWriter): string {
  const styled = (style: string, runs: string): string => runs && paragraph(runs, { style });
  const rows = details.map(({ name, value, href }) =>
    [run(name, { bold: true }), href ? writer.parts.link(href, run(value)) : run(value)].map((runs) => ({
      content: styled('TableText', runs),
    })),
  );
  return [
    styled('Logo', writer.words(logoOf(about))),
    styled('Title', run(about.title)),
    styled('Subtitle', run(about.subtitle)),
    ...about.authors.map(({ name, affiliation }) =>
      styled('Author', run(name, { bold: true }) + run(affiliation ? `, ${affiliation}` : '', { color: COLORS.muted })),
    ),
    styled('Publisher', run(about.publisher)),
    styled('Alarm', run(failureNotice ?? '')),
    tableXml({ style: 'Plain', widths: [72, TEXT_WIDTH - 72], headerRows: 0, rows }),
  ].join('');
}

/** A real table of contents. Only the reader's program knows where pages break, so it has no page numbers until it is updated. */
function contents({ contents: entries }: PrintedReport, writer: WordWriter): string {
  // A part is listed by its outline level. A list of styles would need the separator of the reader's locale.
  const field = 'TOC \\o "1-2" \\h \\u';
  const lines = entries.map(({ address, depth, number, words, startsPart }, i) => {
    const name = writer.bookmarkName(address);
    const runs = run(number && `${number}\u2002`) + writer.words(bareWords(words));
    const [start, end] = [i === 0 ? fieldStart(field) : '', i === entries.length - 1 ? FIELD_END : ''];
    const line = `${start}<w:hyperlink w:anchor="${name}">${runs}</w:hyperlink>${end}`;
    return (
      (startsPart ? paragraph(run(startsPart), { style: 'TOC3' }) : '') + paragraph(line, { style: `TOC${depth}` })
    );
  });
  return paragraph(run('Contents'), { style: 'TOCHeading' }) + lines.join('');
}

/** A chapter's heading. One that starts a part follows the part's title, on the same page. */
function chapterHeading(runs: string, part?: string): string {
  if (!part) return paragraph(runs, { style: 'Heading1' });
  return paragraph(run(part), { style: 'Part' }) + paragraph(runs, { style: 'Heading1', newPage: false });
}

function chapter(
  { path, label, title, summary, notice, evidence, blocks, startsPart }: PrintedChapter,
  writer: WordWriter,
): string {
  writer.path = path;
  const format = { color: COLORS.accent };
  const name = writer.bookmark(path, run(label, format)) + run(label && '.\u2002', format) + run(title);
  return [
    chapterHeading(name, startsPart),
    summary && paragraph(run(summary), { style: 'Summary' }),
    evidence && paragraph(run(evidence), { style: 'ExhibitNote' }),
    notice && paragraph(run(notice), { style: 'Notice' }),
    writer.blocks(blocks),
  ].join('');
}

/** docProps/core.xml, for a document dated YYYY-MM-DD. */
export function coreProperties(title: string, author: string, date: string): string {
  const stamp = (name: string): string =>
    `<dcterms:${name} xsi:type="dcterms:W3CDTF">${date}T00:00:00Z</dcterms:${name}>`;
  return (
    '<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" ' +
    'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">' +
    `<dc:title>${escape(title)}</dc:title><dc:creator>${escape(author)}</dc:creator>${stamp('created')}${stamp('modified')}</cp:coreProperties>`
  );
}

/** The whole report as a Word file. */
export function reportDocx(publication: Publication): Uint8Array {
  const report = printedReportOf(publication);
  const { metadata } = report;
  const writer = new WordWriter(report);
  const body = [
    cover(report, writer),
    contents(report, writer),
    ...report.chapters.map((own) => chapter(own, writer)),
    pageSetup(),
  ];
  const lines = [
    `${metadata.title} · ${editionName(metadata)} · ${metadata.fingerprint}`,
    addressOf(metadata, ''),
  ].filter(Boolean);
  return writer.parts.zip({
    document: `<w:document ${NAMESPACES}><w:body>${body.join('')}</w:body></w:document>`,
    footer: footerXml(lines.join('\n')),
    styles: stylesXml(),
    core: coreProperties(metadata.title, creator(metadata), metadata.date),
  });
}
