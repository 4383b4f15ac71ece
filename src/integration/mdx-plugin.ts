import type { Text } from 'mdast';
import type {
  MdastNode,
  MdastPluginDefinition,
  MdastVisitorContext,
  MdxJsxAttributeNode,
  MdxJsxTextElement,
} from 'satteri';
import { headingId, isInline, unguarded, writtenId, type Element } from '../prose/syntax.ts';

function mathElement(type: Element['type'], tex: string): MdastNode {
  const attribute = (name: string, value: string | null): MdxJsxAttributeNode => ({
    type: 'mdxJsxAttribute',
    name,
    value,
  });
  const attributes = [
    attribute('tex', unguarded(tex)),
    ...(type === 'mdxJsxFlowElement' ? [attribute('display', null)] : []),
  ];
  return { type, name: 'Tex', attributes, children: [] };
}

function routeComponent(node: Element, context: MdastVisitorContext): void {
  if (node.name === 'Claim' && node.type === 'mdxJsxFlowElement') context.setAttribute(node, 'block', null);
  if (!isInline(node.name)) return;
  context.setAttribute(node, 'component', node.name);
  context.setField(node as MdxJsxTextElement, 'name', 'Inline');
}

function unguard(node: MdastNode & { type: 'text' | 'code' | 'inlineCode' }, context: MdastVisitorContext): void {
  if (unguarded(node.value) !== node.value) context.setField(node as Text, 'value', unguarded(node.value));
}

/** Points math, headings and inline components at the site's components. */
export const mdxPlugin: MdastPluginDefinition = {
  name: 'capacity-report',
  math: ({ value }) => mathElement('mdxJsxFlowElement', value),
  inlineMath: ({ value }) => mathElement('mdxJsxTextElement', value),
  mdxJsxFlowElement: routeComponent,
  mdxJsxTextElement: routeComponent,
  text: unguard,
  code: unguard,
  inlineCode: unguard,
  heading(node, context) {
    if (!writtenId(node)) context.setField(node, 'data', { hProperties: { id: headingId(node) } });
  },
};
