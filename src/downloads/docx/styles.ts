// Named styles, so that a filer can restyle the file in one place. The fonts are ones that every reader has.
import {
  border,
  COLORS,
  NAMESPACES,
  runProperties,
  property,
  shading,
  TEXT_WIDTH,
  twips,
  type RunFormat,
} from './xml.ts';

const SERIF = 'Times New Roman';
/** The font of exhibits and notices. */
export const SANS = 'Arial';
/** Keeps a paragraph whole, and on the page of the next. */
export const KEEP = '<w:keepNext/><w:keepLines/>';
const NEW_PAGE = '<w:pageBreakBefore/>';
const RIGHT_TAB = `<w:tabs><w:tab w:val="right" w:pos="${twips(TEXT_WIDTH)}"/></w:tabs>`;

/** The id, the name that Word knows it by, paragraph properties, and the format of its text. */
export type ParagraphStyle = [string, string, string, RunFormat];

/** The space around a paragraph, in points, and between its lines. */
export const spacing = (before: number, after: number, lines = 1): string =>
  `<w:spacing w:before="${twips(before)}" w:after="${twips(after)}" w:line="${Math.round(240 * lines)}" w:lineRule="auto"/>`;
const edge = (side: string, size: number, color: string, space: number): string =>
  `<w:pBdr>${border(side, size, color, space)}</w:pBdr>`;

function heading(size: number, i: number): ParagraphStyle {
  return [
    `Heading${i + 1}`,
    `heading ${i + 1}`,
    KEEP + (i ? '' : NEW_PAGE) + spacing(i ? 18 : 0, i ? 6 : 10) + property('w:outlineLvl', i),
    { bold: true, size },
  ];
}

const PARAGRAPHS: ParagraphStyle[] = [
  ['BodyText', 'Body Text', spacing(0, 9, 1.15), {}],
  ['Compact', 'Compact', spacing(0, 4, 1.15), {}],
  ...[22, 15, 13, 12, 12, 12].map(heading),
  ['Logo', 'Logo', spacing(0, 0), {}],
  ['Title', 'Title', spacing(80, 14), { bold: true, size: 32 }],
  ['Subtitle', 'Subtitle', spacing(0, 24, 1.1), { color: COLORS.muted, size: 15 }],
  ['Author', 'Author', spacing(0, 4), { font: SANS, size: 13 }],
  ['Publisher', 'Publisher', spacing(6, 110), { font: SANS, bold: true, color: COLORS.accent, size: 13 }],
  ['Summary', 'Summary', spacing(0, 14, 1.1), { color: COLORS.muted, size: 13 }],
  ['Notice', 'Notice', shading(COLORS.wash) + spacing(0, 12), { font: SANS, size: 10 }],
  [
    'Alarm',
    'Alarm',
    shading(COLORS.alarmWash) + spacing(0, 14),
    { font: SANS, bold: true, color: COLORS.alarm, size: 10.5 },
  ],
  ['TOCHeading', 'TOC Heading', KEEP + NEW_PAGE + spacing(0, 10), { bold: true, size: 22 }],
  ['TOC1', 'toc 1', RIGHT_TAB + spacing(7, 1), { bold: true, size: 10.5 }],
  ['TOC2', 'toc 2', `${RIGHT_TAB}${spacing(0, 1)}<w:ind w:left="240"/>`, { size: 10.5 }],
  ['TOC3', 'toc 3', KEEP + spacing(14, 0), { font: SANS, bold: true, color: COLORS.accent, size: 11 }],
  [
    'Part',
    'Part',
    KEEP + NEW_PAGE + edge('bottom', 8, COLORS.ink, 4) + spacing(0, 14) + property('w:outlineLvl', 0),
    { font: SANS, bold: true, size: 12 },
  ],
  ['Quote', 'Quote', edge('left', 16, COLORS.hairline, 8) + spacing(0, 9, 1.15), {}],
  ['Box', 'Box', shading(COLORS.wash) + spacing(0, 6), { font: SANS, size: 10 }],
  ['Code', 'Code', shading(COLORS.wash) + spacing(0, 9), { font: 'Courier New', size: 9 }],
  ['Rule', 'Rule', edge('bottom', 4, COLORS.hairline, 1) + spacing(0, 9), { size: 4 }],
  ['Caption', 'caption', KEEP + edge('top', 8, COLORS.ink, 6) + spacing(16, 3), { font: SANS, bold: true, size: 11 }],
  ['CaptionText', 'Caption Text', KEEP + spacing(0, 6), { font: SANS, size: 10 }],
  ['Figure', 'Figure', spacing(2, 4), {}],
  ['ExhibitNote', 'Exhibit Note', spacing(5, 16), { font: SANS, color: COLORS.muted, size: 8.5 }],
  ['TableText', 'Table Text', spacing(2, 2), { font: SANS, size: 9 }],
  ['TableLabel', 'Table Label', `${spacing(2, 2)}<w:ind w:left="120" w:hanging="120"/>`, { font: SANS, size: 9 }],
  ['AfterTable', 'After Table', spacing(0, 0), { size: 7 }],
  ['FootnoteText', 'footnote text', spacing(0, 3), { size: 10 }],
  ['Footer', 'footer', RIGHT_TAB + spacing(0, 0), { font: SANS, color: COLORS.muted, size: 8 }],
];
const CHARACTERS: [string, string, RunFormat][] = [
  ['FootnoteReference', 'footnote reference', { raised: 'superscript' }],
  ['Hyperlink', 'Hyperlink', { underline: true }],
  ['InlineCode', 'Inline Code', { font: 'Courier New', size: 10 }],
];

/** word/styles.xml. A document may add or replace styles with its `own`, and change the `formats` of others by their ids. */
export function stylesXml(own: ParagraphStyle[] = [], formats: Record<string, RunFormat> = {}): string {
  const styles = new Map([...PARAGRAPHS, ...own].map((style) => [style[0], style]));
  const paragraphs = [...styles.values()].map(
    ([id, name, properties, format]) =>
      `<w:style w:type="paragraph" w:styleId="${id}">${property('w:name', name)}${property('w:basedOn', 'Normal')}` +
      `${id.startsWith('Heading') ? property('w:next', 'BodyText') : ''}<w:qFormat/><w:pPr>${properties}</w:pPr>${runProperties({ ...format, ...formats[id] })}</w:style>`,
  );
  const characters = CHARACTERS.map(
    ([id, name, format]) =>
      `<w:style w:type="character" w:styleId="${id}">${property('w:name', name)}${runProperties(format)}</w:style>`,
  );
  const text = runProperties({ font: SERIF, color: COLORS.ink, size: 12 }).replace(
    '</w:rPr>',
    '<w:lang w:val="en-US"/>$&',
  );
  const margins = ['left', 'right'].map((side) => `<w:${side} w:w="70" w:type="dxa"/>`).join('');
  const table = (id: string, name: string, borders: string): string =>
    `<w:style w:type="table" w:styleId="${id}">${property('w:name', name)}<w:tblPr>${borders}<w:tblCellMar>${margins}</w:tblCellMar></w:tblPr></w:style>`;
  return (
    `<w:styles ${NAMESPACES}><w:docDefaults><w:rPrDefault>${text}</w:rPrDefault></w:docDefaults>` +
    `<w:style w:type="paragraph" w:default="1" w:styleId="Normal">${property('w:name', 'Normal')}<w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>` +
    `${paragraphs.join('')}${characters.join('')}${table('Plain', 'Plain Layout', '')}` +
    `${table('Exhibit', 'Exhibit', `<w:tblBorders>${border('bottom', 6, COLORS.ink)}</w:tblBorders>`)}</w:styles>`
  );
}
