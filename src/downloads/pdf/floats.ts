// An exhibit stands where the text puts it if it fits on that page. If not, it floats to the top of the next, and the
// text moves up into the gap. Typst's own floats know only "top" and "bottom", so the choice is made here.
import type { NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';
import type { Block } from '../../prose/document.ts';
import { everyPart, type Part } from '../../prose/flow.ts';
import { compile, labelOf, metadataOf } from './typst.ts';

/** Blocks without the wrappers that print nothing of their own. Typst cannot float anything out of the others. */
export function unwrapped(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => (block.type === 'passage' && !block.failed ? unwrapped(block.blocks) : [block]));
}

/** Whether parts refer to a footnote. Typst leaves the note behind when it moves a block, so such a block stays put. */
export function hasNote(parts: Part[]): boolean {
  return everyPart(parts).some(({ type }) => type === 'note');
}

const isExhibit = (block?: Block): boolean => block?.type === 'exhibit' || block?.type === 'captioned';

/** The markup of the block at an index of a chapter, with what it needs in order to float, or to follow the floats before it. */
export function placed(markup: string, blocks: Block[], index: number, path: string): string {
  const block = blocks[index];
  // An exhibit that opens a section stays under its heading.
  if (blocks[index - 1]?.type === 'heading') return markup;
  // With no text after it, nothing could move up, and a long table that stays can start on a half-filled page.
  if (blocks.slice(index).every(isExhibit)) return `#place.flush()${markup}`;
  // An author's table breaks across pages instead of floating, and a figure stays with its footnote.
  if (block.type === 'exhibit' || (block.type === 'captioned' && block.kind === 'figure' && !hasNote([block])))
    return `#floatable(${labelOf(`${path}#${block.id}`)})[${markup}]`;
  // Floats that are waiting go ahead of any other exhibit, to keep the numbers in order.
  return isExhibit(blocks.slice(index).find(({ type }) => type !== 'heading')) ? `#place.flush()${markup}` : markup;
}

/**
 * Compiles the report until no exhibit leaves a gap. Each round floats every exhibit that is late. A float moves all that
 * follows it, so only the first is certain: another may turn out to fit, and would then rise above its place.
 */
export function compileWithFloats(body: string, files: Map<string, Uint8Array>): NodeTypstDocument {
  const floats = new Set<string>();
  const certain = new Set<string>();
  for (;;) {
    const document = compile(
      `${body}\n#list-overflows()`,
      new Map(files).set('floats.json', Buffer.from(JSON.stringify([...floats]))),
    );
    const exhibits = metadataOf(document, 'overflows') as { anchor: string; isLate: boolean }[];
    const misplaced = exhibits.filter(({ anchor, isLate }) => isLate !== floats.has(anchor) && !certain.has(anchor));
    if (misplaced.length === 0) return document;
    for (const { anchor, isLate } of misplaced) floats[isLate ? 'add' : 'delete'](anchor);
    if (misplaced[0].isLate) certain.add(misplaced[0].anchor);
  }
}
