import { mdxToMdast, type Features, type MdastNode, type MdxJsxFlowElement, type MdxJsxTextElement } from 'satteri';
import { InputError, messageOf } from '../basics/errors.ts';

/** The Markdown that the site and the PDF both read. Math takes two dollar signs, so that one is just a dollar. */
export const FEATURES = {
  math: { singleDollarTextMath: false },
  attributes: true,
  smartPunctuation: true,
} satisfies Features;

/** The components that stand for a few words in a sentence. */
const INLINE_COMPONENTS = [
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
] as const;
export type InlineName = (typeof INLINE_COMPONENTS)[number];

/** A component or an HTML tag in MDX. */
export type Element = MdxJsxFlowElement | MdxJsxTextElement;

/** A component's attributes. One without a value is true. */
export type Attributes = Record<string, string | true | undefined>;

// MDX takes a line that has only components on it for a block, and drops the paragraph around it. An invisible
// character in front keeps such a line in its paragraph, and is taken out again after parsing.
const GUARD = '\u2060';
const SENTENCE_START = new RegExp(
  `^([ \\t]*(?:[-*>] |\\d+\\. )*)(?=<(?:${INLINE_COMPONENTS.join('|')})\\b|<(?:Claim|OneOf|Only)\\b[^>\\n]*>[ \\t]*\\S)`,
  'gm',
);

// A <OneOf> with no blank line, and no <Claim> tag on a line of its own, is a part of a paragraph.
const PASSAGE_TAG = /<OneOf\b[^>\n]*>|<\/OneOf>/g;
const HOLDS_BLOCKS = /\n[ \t]*(<Claim\b[^>\n]*>[ \t]*)?\n/;

function guardPassages(source: string): string {
  const open: number[] = [];
  const inline = new Set<number>();
  for (const { 0: tag, index } of source.matchAll(PASSAGE_TAG)) {
    const start = tag === '</OneOf>' ? open.pop() : void open.push(index);
    if (start !== undefined && !HOLDS_BLOCKS.test(source.slice(start, index))) inline.add(start).add(index);
  }
  return source.replace(PASSAGE_TAG, (tag, index) => (inline.has(index) ? GUARD + tag : tag));
}

/** MDX source, ready to be parsed. */
export function guardSentences(source: string): string {
  return guardPassages(source).replace(SENTENCE_START, `$1${GUARD}`);
}

/** Parsed text without what `guardSentences` added. */
export function unguarded(text: string): string {
  return text.replaceAll(GUARD, '');
}

/** Parses an MDX file, or throws its syntax error with the file's name. */
export function parseMdx(source: string, file: string): MdastNode {
  try {
    const json = JSON.stringify(mdxToMdast(guardSentences(source), { features: FEATURES }));
    return JSON.parse(unguarded(json));
  } catch (error) {
    const [, line = '1', cause] = /^(?:(\d+):\d+\S*: )?(.*)/.exec(messageOf(error)) ?? [];
    const fix = 'Close every tag. To print < or { as it is, put a backslash before it.';
    throw new InputError({ place: `${file}:${line}`, cause: `This is not valid MDX: ${cause}`, fix });
  }
}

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

/** An element's literal attributes. */
export function attributesOf({ attributes }: Element): Attributes {
  const literal = attributes.flatMap((attribute) =>
    attribute.type === 'mdxJsxAttribute' && (!attribute.value || typeof attribute.value === 'string')
      ? [[attribute.name, attribute.value ?? true]]
      : [],
  );
  return Object.fromEntries(literal);
}

/** The words under a node. `spell` gives those of a childless component. */
export function textOf(node: MdastNode, spell: (element: Element) => string = () => ''): string {
  if (isElement(node) && node.children.length === 0) return spell(node);
  if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'inlineMath') return node.value;
  return childrenOf(node)
    .map((child) => textOf(child, spell))
    .join('');
}

/** The id written after a heading as `{#id}`, if there is one. */
export function writtenId(heading: MdastNode): string | undefined {
  return (heading.data as { hProperties?: { id?: string } } | undefined)?.hProperties?.id;
}

/** A heading's anchor: the id written after it, or else one made from its words. */
export function headingId(heading: MdastNode): string {
  return (
    writtenId(heading) ??
    (
      textOf(heading)
        .toLowerCase()
        .match(/[a-z0-9]+/g) ?? ['section']
    ).join('-')
  );
}
