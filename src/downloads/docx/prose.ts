// The Word file's printer. Word has no nesting, so each paragraph is told all that it stands within.
import { sum } from 'd3-array';
import { inText } from '../../exhibits/headings.ts';
import { plainText } from '../../exhibits/phrase.ts';
import { FAILED_FLAG, type Block, type Footnote, type Grid, type Inline, type Style } from '../../prose/document.ts';
import { printedNotes, type PlacedExhibit } from '../../publication/placed-exhibit.ts';
import { follow, type Book } from '../print/printed-report.ts';
import { gridLayout, KEPT_WHOLE, MEASURE } from '../print/columns.ts';
import { officeMath } from './math.ts';
import { Parts } from './parts.ts';
import { figureRun, pictureRun } from './pictures.ts';
import { exhibitTable, tableXml, typeSize, type WordCell } from './tables.ts';
import { COLORS, paragraph, run, TEXT_WIDTH, type Look, type Setting } from './xml.ts';

/** What a block stands within. */
interface Frame extends Setting {
  look: Look;
  /** The width to set within, in points, and how many lists deep it is. */
  room: number;
  level: number;
}

const PAGE: Frame = { look: {}, room: TEXT_WIDTH, level: 0 };
const INDENT = 18;
const LOOKS: Record<Style, Look> = {
  emphasis: { italic: true },
  strong: { bold: true },
  strike: { strike: true },
  underline: { underline: true },
  code: { style: 'InlineCode' },
  sub: { raised: 'subscript' },
  sup: { raised: 'superscript' },
  highlight: { fill: 'FFF3BF' },
  small: { size: 9 },
  plain: {},
};
const FLAG = run(`${FAILED_FLAG} `, { bold: true, color: COLORS.alarm, fill: COLORS.alarmWash });
const MARK: Look = { style: 'FootnoteReference' };
// Without a paragraph between them, Word joins two tables into one.
const AFTER_TABLE = paragraph('', { style: 'AfterTable' });

const looking = (frame: Frame, look: Look): Frame => ({ ...frame, look: { ...frame.look, ...look } });
const indented = (frame: Frame): Frame => ({
  ...frame,
  indent: (frame.indent ?? 0) + INDENT,
  room: frame.room - INDENT,
});

/** Prints the divisions of one book. */
export class WordWriter {
  readonly parts = new Parts();
  /** The page of the site that is being printed. */
  path = '';
  private readonly book: Book;
  private readonly numbers: Map<string, number>;
  private readonly marked = new Set<string>();

  constructor(book: Book) {
    this.book = book;
    this.numbers = new Map([...new Set([...book.places.values(), 'exhibits/'])].map((place, i) => [place, i + 1]));
  }

  /** The name of a place's bookmark. Word allows few characters in one, and hides those that start with _. */
  bookmarkName(address: string): string {
    return `_Ref${this.numbers.get(address)}`;
  }

  /** Runs as the place that an address leads to. The front page may repeat an exhibit, but a bookmark must be unique. */
  bookmark(address: string, runs: string): string {
    if (this.marked.has(address)) return runs;
    const { size: id } = this.marked.add(address);
    return `<w:bookmarkStart w:id="${id}" w:name="${this.bookmarkName(address)}"/>${runs}<w:bookmarkEnd w:id="${id}"/>`;
  }

  /** Blocks as paragraphs and tables. */
  blocks(blocks: Block[], frame = PAGE): string {
    return blocks
      .map((block, i) => this.block(block, blocks[i + 1]?.type === 'equation' ? { ...frame, keepNext: true } : frame))
      .join('');
  }

  /** Words as runs. */
  words(inlines: Inline[], frame = PAGE): string {
    return inlines.map((inline) => this.inline(inline, frame)).join('');
  }

  /** Blocks whose first paragraph starts with `runs`, and is set as `first` says. */
  private led(runs: string, blocks: Block[], frame: Frame, first: Setting = {}): string {
    const [head, ...rest] = blocks;
    if (head?.type === 'passage')
      return (
        this.led(
          runs + (head.failed ? FLAG : ''),
          head.blocks,
          head.failed ? looking(frame, { fill: COLORS.alarmWash }) : frame,
          first,
        ) + this.blocks(rest, frame)
      );
    const joins = head?.type === 'paragraph';
    return (
      paragraph(runs + (joins ? this.words(head.children, frame) : ''), { ...frame, ...first }) +
      this.blocks(joins ? rest : blocks, frame)
    );
  }

  private footnote({ blocks, inner }: Footnote, mark: string): string {
    const own = this.led(mark + run(' '), blocks, { ...PAGE, style: 'FootnoteText' });
    return own + inner.map((note) => this.footnote(note, run(note.number, MARK))).join('');
  }

  private inline(part: Inline, frame: Frame): string {
    const { look } = frame;
    switch (part.type) {
      case 'text':
        return run(part.text, look);
      case 'code':
        return run(part.text, { ...look, ...LOOKS.code });
      case 'math':
        return officeMath(part.formula, look);
      case 'break':
        return run('\n');
      case 'anchor':
        return this.bookmark(`${this.path}#${part.id}`, '');
      case 'checkbox':
        return run(part.checked ? '☑' : '☐', look);
      case 'picture':
        return pictureRun(this.parts, part, frame.room);
      case 'note':
        if (part.use > 1 || part.nested) return run(part.note.number, MARK);
        return this.parts.footnote((mark) => this.footnote(part.note, mark));
      case 'styled':
        return this.words(part.children, looking(frame, LOOKS[part.style]));
      case 'link': {
        const { place, url } = follow(part.to, this.book);
        const runs = this.words(part.children, url && !part.to.cell ? looking(frame, { style: 'Hyperlink' }) : frame);
        if (place !== undefined) return `<w:hyperlink w:anchor="${this.bookmarkName(place)}">${runs}</w:hyperlink>`;
        return url ? this.parts.link(url, runs) : runs;
      }
      case 'claim':
        return part.failed
          ? FLAG + this.words(part.children, looking(frame, { fill: COLORS.alarmWash }))
          : this.words(part.children, frame);
    }
  }

  private table(grid: Grid, frame: Frame): string {
    const layout = gridLayout(grid, frame.room, false);
    const { widths, height } = layout;
    const rows = grid.rows.map((own, r) => {
      const fromAbove = grid.rows.slice(0, r).flatMap((row, above) => row.filter((cell) => above + cell.rows > r));
      return [...own, ...fromAbove]
        .sort((one, other) => one.column - other.column)
        .map((cell): WordCell => {
          const { column, columns, heading, align, blocks } = cell;
          if (!own.includes(cell)) return { content: '', columns, merge: 'continue' };
          const room = sum(widths.slice(column, column + columns)) - 2 * MEASURE.padding;
          const look = { ...frame.look, bold: heading, size: typeSize(layout) };
          const keepNext = r < grid.headerRows || (height < KEPT_WHOLE / 2 && r < grid.rows.length - 1);
          const content = this.blocks(blocks, { style: 'TableText', align, keepNext, look, room, level: 0 });
          return { content, columns, merge: cell.rows > 1 ? 'restart' : undefined };
        });
    });
    return (
      tableXml({ style: 'Exhibit', widths, indent: frame.indent, headerRows: grid.headerRows, rows }) + AFTER_TABLE
    );
  }

  private equation({ formula, numbered }: Block & { type: 'equation' }, frame: Frame): string {
    const math = `<m:oMathPara>${officeMath(formula, frame.look)}</m:oMathPara>`;
    if (!numbered) return paragraph(math, { ...frame, align: 'center' });
    const number = this.bookmark(`${this.path}#${numbered.id}`, run(`(${numbered.number})`));
    const cells = [
      paragraph(math, { style: 'Compact', align: 'center' }),
      paragraph(number, { style: 'Compact', align: 'right' }),
    ];
    const rows = [cells.map((content) => ({ content, middle: true }))];
    return (
      tableXml({ style: 'Plain', widths: [frame.room - 36, 36], indent: frame.indent, headerRows: 0, rows }) +
      AFTER_TABLE
    );
  }

  private title({ id, label, title }: { id: string; label: string; title: string }): string {
    return paragraph(
      this.bookmark(`${this.path}#${id}`, run(label, { color: COLORS.accent })) + run(`\u2002${title}`),
      { style: 'Caption' },
    );
  }

  private exhibit(exhibit: PlacedExhibit): string {
    const caption = plainText(exhibit.caption);
    const body =
      exhibit.kind === 'table'
        ? exhibitTable(inText(exhibit))
        : paragraph(figureRun(this.parts, exhibit, this.book.metadata), {
            style: 'Figure',
            keepNext: true,
          });
    const notes = printedNotes(exhibit);
    return (
      this.title(exhibit) +
      paragraph(run(caption), { style: 'CaptionText' }) +
      body +
      paragraph(run(notes), { style: 'ExhibitNote' })
    );
  }

  private block(part: Block, frame: Frame): string {
    switch (part.type) {
      case 'paragraph':
        return paragraph(this.words(part.children, frame), frame);
      case 'heading': {
        const runs =
          run(part.number && `${part.number}\u2002`, { color: COLORS.muted }) + this.words(part.children, frame);
        return paragraph(this.bookmark(`${this.path}#${part.ids[0]}`, runs), {
          style: `Heading${part.depth}`,
          indent: frame.indent,
        });
      }
      case 'list': {
        const list = { id: this.parts.list(part.start, part.numerals), level: Math.min(8, frame.level) };
        const inner = { ...indented(frame), keepNext: false, level: frame.level + 1 };
        const styleOf = (i: number): string | undefined =>
          frame.style ?? (part.tight && i < part.items.length - 1 ? 'Compact' : undefined);
        return part.items.map((item, i) => this.led('', item, { ...inner, style: styleOf(i) }, { list })).join('');
      }
      case 'quote':
        return this.blocks(part.blocks, { ...indented(frame), style: 'Quote' });
      case 'listing':
        return paragraph(run(part.text, frame.look), { ...frame, style: 'Code' });
      case 'equation':
        return this.equation(part, frame);
      case 'rule':
        return paragraph('', { ...frame, style: 'Rule' });
      case 'group':
        return this.blocks(part.blocks, part.html.tag === 'dd' ? indented(frame) : frame);
      case 'passage':
        return part.failed ? this.led('', [part], frame) : this.blocks(part.blocks, frame);
      case 'table':
        return this.table(part, frame);
      case 'captioned': {
        const [above, within, below] = [
          this.blocks(part.caption, { ...frame, style: 'CaptionText' }),
          this.blocks(part.body, { ...frame, keepNext: part.notes.length > 0 }),
          this.blocks(part.notes, { ...frame, style: 'ExhibitNote' }),
        ];
        return this.title(part) + above + within + below;
      }
      case 'exhibit': {
        const exhibit = this.book.exhibits.get(part.id);
        return exhibit ? this.exhibit(exhibit) : '';
      }
      case 'live':
        return '';
    }
  }
}
