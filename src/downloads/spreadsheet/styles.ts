import { decimalsOf } from '../../support/format.ts';
import type { Look, SheetCell } from './sheet.ts';

// Arial, or a font with its widths, is on every system, so pages break alike everywhere.
const font = (own: string, size = 10): string => `<font>${own}<sz val="${size}"/><name val="Arial"/></font>`;
const FONTS = [
  font(''),
  font('<b/>'),
  font('<b/>', 14),
  '<font><sz val="10"/><color rgb="FF0B4FB5"/><name val="Arial"/></font>',
];
const FILLS = ['"none"/>', '"gray125"/>', '"solid"><fgColor rgb="FFF1F3F5"/></patternFill>'].map(
  (pattern) => `<fill><patternFill patternType=${pattern}</fill>`,
);
const BORDERS = ['<bottom/>', '<bottom style="thin"><color rgb="FFD0D4D9"/></bottom>'].map(
  (bottom) => `<border><left/><right/><top/>${bottom}<diagonal/></border>`,
);
const LOOKS: Record<Look | 'plain', { font: number; fill?: number; wrap?: string }> = {
  plain: { font: 0 },
  title: { font: 2 },
  heading: { font: 1, fill: 2, wrap: 'bottom' },
  given: { font: 3 },
  paragraph: { font: 0, wrap: 'top' },
};
// The ids below this are Excel's own formats.
const FIRST_FORMAT = 164;

const list = (tag: string, items: string[]): string => `<${tag} count="${items.length}">${items.join('')}</${tag}>`;

/** The cell formats of a workbook, numbered as they are first used. */
export class Styles {
  private readonly indexes = new Map<string, number>();
  private readonly formats: string[] = [];
  private mostDecimals = 0;

  constructor() {
    this.indexOf({ value: null });
  }

  indexOf({ value, formula, style, look, ruled }: SheetCell, flushRight = false): number {
    const decimals = style ? decimalsOf(style) : -1;
    // With this, text stays text even when a reader edits its cell.
    const quoted = !formula && typeof value === 'string' && /^[=+@-]/.test(value);
    // The indent keeps text clear of a number in the column before.
    const side = flushRight ? ' horizontal="right"' : typeof value === 'string' ? ' horizontal="left" indent="1"' : '';
    const key = `${look}${decimals}${quoted}${side.length}${ruled}`;
    let index = this.indexes.get(key);
    if (index !== undefined) return index;
    const { font, fill = 0, wrap } = LOOKS[look ?? 'plain'];
    const attributes = `numFmtId="${decimals < 0 ? 0 : FIRST_FORMAT + decimals}" fontId="${font}" fillId="${fill}" borderId="${ruled ? 1 : 0}" xfId="0"`;
    const alignment = `<alignment${side} vertical="${wrap ?? 'top'}"${wrap ? ' wrapText="1"' : ''}/>`;
    const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
    index = this.formats.push(`<xf ${attributes}${quoted ? ' quotePrefix="1"' : ''} ${applied}>${alignment}</xf>`) - 1;
    this.indexes.set(key, index);
    this.mostDecimals = Math.max(this.mostDecimals, decimals);
    return index;
  }

  /** The content of styles.xml. */
  xml(): string {
    const numbers = Array.from(
      { length: this.mostDecimals + 1 },
      (_, i) => `<numFmt numFmtId="${FIRST_FORMAT + i}" formatCode="#,##0${i > 0 ? '.' : ''}${'0'.repeat(i)}"/>`,
    );
    return [
      list('numFmts', numbers),
      list('fonts', FONTS),
      list('fills', FILLS),
      list('borders', BORDERS),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.formats),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}
