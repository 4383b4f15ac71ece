// The Word file's printer. Word cannot nest paragraphs, so each gets the indent and style of the blocks around it.
import { sum } from 'd3-array';
import { inText } from '../../exhibits/headings.ts';
import { plainText } from '../../exhibits/phrase.ts';
import { FAILED_FLAG, type Block, type Footnote, type Grid, type Inline, type Style } from '../../prose/document.ts';
import { headed, printedNotes } from '../../publication/placed-exhibit.ts';
import { linkTarget, type PrintedDocument, type PrintedExhibit } from '../print/printed-report.ts';
import { gridLayout, MAX_UNBROKEN_HEIGHT, WIDTHS } from '../print/columns.ts';
import { leadsIn } from '../print/leads-in.ts';
import { bookmarkTexts, referenceField, sequenceField } from './fields.ts';
import { officeMath } from './math.ts';
import { Parts } from './parts.ts';
import { figureRun, pictureRun } from './pictures.ts';
import { exhibitTable, tableXml, typeSize, type WordCell } from './tables.ts';
import { COLORS, paragraph, run, TEXT_WIDTH, type RunFormat, type ParagraphFormat } from './xml.ts';

/** The format that a block inherits from those around it. */
interface Inherited extends ParagraphFormat {
  format: RunFormat;
  /** The width to set within, in points, and how many lists deep it is. */
  room: number;
  level: number;
}

/** The format of a chapter's own blocks. */
export const PAGE: Inherited = { format: {}, room: TEXT_WIDTH, level: 0 };
const INDENT = 18;
const FORMATS: Record<Style, RunFormat> = {
  emphasis: { italic: true },
  strong: { bold: true },
  strike: { strike: true },
  underline: { underline: true },
  code: { style: 'InlineCode' },
  sub: { raised: 'subscript' },
  sup: { raised: 'superscript' },
  highlight: { fill: 'FFF3BF' },
  small: { size: 10 },
  plain: {},
};
const FLAG = run(`${FAILED_FLAG} `, { bold: true, color: COLORS.alarm, fill: COLORS.alarmWash });
const MARK: RunFormat = { style: 'FootnoteReference' };
// Without a paragraph between them, Word joins two tables into one.
const AFTER_TABLE = paragraph('', { style: 'AfterTable' });

const formatted = (inherited: Inherited, format: RunFormat): Inherited => ({
  ...inherited,
  format: { ...inherited.format, ...format },
});
const indented = (inherited: Inherited): Inherited => ({
  ...inherited,
  indent: (inherited.indent ?? 0) + INDENT,
  room: inherited.room - INDENT,
});

/** Prints the chapters of one document. */
export class WordWriter {
  readonly parts = new Parts();
  /** The page of the site that is being printed. */
  path = '';
  private readonly report: PrintedDocument;
  private readonly numbers: Map<string, number>;
  private readonly bookmarkTexts: Map<string, string>;
  private readonly marked = new Set<string>();

  constructor(report: PrintedDocument) {
    this.report = report;
    this.bookmarkTexts = bookmarkTexts(report);
    this.numbers = new Map([...new Set([...report.places.values(), 'exhibits/'])].map((place, i) => [place, i + 1]));
  }

  /** The name of a place's bookmark. Word allows few characters in one, and hides those that start with _. */
  bookmarkName(address: string): string {
    return `_Ref${this.numbers.get(address)}`;
  }

  /** Runs with the bookmark of an address around them. A bookmark must be unique. */
  bookmark(address: string, runs: string): string {
    if (this.marked.has(address)) return runs;
    const { size: id } = this.marked.add(address);
    return `<w:bookmarkStart w:id="${id}" w:name="${this.bookmarkName(address)}"/>${runs}<w:bookmarkEnd w:id="${id}"/>`;
  }

  /** Blocks as paragraphs and tables. */
  blocks(blocks: Block[], inherited = PAGE): string {
    return blocks
      .map((block, i) =>
        this.block(block, leadsIn(block, blocks[i + 1]) ? { ...inherited, keepNext: true } : inherited),
      )
      .join('');
  }

  /** Words as runs. */
  words(inlines: Inline[], inherited = PAGE): string {
    return inlines.map((inline) => this.inline(inline, inherited)).join('');
  }

  /** Blocks whose first paragraph starts with `runs`, and is set as `first` says. */
  private startingWith(runs: string, blocks: Block[], inherited: Inherited, first: ParagraphFormat = {}): string {
    const [head, ...rest] = blocks;
    if (head?.type === 'passage')
      return (
        this.startingWith(
          runs + (head.failed ? FLAG : ''),
          head.blocks,
          head.failed ? formatted(inherited, { fill: COLORS.alarmWash }) : inherited,
          first,
        ) + this.blocks(rest, inherited)
      );
    const joins = head?.type === 'paragraph';
    return (
      paragraph(runs + (joins ? this.words(head.children, inherited) : ''), { ...inherited, ...first }) +
      this.blocks(joins ? rest : blocks, inherited)
    );
  }

  private footnote({ blocks, inner }: Footnote, mark: string): string {
    const own = this.startingWith(mark + run(' '), blocks, { ...PAGE, style: 'FootnoteText' });
    return own + inner.map((note) => this.footnote(note, run(note.number, MARK))).join('');
  }

  private inline(part: Inline, inherited: Inherited): string {
    const { format } = inherited;
    switch (part.type) {
      case 'text':
        return run(part.text, format);
      case 'code':
        return run(part.text, { ...format, ...FORMATS.code });
      case 'math':
        return officeMath(part.formula, format);
      case 'break':
        return run('\n');
      case 'anchor':
        return this.bookmark(`${this.path}#${part.id}`, '');
      case 'checkbox':
        return run(part.checked ? '☑' : '☐', format);
      case 'picture':
        return pictureRun(this.parts, part, inherited.room);
      case 'note':
        if (part.use > 1 || part.nested) return run(part.note.number, MARK);
        return this.parts.footnote((mark) => this.footnote(part.note, mark));
      case 'styled':
        return this.words(part.children, formatted(inherited, FORMATS[part.style]));
      case 'link': {
        const { place, url } = linkTarget(part.to, this.report);
        if (place !== undefined) return this.linkWithin(place, part, inherited);
        const runs = this.words(
          part.children,
          url && !part.to.cell ? formatted(inherited, { style: 'Hyperlink' }) : inherited,
        );
        return url ? this.parts.link(url, runs) : runs;
      }
      case 'claim':
        return part.failed
          ? FLAG + this.words(part.children, formatted(inherited, { fill: COLORS.alarmWash }))
          : this.words(part.children, inherited);
    }
  }

  /** A link to a place in the file. A cross-reference that ends in the place's number has that as a field. */
  private linkWithin(place: string, { to, children }: Inline & { type: 'link' }, inherited: Inherited): string {
    const [name, target] = [this.bookmarkName(place), this.bookmarkTexts.get(place)];
    const words = children.length === 1 && children[0].type === 'text' ? children[0].text : '';
    if (to.kind !== 'ref' || !target || !` ${words}`.replaceAll('\u00a0', ' ').endsWith(` ${target}`))
      return `<w:hyperlink w:anchor="${name}">${this.words(children, inherited)}</w:hyperlink>`;
    const { format } = inherited;
    return run(words.slice(0, -target.length), format) + referenceField(name, words.slice(-target.length), format);
  }

  private table(grid: Grid, inherited: Inherited): string {
    const layout = gridLayout(grid, inherited.room, false);
    const { widths, height } = layout;
    const rows = grid.rows.map((own, r) => {
      const fromAbove = grid.rows.slice(0, r).flatMap((row, above) => row.filter((cell) => above + cell.rows > r));
      return [...own, ...fromAbove]
        .sort((one, other) => one.column - other.column)
        .map((cell): WordCell => {
          const { column, columns, heading, align, blocks } = cell;
          if (!own.includes(cell)) return { content: '', columns, merge: 'continue' };
          const room = sum(widths.slice(column, column + columns)) - 2 * WIDTHS.padding;
          const format = { ...inherited.format, bold: heading, size: typeSize(layout) };
          const keepNext = r < grid.headerRows || (height < MAX_UNBROKEN_HEIGHT / 2 && r < grid.rows.length - 1);
          const content = this.blocks(blocks, { style: 'TableText', align, keepNext, format, room, level: 0 });
          return { content, columns, merge: cell.rows > 1 ? 'restart' : undefined };
        });
    });
    return (
      tableXml({ style: 'Exhibit', widths, indent: inherited.indent, headerRows: grid.headerRows, rows }) + AFTER_TABLE
    );
  }

  private equation({ formula, numbered }: Block & { type: 'equation' }, inherited: Inherited): string {
    const math = `<m:oMathPara>${officeMath(formula, inherited.format)}</m:oMathPara>`;
    if (!numbered) return paragraph(math, { ...inherited, align: 'center' });
    const number =
      run('(') + this.bookmark(`${this.path}#${numbered.id}`, sequenceField('Equation', numbered.number)) + run(')');
    const cells = [
      paragraph(math, { style: 'Compact', align: 'center' }),
      paragraph(number, { style: 'Compact', align: 'right' }),
    ];
    const rows = [cells.map((content) => ({ content, middle: true }))];
    return (
      tableXml({ style: 'Plain', widths: [inherited.room - 36, 36], indent: inherited.indent, headerRows: 0, rows }) +
      AFTER_TABLE
    );
  }

  private title({ id, label, title }: { id: string; label: string; title: string }): string {
    const format = { color: COLORS.accent };
    const [series, number] = label.split(' ');
    const runs = run(`${series} `, format) + sequenceField(series, number, format);
    return paragraph(this.bookmark(`${this.path}#${id}`, runs) + run(`\u2002${title}`), { style: 'Caption' });
  }

  private exhibit(exhibit: PrintedExhibit, brief = false): string {
    const { title, caption } = headed(exhibit);
    const citation = exhibit.citation ? run('\n') + this.words(exhibit.citation) : '';
    const body =
      exhibit.kind === 'table'
        ? exhibitTable(inText(exhibit))
        : paragraph(figureRun(this.parts, exhibit, this.report), {
            style: 'Figure',
            keepNext: !brief,
          });
    return (
      this.title({ ...exhibit, title }) +
      paragraph(run(plainText(caption)), { style: 'CaptionText' }) +
      body +
      paragraph(run(brief ? '' : printedNotes(exhibit)) + citation, { style: 'ExhibitNote' })
    );
  }

  private block(part: Block, inherited: Inherited): string {
    switch (part.type) {
      case 'paragraph':
        return paragraph(this.words(part.children, inherited), inherited);
      case 'heading': {
        const number = this.bookmark(`${this.path}#${part.ids[0]}`, run(part.number, { color: COLORS.muted }));
        const runs = number + run(part.number && '\u2002') + this.words(part.children, inherited);
        return paragraph(runs, { style: `Heading${part.depth}`, indent: inherited.indent });
      }
      case 'list': {
        const list = { id: this.parts.list(part.start, part.numerals), level: Math.min(8, inherited.level) };
        const inner = { ...indented(inherited), keepNext: false, level: inherited.level + 1 };
        const styleOf = (i: number): string | undefined =>
          inherited.style ?? (part.tight && i < part.items.length - 1 ? 'Compact' : undefined);
        return part.items
          .map((item, i) => this.startingWith('', item, { ...inner, style: styleOf(i) }, { list }))
          .join('');
      }
      case 'quote':
        return this.blocks(part.blocks, { ...indented(inherited), style: part.boxed ? 'Box' : 'Quote' });
      case 'listing':
        return paragraph(run(part.text, inherited.format), { ...inherited, style: 'Code' });
      case 'equation':
        return this.equation(part, inherited);
      case 'rule':
        return paragraph('', { ...inherited, style: 'Rule' });
      case 'indented':
        return this.blocks(part.blocks, indented(inherited));
      case 'passage':
        return part.failed ? this.startingWith('', [part], inherited) : this.blocks(part.blocks, inherited);
      case 'table':
        return this.table(part, inherited);
      case 'captioned': {
        const [above, within, below] = [
          this.blocks(part.caption, { ...inherited, style: 'CaptionText' }),
          this.blocks(part.body, { ...inherited, keepNext: part.notes.length > 0 }),
          this.blocks(part.notes, { ...inherited, style: 'ExhibitNote' }),
        ];
        return this.title(part) + above + within + below;
      }
      case 'exhibit': {
        const exhibit = this.report.exhibits.get(part.id);
        return exhibit ? this.exhibit(exhibit, part.brief) : '';
      }
    }
  }
}
