// The numbers that the front page prints, whatever its author wrote. The page of changes and the workpapers follow them.
import type { MdastNode } from 'satteri';
import type { Basis } from '../../exhibits/basis.ts';
import { cellText } from '../../exhibits/phrase.ts';
import type { Assessment } from '../../folder/checking/assess.ts';
import { contextOf } from '../../folder/checking/context.ts';
import { contextFor } from '../../folder/checking/zone-pages.ts';
import type { Sources } from '../../folder/reading/sources.ts';
import { isComponent } from '../../prose/branches.ts';
import { resolveInline, type Context } from '../../prose/inline.ts';
import { frontPageChapters } from '../../prose/leads.ts';
import type { Span } from '../../prose/span.ts';
import { attributesOf, childrenOf, descendants, isCode, isElement, isInline } from '../../prose/syntax.ts';
import { textOf, type Element } from '../../prose/syntax.ts';
import { attempt } from '../../support/errors.ts';

/** A number of the front page. */
export interface FrontPageNumber {
  /** Its address as the text has it, with any alias such as `@zoned`. */
  written: string;
  address: string;
  /** The sentence that it stands in. Absent if code writes some of that, or its claim has failed. */
  sentence?: string;
  /** Set if it is its sentence's only number, and has its own sign there. It then needs no other label. */
  isAlone?: boolean;
  basis: Basis;
}

const showsNumbers = ({ name }: Element): boolean => ['Value', 'Range', 'Effect', 'Movement'].includes(name ?? '');

/** Marks where a number stands in a sentence: the address that it was written with, and ~ if its sign may be turned. */
const MARK = /\0(~?)([^\0]*)\0/g;
// An initial or "U.S." ends no sentence.
const SENTENCE_END = /(?<=(?<!\b\p{Lu})[.!?][”’)†]*) (?!\p{Ll})/u;

/** The paragraphs and the like that a reader sees without opening a fold-out or following a footnote. */
function blocksIn(node: MdastNode): MdastNode[] {
  const isBlock = ['paragraph', 'heading', 'tableCell'].includes(node.type) || (isElement(node) && isInline(node.name));
  if (node.type === 'footnoteDefinition' || isComponent(node, 'Foldout')) return [];
  return isBlock ? [node] : childrenOf(node).flatMap(blocksIn);
}

/** What an inline component says. An edition's text may hold one that cannot print, and so says nothing. */
function printedSpans(element: Element, context: Context): Span[] | undefined {
  const { name } = element;
  if (!isInline(name) || isCode(element)) return undefined;
  return attempt([], { place: '' }, () => resolveInline(name, attributesOf(element), context));
}

function markedWords(element: Element, context: Context): string {
  const spans = printedSpans(element, context);
  if (!spans) return '';
  const attributes = attributesOf(element);
  const addresses = showsNumbers(element) ? [attributes.of, attributes.from, attributes.to] : [];
  const numbers = addresses.filter((own) => typeof own === 'string' && cellText(context.results, own) === undefined);
  const turned = attributes.negate || attributes.magnitude || element.name === 'Effect' ? '~' : '';
  return spans.map(({ text }) => text).join('') + numbers.map((written) => `\0${turned}${written}\0`).join('');
}

/** The numbers in plain view on the front page, each once, in reading order. */
export function headlineNumbers({ chapters, claims }: Assessment, whole: Context): FrontPageNumber[] {
  const failed = claims.filter(({ holds }) => !holds).map(({ text }) => text);
  const numbers = new Map<string, FrontPageNumber>();
  const blocks = frontPageChapters(chapters).flatMap((chapter) =>
    blocksIn(chapter.tree).map((block) => [block, contextFor(chapter, whole)] as const),
  );
  for (const [block, context] of blocks) {
    const text = textOf(block, (element) => markedWords(element, context)).replace(/[ \n]+/g, ' ');
    for (const marked of text.split(SENTENCE_END)) {
      const words = marked.replace(MARK, '').trim();
      const isFailed = failed.some((claim) => claim.includes(words) || words.includes(claim));
      const sentence = isFailed || descendants(block).some(isCode) ? undefined : words;
      const marks = [...marked.matchAll(MARK)];
      for (const [, turned, written] of marks) {
        const isAlone = sentence !== undefined && marks.length === 1 && !turned;
        const { address, cell } = context.results.find(written);
        if (!numbers.has(address)) numbers.set(address, { written, address, sentence, isAlone, basis: cell.basis });
      }
    }
  }
  return [...numbers.values()];
}

/** The address of every number in the front page's text, fold-outs and footnotes included, once, in reading order. */
export function frontPageAddresses(sources: Sources, report: Assessment): string[] {
  const spans = frontPageChapters(report.chapters).flatMap((chapter) => {
    const context = contextFor(chapter, contextOf(sources, report));
    const elements = descendants(chapter.tree).filter(isElement).filter(showsNumbers);
    return elements.flatMap((element) => printedSpans(element, context) ?? []);
  });
  return [...new Set(spans.flatMap(({ address }) => address || []))];
}
