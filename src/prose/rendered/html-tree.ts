// A rendered chapter is held as a hast tree.
import type { Element, ElementContent, Properties } from 'hast';
import { hastToHtml, htmlToHast, type HastNode } from 'satteri';
import type { Markup } from '../../support/markup.ts';

export type { Element };

/** An element, a text or a comment. */
export type HtmlNode = ElementContent;

/** A new element. */
export function element(tagName: string, properties: Properties = {}, children: HtmlNode[] = []): Element {
  return { type: 'element', tagName, properties, children };
}

/** HTML that is written out as it stands, and that the printers pass over. */
export function raw({ source }: Markup): HtmlNode {
  return { type: 'raw', value: source } as unknown as HtmlNode;
}

/** Parses HTML as a browser would. The result stands for the whole, and is not written out. */
export function parseHtml(html: string): Element {
  return element('div', {}, (htmlToHast(html, { fragment: true }) as unknown as Element).children);
}

/** Nodes as HTML. */
export function writeHtml(nodes: HtmlNode[]): string {
  return hastToHtml(nodes as HastNode[]);
}

/** Whether a node is an element with one of these names, or with any if none is given. */
export function isTag(node: HtmlNode | undefined, ...names: string[]): node is Element {
  return node?.type === 'element' && (names.length === 0 || names.includes(node.tagName));
}

/** The elements directly within one, with one of these names. */
export function childTags(parent: Element, ...names: string[]): Element[] {
  return parent.children.filter((child) => isTag(child, ...names));
}

/** Whether a node is an element of a class. */
export function hasClass(node: HtmlNode, name: string): boolean {
  const classes = isTag(node) ? node.properties.className : undefined;
  return Array.isArray(classes) && classes.includes(name);
}

/** Gives an element more classes. */
export function addClasses({ properties }: Element, ...names: string[]): void {
  properties.className = [...([properties.className ?? []].flat() as string[]), ...names];
}

/** The elements below one, in reading order. */
export function tagsBelow(parent: Element): Element[] {
  return childTags(parent).flatMap((child) => [child, ...tagsBelow(child)]);
}

/** All the text within a node. */
export function textContent(node: HtmlNode): string {
  return isTag(node) ? node.children.map(textContent).join('') : node.type === 'text' ? node.value : '';
}

/** Whether a node is only white space. */
export function isBlank(node: HtmlNode): boolean {
  return node.type === 'text' && !/[^ \t\n]/.test(node.value);
}

/** The file and line of the author's component that starts at this node, if one does. `OwnCode.astro` leaves the mark. */
export function codePlace(node: HtmlNode): string | undefined {
  return node.type === 'comment' ? /^code (.+)/.exec(node.value)?.[1] : undefined;
}
