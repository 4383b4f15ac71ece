// Markdown and HTML have several spellings of a link, a picture or a heading. All that reads the tree sees one.
import type { MdastNode } from 'satteri';
import { declaredNames, isOnlyComments, literalValue } from './javascript.ts';
import {
  attributesOf,
  childrenOf,
  descendants,
  isCode,
  isElement,
  OWN_COMPONENT,
  rewrite,
  type Element,
} from './syntax.ts';

/** The source of a node. */
export function writtenAs({ position }: MdastNode, source: string): string {
  return source.slice(position?.start.offset, position?.end.offset);
}

function fromHtml(element: Element): MdastNode[] | undefined {
  const { name, position } = element;
  const attributes = attributesOf(element);
  if (isCode(element)) return undefined;
  const text = (key: string): string | undefined => (typeof attributes[key] === 'string' ? attributes[key] : undefined);
  const children = childrenOf(element);
  const { href, ...rest } = attributes;
  const around = (inner: object): MdastNode[] => {
    const kept = element.attributes.filter((own) => 'name' in own && !/^(href|src|alt|title)$/.test(own.name));
    const node = { ...inner, position, title: text('title') } as MdastNode;
    return [{ ...element, name: 'span', attributes: kept, children: [node] } as MdastNode];
  };
  if (name === 'a' && href !== undefined) return around({ type: 'link', url: text('href') ?? '', children });
  if (name === 'img') return around({ type: 'image', url: text('src') ?? '', alt: text('alt') });
  if (!/^h[1-6]$/.test(name ?? '')) return undefined;
  return [{ type: 'heading', depth: Number(name?.[1]), data: { hProperties: rest }, children, position } as MdastNode];
}

/** A footnote with no definition is plain text to Markdown. It becomes a reference here, so that it can be refused. */
function lostFootnotes(node: MdastNode & { type: 'text' }, source: string): MdastNode[] | undefined {
  const written = writtenAs(node, source);
  const found = [...node.value.matchAll(/\[\^([^\s\]]+)\]/g)].find(
    ([mark]) => written.includes(mark) && !written.includes(`\\${mark}`),
  );
  if (!found || !node.position) return undefined;
  const [before, after] = [node.value.slice(0, found.index), node.value.slice(found.index + found[0].length)];
  const line = node.position.start.line + before.split('\n').length - 1;
  const position = { ...node.position, start: { ...node.position.start, line } };
  return [
    { ...node, value: before },
    { type: 'footnoteReference', identifier: found[1].toLowerCase(), label: found[1], position },
    { ...node, value: after, position },
  ];
}

/** Moves footnotes' definitions to the end of the chapter, or of their `<Only>`, so that no wording takes one with it. */
function gatherFootnotes(tree: MdastNode): MdastNode {
  const definitions: MdastNode[] = [];
  const without = (node: MdastNode): MdastNode[] => {
    if (!('children' in node)) return [node];
    if (node.type === 'mdxJsxFlowElement' && node.name === 'Only') return [gatherFootnotes(node)];
    const copy = { ...node, children: childrenOf(node).flatMap(without) } as MdastNode;
    if (node.type !== 'footnoteDefinition') return [copy];
    definitions.push(copy);
    return [];
  };
  const children = childrenOf(tree).flatMap(without);
  return { ...tree, children: [...children, ...definitions] } as MdastNode;
}

/** An expression that is only a comment is nothing, and one that is only a string or a number is text that holds no markup. */
function fromExpression({ value, position }: MdastNode & { value: string }): MdastNode[] | undefined {
  if (isOnlyComments(value)) return [];
  const literal = literalValue(value);
  return literal === undefined ? undefined : [{ type: 'inlineCode', value: String(literal), position }];
}

/** The tree with one spelling of each thing, no comments, and the author's components marked as such. */
export function tidy(tree: MdastNode, source: string): MdastNode {
  const definitions = descendants(tree).filter((node) => node.type === 'definition');
  const declared = descendants(tree).flatMap((node) => (node.type === 'mdxjsEsm' ? declaredNames(node.value) : []));
  const isOwn = (name: string): boolean =>
    name === 'Fragment' || name.includes('.') || (/^[^a-z]/.test(name) && declared.includes(name));
  const plain = rewrite(tree, (node) => {
    if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') return fromExpression(node);
    if (isElement(node) && node.name !== OWN_COMPONENT && isOwn(node.name ?? ''))
      return [{ ...node, name: OWN_COMPONENT }];
    if (node.type === 'definition') return [];
    if (node.type === 'text') return lostFootnotes(node, source);
    if (node.type === 'math' && node.meta) return [{ ...node, meta: null, value: `${node.meta}\n${node.value}` }];
    if (isElement(node)) return fromHtml(node);
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined;
    const { url = '', title } = definitions.find(({ identifier }) => identifier === node.identifier) ?? {};
    return [{ ...node, type: node.type === 'linkReference' ? 'link' : 'image', url, title } as MdastNode];
  });
  return gatherFootnotes(plain);
}
