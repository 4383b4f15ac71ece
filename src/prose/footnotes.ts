import type { MdastNode } from 'satteri';
import { BadValue } from '../support/errors.ts';
import type { Block, Footnote, Inline } from './document.ts';
import { childrenOf, descendants } from './syntax.ts';

type Definition = MdastNode & { type: 'footnoteDefinition' };

/** How many numbers a chapter's footnotes take. */
export function countFootnotes(tree: MdastNode): number {
  const labels = (node: MdastNode): string[] => {
    if (node.type === 'footnoteDefinition') return [];
    return node.type === 'footnoteReference' ? [node.identifier] : childrenOf(node).flatMap(labels);
  };
  const defined = descendants(tree).flatMap((node) => (node.type === 'footnoteDefinition' ? [node.identifier] : []));
  return new Set(labels(tree).filter((label) => defined.includes(label))).size;
}

/** A chapter's footnotes, numbered as they are first referred to. */
export class Footnotes {
  private readonly definitions: Definition[];
  private readonly used = new Map<Definition, Footnote>();
  private current?: Footnote;
  private count: number;

  constructor(tree: MdastNode, before: number) {
    this.count = before;
    this.definitions = descendants(tree).filter((node) => node.type === 'footnoteDefinition');
  }

  /** Throws `BadValue` if an earlier definition has the same label. */
  expectFirst(definition: Definition): void {
    if (this.find(definition.identifier) !== definition)
      throw new BadValue(`The footnote [^${definition.label}] is defined twice.`, 'Give each a label of its own.');
  }

  /** The mark for a reference. Throws `BadValue` if the footnote has no text. */
  refer({ identifier, label }: MdastNode & { type: 'footnoteReference' }): Inline {
    const definition = this.find(identifier);
    if (!definition)
      throw new BadValue(
        `The footnote [^${label}] has no text.`,
        `Add a paragraph that starts with "[^${label}]: ". To print the brackets, write \\[.`,
      );
    let note = this.used.get(definition);
    if (!note) {
      const { current } = this;
      const number = current
        ? current.number + String.fromCharCode(97 + (current.inner.length % 26))
        : `${++this.count}`;
      note = { label: identifier, number, blocks: [], inner: [], uses: 0 };
      this.used.set(definition, note);
      current?.inner.push(note);
    }
    return { type: 'note', note, use: ++note.uses, nested: this.current !== undefined };
  }

  /** Composes those that were referred to, and any that they refer to in turn. */
  compose(blocksOf: (definition: MdastNode) => Block[]): Footnote[] {
    const outer = [...this.used.values()];
    for (const [definition, note] of this.used) {
      this.current = note;
      note.blocks = blocksOf(definition);
    }
    const withInner = (note: Footnote): Footnote[] => [note, ...note.inner.flatMap(withInner)];
    return outer.flatMap(withInner);
  }

  /** The definitions that nothing has referred to. */
  unused(): MdastNode[] {
    return this.definitions.filter((definition) => !this.used.has(definition));
  }

  private find(identifier: string): Definition | undefined {
    return this.definitions.find((definition) => definition.identifier === identifier);
  }
}
