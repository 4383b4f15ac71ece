// A passage with several wordings: a <OneOf> around <Claim>s, of which the first that holds is printed.
import type { MdastNode } from 'satteri';
import { BadValue } from '../support/errors.ts';
import { descendants, isElement, itemsWithin, rewrite, type Element } from './syntax.ts';

const FIX = 'Put each wording in a <Claim id="…">, and nothing else between <OneOf> and </OneOf>.';

/** Whether a node is the component of that name. */
export function isComponent(node: MdastNode, name: string): node is Element {
  return isElement(node) && node.name === name;
}

/** A passage's wordings, in order. Throws `BadValue` if it holds anything else. */
export function wordingsOf(passage: Element): Element[] {
  const parts = itemsWithin(passage);
  const wordings = parts.filter((node) => isComponent(node, 'Claim'));
  if (wordings.length === 0) throw new BadValue('<OneOf> has no wording.', FIX);
  if (wordings.length < parts.length) throw new BadValue('<OneOf> holds something that is not a <Claim>.', FIX);
  const addressed = (node: MdastNode): boolean =>
    node.type === 'heading' || isComponent(node, 'Exhibit') || isComponent(node, 'Equation');
  if (descendants(passage).some(addressed)) {
    throw new BadValue(
      'A wording holds a heading, an exhibit or an equation, whose address would come and go with the results.',
      'Move it out of the <OneOf>.',
    );
  }
  return wordings;
}

/** The tree as it is printed: each passage gives way to the wording that `choose` picks, which stays a `<Claim>`. */
export function takeBranches(tree: MdastNode, choose: (passage: Element, wordings: Element[]) => Element): MdastNode {
  return rewrite(tree, (node) => {
    if (!isComponent(node, 'OneOf')) return undefined;
    const wording = choose(node, wordingsOf(node));
    const needsParagraph = node.type === 'mdxJsxFlowElement' && wording.type === 'mdxJsxTextElement';
    return [needsParagraph ? { type: 'paragraph', children: [wording], position: wording.position } : wording];
  });
}
