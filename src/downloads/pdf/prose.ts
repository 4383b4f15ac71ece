// The PDF's printer: blocks and words as Typst markup, in which each piece starts with #.
import { sum } from 'd3-array';
import { inText } from '../../exhibits/headings.ts';
import {
  FAILED_FLAG,
  type Block,
  type Captioned,
  type Footnote,
  type Grid,
  type Heading,
  type Inline,
  type Style,
} from '../../prose/document.ts';
import { bareWords, everyPart, textIn } from '../../prose/flow.ts';
import { linkTarget, type PrintedChapter, type PrintedDocument } from '../print/printed-report.ts';
import { gridLayout, MAX_UNBROKEN_HEIGHT, WIDTHS } from '../print/columns.ts';
import { leadsIn } from '../print/leads-in.ts';
import { withOwnFonts } from '../print/own-fonts.ts';
import { printedSize } from '../print/picture-size.ts';
import { LONGEST_CELL_WORD, typesetExhibit, typesetTable } from './exhibit.ts';
import { hasNote, placed, unwrapped } from './floats.ts';
import { typesetMath } from './math.ts';
import { breakable, labelOf, literal, points, string } from './typst.ts';

const STYLES: Record<Style, string> = {
  emphasis: 'emph',
  strong: 'strong',
  strike: 'struck',
  underline: 'underline',
  code: 'text(font: ("KaTeX_Typewriter", ..sans-fonts))',
  sub: 'sub',
  sup: 'super',
  highlight: 'highlight',
  small: 'small',
  plain: '',
};
const LONGEST_LINE_WORD = 50;
const INDENT = 16;
// PDF/A asks for alt text on every picture. The author has had a warning.
const NO_ALT_TEXT = 'A picture with no description';

/** Prints the chapters of one document. */
export class TypstWriter {
  /** The pictures that the markup names, by their paths. */
  readonly files = new Map<string, Uint8Array>();
  /** The page of the site that is being printed. */
  private path = '';
  /** The depths of the headings that the text is under, outermost first. */
  private depths: number[] = [];
  private readonly report: PrintedDocument;
  private readonly marked = new Set<string>();
  /** The available width, in points: that of the text, less any indent. */
  private room = WIDTHS.text;
  private longestWord = LONGEST_LINE_WORD;

  constructor(report: PrintedDocument) {
    this.report = report;
  }

  /** A chapter as markup. */
  chapter({ path, label, title, summary, notice, evidence = '', blocks }: PrintedChapter, runsOn: boolean): string {
    const opening = [label, evidence, title, summary, notice].map(string).join(', ');
    return [`#chapter(${opening}, ${labelOf(path)}, ${runsOn})`, ...this.flow(path, blocks)].join('\n\n');
  }

  /** The markup of each block under a title, once they are `unwrapped`. `path` is its page on the site. */
  flow(path: string, blocks: Block[]): string[] {
    this.path = path;
    this.depths = [1];
    const flow = unwrapped(blocks);
    return flow.map((block, i) => placed(this.blockBefore(block, flow[i + 1]), flow, i, path));
  }

  /** Words as markup. */
  words(inlines: Inline[]): string {
    return inlines.map((inline) => this.inline(inline)).join('');
  }

  private blocks(blocks: Block[]): string {
    return blocks.map((block, i) => this.blockBefore(block, blocks[i + 1])).join('\n\n');
  }

  private blockBefore(block: Block, next?: Block): string {
    const sticks = leadsIn(block, next) && !hasNote([block]);
    return sticks ? `#block(sticky: true)[${this.block(block)}#parbreak()]` : this.block(block);
  }

  private within(room: number, print: () => string, longestWord = this.longestWord): string {
    const outer = { room: this.room, longestWord: this.longestWord };
    Object.assign(this, { room, longestWord });
    const markup = print();
    Object.assign(this, outer);
    return markup;
  }

  private indented(blocks: Block[]): string {
    return `[${this.within(this.room - INDENT, () => this.blocks(blocks))}]`;
  }

  /** A label must be unique, though a page may repeat an id. */
  private mark(id: string): string {
    const address = `${this.path}#${id}`;
    return this.marked.has(address) ? '' : this.marked.add(address) && `#mark(${labelOf(address)})`;
  }

  private footnote({ blocks, inner }: Footnote): string {
    const own = this.within(WIDTHS.text - 1, () => this.blocks(blocks), LONGEST_LINE_WORD);
    return [own, ...inner.map((note) => `#super("${note.number}")#" "${this.footnote(note)}`)].join('\n\n');
  }

  private picture({ picture, alt, title, width }: Inline & { type: 'picture' }): string {
    const { hash, format, bytes } = picture;
    const path = `${hash}.${format}`;
    this.files.set(path, format === 'svg' ? Buffer.from(withOwnFonts(Buffer.from(bytes).toString())) : bytes);
    return `#box(image("/${path}", width: ${points(printedSize(picture, width, this.room)[0])}, alt: ${literal(alt.trim() || title?.trim() || NO_ALT_TEXT)}))`;
  }

  private inline(part: Inline): string {
    switch (part.type) {
      case 'text':
        // Typst can break an address by itself, and then it can be copied from the page.
        if (/^https?:\/\/[\w./#-]+$/.test(part.text)) return `#${string(part.text)}`;
        // A line must not break between a minus sign and its dollar.
        return breakable(part.text, this.longestWord)
          .split(/(−\$[\d,.]*\d)/)
          .map((piece, i) => (i % 2 ? `#box(${string(piece)})` : `#${string(piece)}`))
          .join('');
      case 'code':
        return `#raw(${string(breakable(part.text, this.longestWord))})`;
      case 'math':
        return `#${typesetMath(part.formula, false)}`;
      case 'break':
        return '#linebreak()';
      case 'anchor':
        return this.mark(part.id);
      case 'checkbox':
        return part.checked ? '#"☑"' : '#"☐"';
      case 'picture':
        return this.picture(part);
      case 'note':
        return part.use > 1 || part.nested
          ? `#super("${part.note.number}")`
          : `#note("${part.note.number}")[${this.footnote(part.note)}]`;
      case 'styled':
        return `#${STYLES[part.style]}[${this.words(part.children)}]`;
      case 'link': {
        const [{ place, url }, content] = [linkTarget(part.to, this.report), this.words(part.children)];
        if (place !== undefined) return `#link(label(${labelOf(place)}))[${content}]`;
        return url ? `#${part.to.cell ? 'link' : 'weblink'}(${literal(url)})[${content}]` : content;
      }
      case 'claim':
        return part.failed
          ? `#failed(${string(FAILED_FLAG)})[${this.words(part.children)}]`
          : this.words(part.children);
    }
  }

  private heading({ depth, ids, number, children }: Heading): string {
    // The standards allow no heading that is empty or that skips a level.
    const hasText = number || textIn(children);
    if (!hasText) return this.mark(ids[0]) + this.words(children);
    this.depths = [...this.depths.filter((outer) => outer < depth), depth];
    const level = this.depths.length;
    const title = (words: Inline[]): string => (number && `#faint(${string(`${number}\u2002`)})`) + this.words(words);
    const shown = `[${this.mark(ids[0])}${title(children)}]`;
    if (!hasNote(children)) return `#heading(level: ${level})${shown}`;
    // A bookmark would take in the footnote's text, so it comes from a hidden copy of the heading.
    const hidden = `#place(hide(heading(level: ${level})[${title(bareWords(children))}]))`;
    return `#[#show heading: set block(sticky: false)\n${hidden}#heading(level: ${level}, bookmarked: false)${shown}]`;
  }

  private table(grid: Grid): string {
    const layout = gridLayout(grid, this.room, this.room === WIDTHS.text);
    const rows = grid.rows.map((row, r) =>
      row.map(({ column, columns, rows: down, heading, align, blocks }) => {
        const room = sum(layout.widths.slice(column, column + columns)) - 2 * WIDTHS.padding;
        const content = this.within(room, () => this.blocks(blocks), LONGEST_CELL_WORD);
        const where = `x: ${column}, y: ${r}, colspan: ${columns}, rowspan: ${down}`;
        return `table.cell(${where}, align: ${align} + ${r < grid.headerRows ? 'bottom' : 'top'}, ${heading ? 'bold-text' : ''}[${content}])`;
      }),
    );
    const { headerRows } = grid;
    const header = `table.header(${rows.slice(0, headerRows).flat().join(', ')}, table-rule(y: ${headerRows}))`;
    const cells = [
      headerRows > 0 ? header : 'table-rule(y: 0)',
      ...rows.slice(headerRows).flat(),
      `table-rule(y: ${rows.length})`,
    ];
    const table = typesetTable(layout, ['left'], cells);
    const plain = grid.rows
      .flat()
      .every(
        ({ blocks }) => blocks.length < 2 && !everyPart(blocks).some(({ type }) => /picture|break|list/.test(type)),
      );
    const kept = `block(above: 1.3em, below: 1.3em, breakable: ${!plain || layout.height > MAX_UNBROKEN_HEIGHT / 2}, ${table})`;
    return sum(layout.widths) > this.room + 1 ? `#wide(${kept})` : `#${kept}`;
  }

  private captioned({ id, label, title, caption, body, notes }: Captioned): string {
    const widens =
      this.room === WIDTHS.text &&
      body.some((block) => block.type === 'table' && gridLayout(block, this.room, false).size < 10);
    const markup = this.within(widens ? WIDTHS.wide : this.room - 0.01, () => {
      const [above, within, below] = [caption, body, notes].map((blocks) => `[${this.blocks(blocks)}]`);
      return `exhibit([${this.mark(id)}], ${string(label)}, ${string(title)}, ${above}, ${below}, long: true, ${within})`;
    });
    return widens ? `#wide(${markup})` : `#${markup}`;
  }

  private block(part: Block): string {
    switch (part.type) {
      case 'paragraph':
        return this.words(part.children);
      case 'heading':
        return this.heading(part);
      case 'list': {
        const items = part.items.map((item) => this.indented(item)).join(', ');
        const kind =
          part.start === undefined
            ? 'list(marker: "•", '
            : `enum(start: ${part.start}, numbering: "${part.numerals ?? 1}.", `;
        return `#${kind}tight: false, spacing: ${part.tight ? 0.75 : 1}em, ${items})`;
      }
      case 'quote':
        return `#${part.boxed ? 'boxed' : 'quotation'}${this.indented(part.blocks)}`;
      case 'listing':
        return `#listing(${string(breakable(part.text.replaceAll('\t', '    '), this.longestWord))})`;
      case 'equation': {
        const { formula, numbered } = part;
        const math = `fitted(${typesetMath(formula, true)})`;
        return numbered ? `#numbered("${numbered.number}")[${this.mark(numbered.id)}#${math}]` : `#${math}`;
      }
      case 'rule':
        return '#rule()';
      case 'indented':
        return `#pad(left: ${INDENT}pt)${this.indented(part.blocks)}`;
      case 'passage':
        return part.failed
          ? `#failed-blocks(${string(FAILED_FLAG)})[${this.blocks(part.blocks)}]`
          : this.blocks(part.blocks);
      case 'table':
        return this.table(part);
      case 'captioned':
        return this.captioned(part);
      case 'exhibit': {
        const exhibit = this.report.exhibits.get(part.id);
        return exhibit
          ? `#wide(${typesetExhibit(exhibit.kind === 'table' ? inText(exhibit) : exhibit, { anchor: this.mark(part.id), brief: part.brief, tallest: this.report.tallestFigure, citation: this.words(exhibit.citation ?? []) })})`
          : '';
      }
    }
  }
}
