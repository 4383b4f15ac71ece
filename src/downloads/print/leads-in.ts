import type { Block } from '../../prose/document.ts';

/** Whether a paragraph belongs on the page of the next block: it leads into an equation, or is a title in bold. */
export function leadsIn(block: Block, next?: Block): boolean {
  if (block.type !== 'paragraph' || !next) return false;
  const isTitle = block.children.every((part) => part.type === 'styled' && part.style === 'strong');
  return next.type === 'equation' || (isTitle && ['paragraph', 'list', 'passage'].includes(next.type));
}
