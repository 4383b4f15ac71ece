import type { Features, MdastNode, MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import { literalValue } from './javascript.ts';

/** The Markdown that a chapter is written in. Math takes two dollar signs, so that one is just a dollar. */
export const FEATURES = {
  math: { singleDollarTextMath: false },
  attributes: true,
  smartPunctuation: true,
} satisfies Features;

/** The components that stand for a few words in a sentence. */
export const INLINE_COMPONENTS = [
  'Value',
  'Ref',
  'Cite',
  'Term',
  'Name',
  'Setting',
  'Stress',
  'Year',
  'Effect',
  'Movement',
  'Range',
  'Dagger',
] as const;
export type InlineName = (typeof INLINE_COMPONENTS)[number];

/** What every component of the author's own is called in a tree, so that none is taken for one of ours. */
export const OWN_COMPONENT = 'OwnComponent';

/** A component or an HTML tag in MDX. */
export type Element = MdxJsxFlowElement | MdxJsxTextElement;

/** A component's attributes. One without a value is true. */
export type Attributes = Record<string, string | true | undefined>;

/** A node's children, if it can have any. */
export function childrenOf(node: MdastNode): MdastNode[] {
  return 'children' in node ? (node.children as MdastNode[]) : [];
}

/** A node and all below it, in reading order. */
export function descendants(node: MdastNode): MdastNode[] {
  return [node, ...childrenOf(node).flatMap(descendants)];
}

/** A copy of a tree in which `replace` may put other nodes in a node's place. Those are then rewritten in turn. */
export function rewrite(tree: MdastNode, replace: (node: MdastNode) => MdastNode[] | undefined): MdastNode {
  const visit = (node: MdastNode): MdastNode[] => replace(node)?.flatMap(visit) ?? [rewrite(node, replace)];
  return 'children' in tree ? ({ ...tree, children: childrenOf(tree).flatMap(visit) } as MdastNode) : tree;
}

/** Whether a node is a component or an HTML tag. */
export function isElement(node: MdastNode): node is Element {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

/** Whether a name is that of an inline component. */
export function isInline(name: string | null): name is InlineName {
  return INLINE_COMPONENTS.includes(name as InlineName);
}

/** A component's props as attributes. One that is false is left out. */
export function attributesFrom(props: Record<string, unknown>): Attributes {
  const given = Object.entries(props).filter(([, value]) => value !== false && value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, value === true || String(value)]));
}

function literalOf({ type, value }: Element['attributes'][number]): unknown {
  if (type !== 'mdxJsxAttribute') return undefined;
  return typeof value === 'string' ? value : value ? literalValue(value.value) : true;
}

/** An element's attributes, less any whose value is known only when the chapter runs. */
export function attributesOf({ attributes }: Element): Attributes {
  return attributesFrom(Object.fromEntries(attributes.map((own) => ['name' in own ? own.name : '', literalOf(own)])));
}

/** Whether a node is, or has in its attributes, something that is known only when the chapter runs. */
export function isCode(node: MdastNode): boolean {
  if (isElement(node))
    return node.name === OWN_COMPONENT || node.attributes.some((own) => literalOf(own) === undefined);
  return node.type === 'mdxjsEsm' || node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression';
}

/** The words under a node. `spell` gives those of a childless component. */
export function textOf(node: MdastNode, spell: (element: Element) => string = () => ''): string {
  if (isElement(node) && node.children.length === 0) return spell(node);
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath') return node.value;
  return childrenOf(node)
    .map((child) => textOf(child, spell))
    .join('');
}

/** The line on which a node starts. */
export function lineOf({ position }: MdastNode): number {
  return position?.start.line ?? 1;
}

/** The attributes written after a heading, as in `{#id}`. */
export function headingAttributes(heading: MdastNode): Record<string, string | undefined> {
  return (heading.data as { hProperties?: Record<string, string> } | undefined)?.hProperties ?? {};
}

/** What stands directly within a tag, without the paragraphs and white space around it. */
export function itemsWithin(parent: Element): MdastNode[] {
  return childrenOf(parent)
    .flatMap((node) => (node.type === 'paragraph' ? childrenOf(node) : [node]))
    .filter((node) => !(node.type === 'text' && !node.value.trim()));
}

/** Where a node starts and ends in its chapter's strict MDX. */
export function rangeOf({ position }: MdastNode): { start: number; end: number } {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}
