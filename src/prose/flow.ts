// HTML and components may put blocks in a sentence, or words between blocks. These sort them out.
import type { Block, Inline } from './document.ts';
import { text } from './parts.ts';

/** Either. */
export type Part = Inline | Block;

const INLINE_TYPES = new Set('text code math break anchor checkbox picture note styled link claim'.split(' '));

/** Whether a part belongs in a sentence. */
export function isWords(part: Part): part is Inline {
  return INLINE_TYPES.has(part.type);
}

/** Words with one space wherever the source had several, and none at either end, as a browser shows them. */
function collapseSpace(inlines: Inline[]): Inline[] {
  let last: { text: string } | 'start' | undefined = 'start';
  const endLine = (): void => {
    if (typeof last === 'object') last.text = last.text.replace(/ $/, '');
    last = 'start';
  };
  const visit = (inline: Inline): Inline[] => {
    if ('children' in inline) return [{ ...inline, children: inline.children.flatMap(visit) }];
    if (inline.type === 'break') endLine();
    else if (inline.type === 'text') {
      const spaced = inline.text.replace(/[ \t\n]+/g, ' ');
      const text = last === 'start' || last?.text.endsWith(' ') ? spaced.replace(/^ /, '') : spaced;
      return text ? [(last = { type: 'text' as const, text } as Inline & { type: 'text' }) as Inline] : [];
    } else if (inline.type !== 'anchor') last = undefined;
    return [inline];
  };
  const collapsed = inlines.flatMap(visit);
  endLine();
  return collapsed;
}

/** Parts as blocks: each run of words becomes a paragraph. */
export function asBlocks(parts: Part[]): Block[] {
  const blocks: Block[] = [];
  let run: Inline[] = [];
  const close = (): void => {
    const children = collapseSpace(run);
    if (children.length > 0) blocks.push({ type: 'paragraph', children });
    run = [];
  };
  for (const part of parts) {
    if (isWords(part)) run.push(part);
    else {
      close();
      blocks.push(part);
    }
  }
  close();
  return blocks;
}

/** Parts as one line of words, for where no block can stand. */
export function wordsIn(parts: Part[]): Inline[] {
  const lines = asBlocks(parts).map((block): Inline[] =>
    block.type === 'paragraph' ? block.children : [text(textIn([block]))],
  );
  return lines.flatMap((line, i) => (i > 0 ? [text(' '), ...line] : line));
}

/** Parts with `wrap` around their words. Around blocks, it goes around the words of each. */
export function wrapWords(parts: Part[], wrap: (children: Inline[]) => Inline): Part[] {
  if (parts.every(isWords)) return [wrap(parts)];
  const visit = (block: Block): Block => {
    if ('children' in block) return { ...block, children: [wrap(block.children)] };
    if ('blocks' in block) return { ...block, blocks: block.blocks.map(visit) };
    if (block.type === 'list') return { ...block, items: block.items.map((item) => item.map(visit)) };
    if (block.type === 'table')
      return {
        ...block,
        rows: block.rows.map((row) => row.map((cell) => ({ ...cell, blocks: cell.blocks.map(visit) }))),
      };
    return block;
  };
  return asBlocks(parts).map(visit);
}

/** Parts and all within them, in reading order. Footnotes are not entered. */
export function everyPart(parts: Part[]): Part[] {
  const within = (part: Part): Part[] => {
    if ('children' in part) return part.children;
    if ('blocks' in part) return part.blocks;
    if (part.type === 'list') return part.items.flat();
    if (part.type === 'table') return part.rows.flat().flatMap(({ blocks }) => blocks);
    return part.type === 'captioned' ? [...part.caption, ...part.body, ...part.notes] : [];
  };
  return parts.flatMap((part) => [part, ...everyPart(within(part))]);
}

/** Words with no link, anchor or footnote among them, to stand within a link or in a table of contents. */
export function bareWords(inlines: Inline[]): Inline[] {
  return inlines.flatMap((inline): Inline[] => {
    if (inline.type === 'note' || inline.type === 'anchor') return [];
    if (inline.type === 'link' || inline.type === 'claim') return bareWords(inline.children);
    return [inline.type === 'styled' ? { ...inline, children: bareWords(inline.children) } : inline];
  });
}

/** A link. A link cannot hold another, so those within it give up their words, and its footnotes follow it. */
export function linked(to: (Inline & { type: 'link' })['to'], children: Inline[]): Inline {
  const notes: Inline[] = [];
  const visit = (inline: Inline): Inline[] => {
    if (inline.type === 'link') return inline.children.flatMap(visit);
    if (inline.type !== 'note')
      return ['children' in inline ? { ...inline, children: inline.children.flatMap(visit) } : inline];
    notes.push(inline);
    return [];
  };
  const link: Inline = { type: 'link', to, children: children.flatMap(visit) };
  return notes.length > 0 ? { type: 'styled', style: 'plain', children: [link, ...notes] } : link;
}

/** The bare text of parts. */
export function textIn(parts: Part[]): string {
  const own = (part: Part): string => {
    if ('text' in part) return part.text;
    if ('formula' in part) return part.formula.text;
    return part.type === 'break' || part.type === 'paragraph' ? ' ' : '';
  };
  return everyPart(parts).map(own).join('').trim();
}
