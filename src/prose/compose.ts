// From a chapter's tree to what is printed. Proofreading is this same walk, so whatever passes it can be printed.
import type { MdastNode } from 'satteri';
import { attempt, BadValue, InputError, quoted, type Problem } from '../support/errors.ts';
import type { Chapter } from './chapter.ts';
import { composeComponent, NO_CODE } from './compose-component.ts';
import { composeTag } from './compose-html.ts';
import { markdownTable } from './compose-table.ts';
import type { Block, Composed, Heading, Inline } from './document.ts';
import { asBlocks, asWords, linked, wrapWords, type Part } from './flow.ts';
import { countFootnotes, Footnotes } from './footnotes.ts';
import { htmlOf } from './html-tags.ts';
import type { Context } from './inline.ts';
import { destinationOf, siteAddresses, type Addresses } from './links.ts';
import { readFormula } from './math/formula.ts';
import { attributesOf, childrenOf, headingAttributes, isElement, lineOf, textOf, type Element } from './syntax.ts';
import { writtenAs } from './tidy.ts';

/** How a claim fared, at its place in the text. */
export interface Outcome {
  id: string;
  file: string;
  line: number;
  holds: boolean;
}

// Word has nine levels of list, and Typst refuses to nest without limit.
const MAX_DEPTH = 9;
// The column of text in CSS pixels, of which a picture's width in percent is a share.
const TEXT_WIDTH = 640;
const NESTING = /^(list|blockquote|table|ul|ol|dd)$/;
const ONLY_COMMENTS = /^(\s|\/\*((?!\*\/)[^])*\*\/)*$/;
const STYLE_OF = { emphasis: 'emphasis', strong: 'strong', delete: 'strike' } as const;

/** Composes one chapter. A node that cannot print is filed among the problems, and only its words are kept. */
export class Composer {
  readonly chapter: Chapter;
  readonly context: Context;
  readonly outcomes: Outcome[];
  readonly problems: Problem[] = [];
  private readonly footnotes: Footnotes;
  private readonly ancestors: string[] = [];
  private addresses?: Addresses;

  constructor(chapter: Chapter, context: Context, outcomes: Outcome[] = [], notesBefore = 0) {
    this.chapter = chapter;
    this.context = context;
    this.outcomes = outcomes;
    this.footnotes = new Footnotes(chapter.tree, notesBefore);
  }

  /** The whole chapter. */
  compose(): Composed {
    const blocks = this.blocks(this.chapter.tree);
    this.ancestors.push('footnote');
    return { blocks, footnotes: this.footnotes.compose((definition) => this.blocks(definition)) };
  }

  /** Every problem of the chapter, those of footnotes that do not print included. */
  proofread(): Problem[] {
    this.compose();
    for (const definition of this.footnotes.unused()) this.blocks(definition);
    return this.problems;
  }

  /** What is within a node. */
  within(parent: MdastNode): Part[] {
    return childrenOf(parent).flatMap((node) => this.parts(node));
  }

  /** The same, as blocks. */
  blocks(parent: MdastNode): Block[] {
    return asBlocks(this.within(parent));
  }

  /** A node as it is printed. */
  parts(node: MdastNode): Part[] {
    this.ancestors.push(isElement(node) ? (node.name ?? '') : node.type);
    const parts = attempt(this.problems, { place: `${this.chapter.file}:${lineOf(node)}` }, () => this.convert(node));
    this.ancestors.pop();
    if (!parts) return [{ type: 'text', text: textOf(node) }];
    return node.type === 'mdxJsxFlowElement' ? asBlocks(parts) : parts;
  }

  /** Throws `BadValue` where something that has a number or an address of its own cannot stand. */
  expectMainText(what: string): void {
    const around = this.ancestors.slice(0, -1).find((name) => /^(footnote|table|Table|Figure|OneOf)$/.test(name));
    if (around)
      throw new BadValue(
        `${what} cannot stand in a ${/^[A-Z]/.test(around) ? `<${around}>` : around}.`,
        'Move it out.',
      );
  }

  private heading(node: MdastNode & { type: 'heading' }): Heading {
    this.expectMainText('A heading');
    const { anchors: ids = [], number = '' } =
      this.context.outline.headings[this.chapter.path].find(
        ({ heading }) => heading?.position?.start.offset === node.position?.start.offset,
      ) ?? {};
    // The chapter's title is the one first-level heading.
    const depth = Math.max(2, node.depth);
    const html = htmlOf(`h${depth}`, headingAttributes(node));
    return { type: 'heading', depth, ids, number, html, children: asWords(this.within(node)) };
  }

  private list(node: MdastNode & { type: 'list' }): Block {
    const items = node.children.map((item) => {
      const blocks = this.blocks(item);
      if (typeof item.checked !== 'boolean') return blocks;
      const box: Inline[] = [
        { type: 'checkbox', checked: item.checked },
        { type: 'text', text: ' ' },
      ];
      return asBlocks(
        blocks[0]?.type === 'paragraph' ? [...box, ...blocks[0].children, ...blocks.slice(1)] : [...box, ...blocks],
      );
    });
    const tight = !node.spread && !node.children.some(({ spread }) => spread);
    return { type: 'list', start: node.ordered ? (node.start ?? 1) : undefined, tight, items };
  }

  private picture(node: MdastNode & { type: 'image' }): Inline {
    const { pictures } = this.chapter;
    if (!Object.hasOwn(pictures, node.url)) return { type: 'text', text: `[${node.alt ?? ''}]` };
    const picture = pictures[node.url];
    const [, amount, percent] = /^(\d+(?:\.\d+)?)(%?)/.exec((node.data as { width?: string })?.width ?? '') ?? [];
    const width = Number(amount) * (percent ? TEXT_WIDTH / 100 : 1) || picture.width;
    return { type: 'picture', picture, alt: node.alt ?? '', title: node.title ?? undefined, width };
  }

  private element(element: Element): Part[] {
    const attributes = attributesOf(element);
    if (Object.keys(attributes).length < element.attributes.length)
      throw new BadValue('An attribute is repeated, or is code.', NO_CODE);
    return (/^[A-Z]/.test(element.name ?? '') ? composeComponent : composeTag)(element, attributes, this);
  }

  private convert(node: MdastNode): Part[] {
    if (this.ancestors.filter((name) => NESTING.test(name)).length > MAX_DEPTH || this.ancestors.length > 5 * MAX_DEPTH)
      throw new BadValue('This is nested too deeply to print.', `Keep to ${MAX_DEPTH} levels of lists and quotations.`);
    if (isElement(node)) return this.element(node);
    switch (node.type) {
      case 'text':
        return [{ type: 'text', text: node.value }];
      case 'paragraph':
        return this.blocks(node);
      case 'heading':
        return [this.heading(node)];
      case 'emphasis':
      case 'strong':
      case 'delete':
        return wrapWords(this.within(node), (children) => ({ type: 'styled', style: STYLE_OF[node.type], children }));
      case 'link': {
        const found = destinationOf(node.url, this.chapter, () => (this.addresses ??= siteAddresses(this.context)));
        return wrapWords(this.within(node), (children) =>
          linked({ ...found, title: node.title ?? undefined }, children),
        );
      }
      case 'image':
        return [this.picture(node)];
      case 'inlineCode':
        return [{ type: 'code', text: node.value.replaceAll('\n', ' ') }];
      case 'code':
        return [{ type: 'listing', text: node.value }];
      case 'inlineMath':
        return [{ type: 'math', formula: readFormula(node.value, false) }];
      case 'math':
        if (node.value.includes('$$') || !/\$\$\s*$/.test(writtenAs(node, this.chapter.source).slice(2)))
          throw new BadValue('This block of math is never closed.', 'Put $$ on a line of its own before and after it.');
        return [{ type: 'equation', formula: readFormula(node.value, true) }];
      case 'list':
        return [this.list(node)];
      case 'blockquote':
        return [{ type: 'quote', blocks: this.blocks(node) }];
      case 'table':
        return [markdownTable(node, this)];
      case 'footnoteReference':
        return [this.footnotes.refer(node)];
      case 'footnoteDefinition':
        this.footnotes.expectFirst(node);
        return [];
      case 'break':
        return [{ type: 'break' }];
      case 'thematicBreak':
        return [{ type: 'rule' }];
      case 'yaml':
        return [];
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
      case 'mdxjsEsm':
        if (ONLY_COMMENTS.test(node.value)) return [];
        throw new BadValue(
          'The text holds an import, an export or a {…} expression.',
          `${NO_CODE} To print {, write \\{.`,
        );
      default:
        throw new BadValue(`Markdown of the kind ${quoted(node.type)} cannot be printed.`, 'Remove it.');
    }
  }
}

/** One of a report's proofread chapters, as it is printed. */
export function compose(
  chapter: Chapter,
  context: Context,
  report: { chapters: Chapter[]; claims: Outcome[] },
): Composed {
  const earlier = report.chapters.slice(0, report.chapters.indexOf(chapter));
  const notesBefore = earlier.reduce((count, { tree }) => count + countFootnotes(tree), 0);
  const composer = new Composer(chapter, context, report.claims, notesBefore);
  const composed = composer.compose();
  if (composer.problems.length > 0 && !chapter.frozen) throw new InputError(composer.problems);
  return composed;
}
