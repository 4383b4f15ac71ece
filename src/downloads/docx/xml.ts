// WordprocessingML's smallest parts. Word insists on the order of properties, so they are written only here.
import { escapeXml } from '../../support/markup.ts';

/** The colors of the PDF. */
export const COLORS = {
  ink: '1B2430',
  muted: '566170',
  hairline: 'C9CED6',
  wash: 'EEF1F4',
  accent: 'B84A08',
  alarm: '9A1C00',
  alarmWash: 'FFE3D6',
};

/** The width between one-inch margins on US Letter, in points. */
export const TEXT_WIDTH = 468;

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';

/** The namespaces of every part that holds text. */
export const NAMESPACES =
  `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}/relationships" ` +
  `xmlns:m="${OFFICE}/math" xmlns:wp="${DRAWING}/wordprocessingDrawing" xmlns:a="${DRAWING}/main" xmlns:pic="${DRAWING}/picture"`;

/** Escaped text, with a box for each control character, since XML cannot hold one. */
export function escape(text: string): string {
  return escapeXml(text.replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, '□'));
}

/** Points in twentieths, Word's unit of length. */
export function twips(points: number): number {
  return Math.round(points * 20);
}

/** An element with one value, or nothing if there is no value. */
export function property(name: string, value: string | number | undefined): string {
  return value === undefined ? '' : `<${name} ${name[0]}:val="${value}"/>`;
}

/** A background. */
export function shading(fill: string | undefined): string {
  return fill ? `<w:shd w:val="clear" w:color="auto" w:fill="${fill}"/>` : '';
}

/** A line along one side, in eighths of a point. */
export function border(side: string, size: number, color: string, space = 0): string {
  return `<w:${side} w:val="single" w:sz="${size}" w:space="${space}" w:color="${color}"/>`;
}

/** The format of a run of text. */
export interface RunFormat {
  style?: string;
  font?: string;
  bold?: boolean;
  italic?: boolean;
  strike?: boolean;
  color?: string;
  /** In points. */
  size?: number;
  underline?: boolean;
  fill?: string;
  raised?: 'superscript' | 'subscript';
}

/** A run's format as XML. */
export function runProperties({
  style,
  font,
  bold,
  italic,
  strike,
  color,
  size,
  underline,
  fill,
  raised,
}: RunFormat): string {
  const properties = [
    property('w:rStyle', style),
    font && `<w:rFonts w:ascii="${font}" w:hAnsi="${font}" w:cs="${font}"/>`,
    bold && '<w:b/>',
    italic && '<w:i/>',
    strike && '<w:strike/>',
    property('w:color', color),
    property('w:sz', size && Math.floor(size * 2)),
    underline && property('w:u', 'single'),
    shading(fill),
    property('w:vertAlign', raised),
  ].filter(Boolean);
  return properties.length > 0 ? `<w:rPr>${properties.join('')}</w:rPr>` : '';
}

/** A run of text, in which a newline breaks the line. */
export function run(text: string, format: RunFormat = {}): string {
  if (!text) return '';
  const open = '<w:t xml:space="preserve">';
  const body = escape(text).replace(/[\n\t]/g, (own) => `</w:t><w:${own === '\n' ? 'br' : 'tab'}/>${open}`);
  return `<w:r>${runProperties(format)}${open}${body}</w:t></w:r>`;
}

/** The format of a paragraph. */
export interface ParagraphFormat {
  style?: string;
  keepNext?: boolean;
  /** Whether it starts a page, where its style does not decide. */
  newPage?: boolean;
  list?: { id: number; level: number };
  /** In points. */
  indent?: number;
  align?: string;
}

/** A paragraph of runs. */
export function paragraph(
  runs: string,
  { style = 'BodyText', keepNext, newPage, list, indent, align }: ParagraphFormat = {},
): string {
  const properties = [
    property('w:pStyle', style),
    keepNext && '<w:keepNext/>',
    property('w:pageBreakBefore', newPage?.toString()),
    list && `<w:numPr>${property('w:ilvl', list.level)}${property('w:numId', list.id)}</w:numPr>`,
    indent && `<w:ind w:left="${twips(indent)}"${list ? ' w:hanging="360"' : ''}/>`,
    property('w:jc', align),
  ];
  return `<w:p><w:pPr>${properties.filter(Boolean).join('')}</w:pPr>${runs}</w:p>`;
}

const fieldMark = (type: string, locked = false): string =>
  `<w:r><w:fldChar w:fldCharType="${type}"${locked ? ' w:fldLock="1"' : ''}/></w:r>`;

/** The start of a field, up to what it shows. */
export function fieldStart(code: string, locked = false): string {
  return `${fieldMark('begin', locked)}<w:r><w:instrText xml:space="preserve"> ${code} </w:instrText></w:r>${fieldMark('separate')}`;
}

/** The end of a field. */
export const FIELD_END = fieldMark('end');
