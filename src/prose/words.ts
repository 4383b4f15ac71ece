import type { MdastNode } from 'satteri';
import { BadValue } from '../support/errors.ts';
import { readFormula } from './math/formula.ts';
import { rewrite, textOf, type Element } from './syntax.ts';

/** The words under a node as a reader would say them, with math as its symbols. `spell` gives a component's. */
export function wordsOf(node: MdastNode, spell: (element: Element) => string = () => ''): string {
  // A mistake is reported where it stands, and not at each place that quotes it.
  const leniently = (words: () => string): string => {
    try {
      return words();
    } catch (error) {
      if (error instanceof BadValue) return '';
      throw error;
    }
  };
  const spoken = rewrite(node, (own) =>
    own.type === 'inlineMath'
      ? [{ type: 'text', value: leniently(() => readFormula(own.value, false).text) }]
      : undefined,
  );
  return textOf(spoken, (element) => leniently(() => spell(element)))
    .replace(/[ \t\n]+/g, ' ')
    .trim();
}
