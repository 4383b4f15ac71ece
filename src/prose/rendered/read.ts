// From a chapter's page to what the PDF and the Word file print, so that the three cannot disagree.
import { attempt, type Problem } from '../../support/errors.ts';
import { MAX_DEPTH } from '../check-markup.ts';
import type { Block, Captioned, Composed, Destination, Inline, Picture } from '../document.ts';
import { asBlocks, isWords, linked, textIn, wordsIn, wrapWords, type Part } from '../flow.ts';
import { GROUP_TAGS, MEDIA_TAGS, STYLES } from '../html-tags.ts';
import { readFormula } from '../math/formula.ts';
import { text } from '../parts.ts';
import type { RenderedChapter } from './finish.ts';
import { isNoteList, numberNotes, type NumberedNotes } from './footnotes.ts';
import { childTags, codePlace, hasClass, isBlank, isTag, tagsBelow, textContent, writeHtml } from './html-tree.ts';
import type { Element, HtmlNode } from './html-tree.ts';
import { layoutOf } from './tables.ts';

/** Where a chapter's pictures come from. Each throws `BadValue` for one that cannot be printed. */
export interface PictureSource {
  at(address: string): Picture;
  drawn(svg: string): Picture;
}

/** A chapter for print, with what had to be left out of it. */
export interface PrintedChapter extends Composed {
  warnings: Problem[];
  /** The pictures of the chapter's code that cannot be printed or frozen. */
  pictureProblems: Problem[];
}

const UNSEEN = new Set(['script', 'style', 'template', 'noscript', 'dialog', 'datalist']);
const NESTING = new Set(['ul', 'ol', 'blockquote', 'table', 'dd']);
const bold = (parts: Part[]): Part[] => wrapWords(parts, (children) => ({ type: 'styled', style: 'strong', children }));

function isHidden(node: Element): boolean {
  const { type, ariaHidden } = node.properties;
  const isOrnament = node.tagName === 'svg' && ariaHidden === 'true';
  return UNSEEN.has(node.tagName) || type === 'hidden' || isOrnament || 'dataSiteOnly' in node.properties;
}

function destinationOf(link: Element): Destination {
  const { href, title, dataCell } = link.properties as Record<string, string | undefined>;
  const kind = (['ref', 'cite', 'term'] as const).find((name) => hasClass(link, name));
  const external = !href?.startsWith('/');
  return { href: (external ? href : href?.slice(1)) ?? '', external, title, cell: dataCell, kind };
}

/** Reads one chapter. Whatever it does not know, it prints the words of. */
class PageReader {
  readonly warnings: Problem[] = [];
  readonly pictureProblems: Problem[] = [];
  private readonly rendered: RenderedChapter;
  private readonly notes: NumberedNotes;
  private readonly pictures: PictureSource;
  private readonly ancestors: string[] = [];
  private place: string;

  constructor(rendered: RenderedChapter, file: string, notesBefore: number, pictures: PictureSource) {
    this.rendered = rendered;
    this.notes = numberNotes(rendered.root, notesBefore);
    this.pictures = pictures;
    this.place = `${file}:1`;
  }

  read(): Composed {
    const blocks = this.blocks(this.rendered.root.children);
    this.ancestors.push('footnote');
    for (const [note, item] of this.notes.items) note.blocks = this.blocks(item.children);
    return { blocks, footnotes: [...this.notes.items.keys()] };
  }

  private blocks(nodes: HtmlNode[]): Block[] {
    return asBlocks(nodes.flatMap((node) => this.parts(node)));
  }

  private within({ children }: Element): Part[] {
    return children.flatMap((node) => this.parts(node));
  }

  private parts(node: HtmlNode): Part[] {
    this.place = codePlace(node) ?? this.place;
    if (node.type === 'text') return [text(node.value)];
    if (node.type === 'comment') {
      const [kind, id, brief] = node.value.split(' ');
      return kind === 'exhibit' ? [{ type: 'exhibit', id, brief: Boolean(brief) }] : [];
    }
    if (!isTag(node) || isHidden(node) || isNoteList(node) || hasClass(node, 'flag')) return [];
    this.ancestors.push(node.tagName);
    const { id = node.tagName === 'a' ? node.properties.name : undefined } = node.properties;
    const parts = this.ofOurs(node) ?? [
      ...(id ? [{ type: 'anchor' as const, id: String(id) }] : []),
      ...this.ofTag(node),
    ];
    this.ancestors.pop();
    return parts;
  }

  /** What our own components, and `finishChapter`, made. */
  private ofOurs(node: Element): Part[] | undefined {
    const [mark, formula] = [this.notes.marks.get(node), this.rendered.formulas.get(node)];
    const id = String(node.properties.dataClaim ?? node.properties.id);
    if (mark) return [{ type: 'note', ...mark }];
    if (formula) return [{ type: node.tagName === 'div' ? 'equation' : 'math', formula }];
    if (/^h[1-6]$/.test(node.tagName)) return this.heading(node);
    if ('dataFoldout' in node.properties) return [{ type: 'quote', boxed: true, blocks: this.blocks(node.children) }];
    if (node.tagName === 'figure' && hasClass(node, 'authored')) return [this.captioned(node, id)];
    if ('dataClaim' in node.properties) {
      const [parts, failed] = [this.within(node), hasClass(node, 'failed')];
      const isSentence = node.tagName === 'span' && parts.every(isWords);
      return [
        isSentence
          ? { type: 'claim', id, failed, children: parts as Inline[] }
          : { type: 'passage', id, failed, blocks: asBlocks(parts) },
      ];
    }
    if (!hasClass(node, 'equation') || !('dataNumber' in node.properties)) return undefined;
    const numbered = { id, number: String(node.properties.dataNumber) };
    return this.blocks(childTags(node, 'div')).map((block) => ({ ...block, numbered }));
  }

  private heading(node: Element): Part[] {
    const parts = this.within(node);
    if (this.ancestors.some((name) => /^(footnote|table|figure)$/.test(name))) return asBlocks(bold(parts));
    const { anchors: ids = [node.properties.id ?? []].flat().map(String), number = '' } =
      this.rendered.headings.get(node) ?? {};
    return [{ type: 'heading', depth: Math.max(2, Number(node.tagName[1])), ids, number, children: wordsIn(parts) }];
  }

  private captioned(figure: Element, id: string): Captioned {
    const [caption] = childTags(figure, 'figcaption');
    const [name, ...lead] = caption.children.filter((node) => !isBlank(node));
    const label = textContent(childTags(name as Element, 'a')[0]);
    const rest = figure.children.filter((node) => node !== caption);
    const notes = rest.slice(-1).filter((node) => hasClass(node, 'note'));
    return {
      type: 'captioned',
      kind: hasClass(figure, 'table') ? 'table' : 'figure',
      id,
      label,
      title: textContent(name).slice(label.length).trim(),
      caption: this.blocks(lead),
      body: this.blocks(rest.slice(0, rest.length - notes.length)),
      notes: this.blocks(notes),
    };
  }

  private list(node: Element): Block {
    const { start, type } = node.properties;
    const items = node.children.map((item) => this.blocks([item]));
    const kept = items.filter((blocks, i) => blocks.length > 0 || isTag(node.children[i], 'li'));
    const tight = childTags(node, 'li').every((item) => childTags(item, 'p').length === 0);
    if (node.tagName === 'ul') return { type: 'list', tight, items: kept };
    const numerals = /^[aAiI]$/.test(String(type)) ? String(type) : undefined;
    const first = /^\d{1,9}$/.test(String(start)) ? Number(start) : 1;
    return { type: 'list', start: numerals ? Math.max(1, first) : first, numerals, tight, items: kept };
  }

  private table(node: Element): Part[] {
    const caption = childTags(node, 'caption').flatMap((words) => asBlocks(bold(this.blocks([words]))));
    const { rows, ...layout } = layoutOf(node);
    const read = rows.map((row) =>
      row.map(({ element, ...cell }) => ({ ...cell, blocks: this.blocks(element ? [element] : []) })),
    );
    return layout.columns > 0 ? [...caption, { type: 'table', ...layout, rows: read }] : caption;
  }

  private picture(node: Element): Part[] {
    const { src, alt, ariaLabel, title, width } = node.properties;
    const words = String(alt ?? ariaLabel ?? childTags(node, 'title').map(textContent)[0] ?? '');
    const picture = attempt(this.pictureProblems, { place: this.place }, () =>
      node.tagName === 'svg' ? this.pictures.drawn(writeHtml([node])) : this.pictures.at(String(src)),
    );
    if (!picture) return [text(`[${words}]`)];
    return [{ type: 'picture', picture, alt: words, title: title?.toString(), width: Number(width) || picture.width }];
  }

  /** A formula that a plugin or an author's component set with KaTeX. */
  private foreignFormula(node: Element): Part[] | undefined {
    const isDisplayed = hasClass(node, 'katex-display');
    const source =
      (isDisplayed || hasClass(node, 'katex')) && tagsBelow(node).find(({ tagName }) => tagName === 'annotation');
    const formula =
      source && attempt(this.warnings, { place: this.place }, () => readFormula(textContent(source), isDisplayed));
    return formula ? [{ type: isDisplayed ? 'equation' : 'math', formula }] : undefined;
  }

  private warn(cause: string, fix: string): Part[] {
    this.warnings.push({ place: this.place, cause, fix });
    return [];
  }

  private ofTag(node: Element): Part[] {
    const { tagName, properties } = node;
    const style = STYLES.get(tagName);
    const depth = this.ancestors.filter((name) => NESTING.has(name)).length;
    if (depth > MAX_DEPTH || this.ancestors.length > 6 * MAX_DEPTH) return asBlocks([text(textContent(node))]);
    if (tagName === 'code' && childTags(node).length === 0)
      return [{ type: 'code', text: textContent(node).replaceAll('\n', ' ') }];
    if (style) return wrapWords(this.within(node), (children) => ({ type: 'styled', style, children }));
    if (MEDIA_TAGS.has(tagName))
      return this.warn(
        `<${tagName}> cannot be printed.`,
        'The PDF and the Word file leave it out. Say in words what it shows.',
      );
    switch (tagName) {
      case 'a':
        return properties.href
          ? wrapWords(this.within(node), (words) => linked(destinationOf(node), words))
          : this.within(node);
      case 'img':
      case 'svg':
        return this.picture(node);
      case 'br':
        return [{ type: 'break' }];
      case 'hr':
        return [{ type: 'rule' }];
      case 'q':
        return [text('“'), ...this.within(node), text('”')];
      case 'pre':
        return [{ type: 'listing', text: textContent(node).replace(/\n$/, '') }];
      case 'blockquote':
        return [{ type: 'quote', blocks: this.blocks(node.children) }];
      case 'ul':
      case 'ol':
        return [this.list(node)];
      case 'table':
        return this.table(node);
      case 'dd':
        return [{ type: 'indented', blocks: this.blocks(node.children) }];
      case 'dt':
      case 'summary':
        return asBlocks(bold(this.within(node)));
      case 'input':
        if (/^(checkbox|radio)$/.test(String(properties.type)))
          return [{ type: 'checkbox', checked: Boolean(properties.checked) }];
        return [text(properties.type === 'range' ? ' ' : ` ${properties.value ?? ''} `)];
      case 'select': {
        const options = tagsBelow(node).filter((own) => own.tagName === 'option');
        return [options.find((own) => own.properties.selected) ?? options[0] ?? []]
          .flat()
          .map((own) => text(` ${textContent(own)} `));
      }
      case 'astro-island': {
        const parts = this.within(node);
        if (textIn(parts) || parts.some(({ type }) => type !== 'text')) return parts;
        const cause = 'This island renders nothing on the server, so the PDF and the Word file have nothing of it.';
        return this.warn(cause, 'Have it render its first state, or give it a child with slot="fallback".');
      }
      default:
        return this.foreignFormula(node) ?? (GROUP_TAGS.has(tagName) ? this.blocks(node.children) : this.within(node));
    }
  }
}

/** A restyled chapter as it is printed. Its footnotes are numbered on from `notesBefore`. */
export function readChapterPage(
  rendered: RenderedChapter,
  file: string,
  notesBefore: number,
  pictures: PictureSource,
): PrintedChapter {
  const reader = new PageReader(rendered, file, notesBefore, pictures);
  return { ...reader.read(), warnings: reader.warnings, pictureProblems: reader.pictureProblems };
}
