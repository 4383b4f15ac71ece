import type { MdastNode } from 'satteri';
import { BadValue } from '../basics/errors.ts';
import type { Block, Footnote, Inline } from './document.ts';
import { descendants } from './syntax.ts';

type Definition = MdastNode & { type: 'footnoteDefinition' };

/** A chapter's footnotes, numbered as they are first referred to. */
export class Footnotes {
  private readonly definitions: Definition[];
  private readonly used = new Map<Definition, Footnote>();
  private current?: Footnote;

  constructor(tree: MdastNode) {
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
      note = { label: identifier, number: this.used.size + 1, blocks: [], inner: [], uses: 0 };
      this.used.set(definition, note);
      this.current?.inner.push(note);
    }
    return { type: 'note', note, use: ++note.uses, nested: this.current !== undefined };
  }

  /** Composes those that were referred to, and any that they refer to in turn. */
  compose(blocksOf: (definition: MdastNode) => Block[]): Footnote[] {
    for (const [definition, note] of this.used) {
      this.current = note;
      note.blocks = blocksOf(definition);
    }
    return [...this.used.values()];
  }

  /** The definitions that nothing has referred to. */
  unused(): MdastNode[] {
    return this.definitions.filter((definition) => !this.used.has(definition));
  }

  private find(identifier: string): Definition | undefined {
    return this.definitions.find((definition) => definition.identifier === identifier);
  }
}
