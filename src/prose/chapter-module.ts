// The MDX that Astro compiles for a chapter. What we add to MDX is spelled out in its source, and not done by a plugin,
// so it works with whichever Markdown processor and plugins the project has.
import type { MdastNode } from 'satteri';
import { applyEdits, insertion, type Edit } from '../support/text-edits.ts';
import type { Chapter } from './chapter.ts';
import { ATTRIBUTES } from './inline.ts';
import { encodePath } from './links.ts';
import { scan, type Token } from './scan.ts';
import { escapeMarkdown, PARAGRAPH_MARK, startsLine } from './strict-mdx.ts';
import {
  childrenOf,
  headingAttributes,
  isCode,
  isElement,
  isInline,
  lineOf,
  OWN_COMPONENT,
  rangeOf,
} from './syntax.ts';
import { attributesOf, descendants, type Element } from './syntax.ts';
import { writtenAs } from './tidy.ts';

/** Marks a heading with its offset, by which the page finds its number and anchors, and drops its `{#id}`. */
function headingEdits(heading: MdastNode, mdx: string): Edit[] {
  const [{ start, end }, words] = [rangeOf(heading), childrenOf(heading).map(rangeOf)];
  const afterWords = words.at(-1)?.end ?? start;
  const braces = /\{[^{}]*\}(?=[^{}]*$)/.exec(mdx.slice(afterWords, end));
  const hasBraces = braces && mdx[start] !== '<' && Object.keys(headingAttributes(heading)).length > 0;
  const at = afterWords + (braces?.index ?? 0);
  return [
    ...words.slice(0, 1).map((first) => insertion(first.start, `<span data-heading="${start}" />${PARAGRAPH_MARK}`)),
    ...(hasBraces ? [{ start: at, end: at + braces[0].length, text: '' }] : []),
  ];
}

function formulaEdit(node: MdastNode & { value: string }, mdx: string): Edit {
  const range = rangeOf(node);
  const attribute = `data-formula="${encodeURIComponent(node.value)}"`;
  if (node.type === 'math') return { ...range, text: `<div ${attribute} />` };
  return { ...range, text: `${startsLine(mdx, range.start) ? PARAGRAPH_MARK : ''}<span ${attribute} />` };
}

/** Gives a picture its address on the site. Astro would move one with a relative address, and citations point at it. */
function pictureEdits(node: MdastNode & { type: 'image' }, { mdx, pictures }: Chapter): Edit[] {
  const isKnown = Object.hasOwn(pictures, node.url);
  if (!writtenAs(node, mdx).startsWith('!') || (!isKnown && /^(\/|https?:)/.test(node.url))) return [];
  const [alt, title] = [escapeMarkdown(node.alt ?? ''), node.title ? ` "${escapeMarkdown(node.title)}"` : ''];
  const text = isKnown ? `![${alt}](</${encodePath(pictures[node.url].path)}>${title})` : `\\[${alt}\\]`;
  return [{ ...rangeOf(node), text }];
}

/** Has an expression say on which line it stands before it runs, since compiled MDX has no source map. */
function lineReport(start: number, line: number, mdx: string): Edit[] {
  const isPlainText = /^\{\s*(\.\.\.|\/[*/]|(['"`])(\\.|(?!\2|\$\{)[^\\])*\2\s*\})/.test(mdx.slice(start));
  return isPlainText ? [] : [insertion(start + 1, `props.reached(${line}), `)];
}

/** Tells one of our components what only the source shows. */
function componentEdit(element: Element, ancestors: MdastNode[], { file, borrowed }: Chapter): Edit {
  const { start } = rangeOf(element);
  const isInLink = ancestors.some((own) => own.type === 'link' || (isElement(own) && own.name === 'Term'));
  const added = [
    (!isInline(element.name) || isCode(element)) && `place="${file}:${lineOf(element)}"`,
    element.name === 'Claim' && `offset={${start}}`,
    /^(Claim|OneOf)$/.test(element.name ?? '') && element.type === 'mdxJsxFlowElement' && 'block',
    isInline(element.name) && isInLink && 'unlinked',
    isInline(element.name) && borrowed && 'borrowed',
  ];
  return insertion(start + `<${element.name}`.length, added.map((own) => (own ? ` ${own}` : '')).join(''));
}

function elementEdits(element: Element, ancestors: MdastNode[], chapter: Chapter, tokens: Token[]): Edit[] {
  const { file, mdx } = chapter;
  const [{ start, end }, line] = [rangeOf(element), lineOf(element)];
  const tagEnd = tokens.find((token) => token.start === start)?.end ?? start;
  const edits = tokens
    .filter((token) => token.kind === 'expression' && token.start > start && token.end < tagEnd)
    .flatMap((token) => lineReport(token.start, line, mdx));
  if (Object.hasOwn(ATTRIBUTES, element.name ?? '')) edits.push(componentEdit(element, ancestors, chapter));
  // A wrapper would come between an inner component and the slot that it names.
  const isOutermost = !ancestors.some((own) => isElement(own) && own.name === OWN_COMPONENT);
  if (element.name === OWN_COMPONENT && isOutermost && !attributesOf(element).slot)
    edits.push(insertion(start, `<OwnCode place="${file}:${line}">`), insertion(end, '</OwnCode>'));
  return edits;
}

/** Whether a chapter has imports, exports, expressions or components of its own. */
export function hasCode({ tree }: Chapter): boolean {
  return descendants(tree).some(isCode);
}

/** The likeliest line for a failure of a chapter's code: the expression that ran last, or else code that the message names. */
export function lineOfCode({ tree, mdx }: Chapter, message: string, reached?: number): number {
  const [, component, name] = /^<(\w+)>|`(\w+)`/.exec(message) ?? /()(?:^|')([\w$]+)(?:'| is not)/.exec(message) ?? [];
  if (reached && !component) return reached;
  const code = descendants(tree).filter(isCode);
  const node = code.find((own) => writtenAs(own, mdx).includes(component ? `<${component}` : name)) ?? code.at(0);
  const [before] = node && name ? writtenAs(node, mdx).split(name) : [''];
  return node ? lineOf(node) + (writtenAs(node, mdx) === before ? 0 : before.split('\n').length - 1) : 1;
}

/** A chapter as MDX that needs nothing but our components. */
export function chapterModule(chapter: Chapter): string {
  const { mdx, tree, dropped } = chapter;
  const tokens = hasCode(chapter) ? scan(mdx) : [];
  const ownEdits = (node: MdastNode, ancestors: MdastNode[]): Edit[] => {
    if (isElement(node)) return elementEdits(node, ancestors, chapter, tokens);
    if (node.type === 'heading') return headingEdits(node, mdx);
    if (node.type === 'math' || node.type === 'inlineMath') return [formulaEdit(node, mdx)];
    if (node.type === 'image') return pictureEdits(node, chapter);
    return node.type.endsWith('Expression') ? lineReport(rangeOf(node).start, lineOf(node), mdx) : [];
  };
  const editsWithin = (node: MdastNode, ancestors: MdastNode[]): Edit[] => [
    ...ownEdits(node, ancestors),
    ...childrenOf(node).flatMap((child) => editsWithin(child, [...ancestors, node])),
  ];
  return applyEdits(mdx, [...editsWithin(tree, []), ...dropped.map((range) => ({ ...range, text: '<Only />' }))]).text;
}
