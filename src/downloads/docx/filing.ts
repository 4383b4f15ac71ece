import { wrap } from '../../exhibits/drawing/text.ts';
import { FILING_PATH } from '../../folder/reading/filing.ts';
import type { FilingSection, PrintedFiling } from '../print/printed-filing.ts';
import { coreProperties, footerXml, pageSetup } from './document.ts';
import { HEADER_ID } from './parts.ts';
import { PAGE, WordWriter } from './prose.ts';
import { KEEP, SANS, spacing, stylesXml, type ParagraphStyle } from './styles.ts';
import { tableXml } from './tables.ts';
import { COLORS, NAMESPACES, paragraph, property, run, TEXT_WIDTH, twips, type RunFormat } from './xml.ts';

const CENTERED = property('w:jc', 'center');
const HALF = TEXT_WIDTH / 2;
const PARENTHESES = 24;

const STYLES: ParagraphStyle[] = [
  ['Header', 'header', spacing(0, 0) + CENTERED, { font: SANS, bold: true, color: COLORS.alarm, size: 10 }],
  ['Forum', 'Forum', spacing(0, 18) + CENTERED, { bold: true }],
  ['Matter', 'Matter', spacing(0, 0), {}],
  ['Title', 'Title', KEEP + spacing(20, 14) + CENTERED, { bold: true, size: 14 }],
  ['Heading1', 'heading 1', KEEP + spacing(20, 12) + CENTERED + property('w:outlineLvl', 0), { bold: true, size: 14 }],
  ['Signature', 'Signature', `${KEEP}${spacing(18, 10)}<w:ind w:left="${twips(HALF)}"/>`, {}],
  ['ExhibitNote', 'Exhibit Note', `<w:keepLines/>${spacing(5, 16)}`, { font: SANS, color: COLORS.muted, size: 10 }],
  ['Bibliography', 'Bibliography', `<w:keepLines/>${spacing(0, 7)}`, { size: 10 }],
];

// No text or note is set in less than 10 pt.
const FORMATS: Record<string, RunFormat> = {
  Heading2: { size: 13 },
  Heading3: { size: 12, italic: true },
  Code: { size: 10 },
  Footer: { size: 10 },
};

function caption({ forum, matter, dockets }: PrintedFiling): string {
  const width = HALF - PARENTHESES / 2;
  // Word does not say how many lines a cell takes, so they are estimated.
  const heights = [matter, dockets].map((lines) => lines.flatMap((line) => (line ? wrap(line, width, 12) : '')).length);
  const parentheses = Array<string>(Math.max(3, ...heights)).fill(')');
  const cells = [matter, parentheses, dockets].map((lines) => ({
    content: paragraph(run(lines.join('\n')), { style: 'Matter' }),
    middle: true,
  }));
  return [
    forum.length > 0 && paragraph(run(forum.join('\n').toUpperCase()), { style: 'Forum' }),
    matter.length + dockets.length > 0 &&
      tableXml({ style: 'Plain', widths: [width, PARENTHESES, width], headerRows: 0, rows: [cells] }),
  ]
    .filter(Boolean)
    .join('');
}

function signature({ signed, dated }: PrintedFiling): string {
  const block = run(signed.map((line) => line || '\n').join('\n'));
  return paragraph(block, { style: 'Signature' }) + paragraph(run(dated && `Dated: ${dated}`));
}

function section(
  { path, anchor, label, title, notice, blocks, isList, runsOn }: FilingSection,
  writer: WordWriter,
): string {
  writer.path = path;
  const name = writer.bookmark(anchor, run(label)) + run(label && title.length > 0 ? '\n' : '') + writer.words(title);
  return [
    paragraph(name, { style: 'Heading1', newPage: !runsOn }),
    notice && paragraph(run(notice), { style: 'Notice' }),
    writer.blocks(blocks, { ...PAGE, style: isList ? 'Bibliography' : undefined }),
  ].join('');
}

/** A filing as a Word file. */
export function filingDocx(filing: PrintedFiling): Uint8Array {
  const { title, dated, signed, draftMark } = filing;
  const writer = new WordWriter(filing);
  writer.path = FILING_PATH;
  const isSigned = signed.length > 0;
  const body = [
    caption(filing),
    paragraph(writer.bookmark(FILING_PATH, run(title)), { style: 'Title' }),
    dated && !isSigned ? paragraph(run(dated), { align: 'center' }) : '',
    writer.blocks(filing.body.slice(0, -1)),
    writer.blocks(filing.body.slice(-1), { ...PAGE, keepNext: isSigned }),
    isSigned ? signature(filing) : '',
    ...filing.sections.map((own) => section(own, writer)),
    pageSetup(`<w:headerReference w:type="default" r:id="${HEADER_ID}"/>`),
  ];
  return writer.parts.zip({
    document: `<w:document ${NAMESPACES}><w:body>${body.join('')}</w:body></w:document>`,
    header: `<w:hdr ${NAMESPACES}>${paragraph(run(draftMark), { style: 'Header' })}</w:hdr>`,
    footer: footerXml(filing.footer),
    styles: stylesXml(STYLES, FORMATS),
    core: coreProperties(title, '', filing.date ?? filing.metadata.date),
  });
}

/** Whether a file is a filing's Word file that no one has edited. A word processor numbers the headers that it saves. */
export function isUntouchedDocx(content: string): boolean {
  return content.includes(`word/${HEADER_ID}.xml`) && !content.includes('docProps/app.xml');
}
