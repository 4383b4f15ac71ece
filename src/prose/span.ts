import { isDisplaced } from '../exhibits/displaced.ts';
import { cellHref } from '../exhibits/table.ts';
import type { Inline } from './document.ts';
import { linked } from './flow.ts';

/** A few words, and what they lead to. */
export interface Span {
  text: string;
  /** The same with its italics, where it may have any. */
  words?: Inline[];
  /** For a number: the cell that it comes from. */
  address?: string;
  /** For anything else that is a link: its kind, its target's id, and where that is, below the base path. */
  link?: { kind: 'ref' | 'cite' | 'term'; id: string; href: string; preview: string; tex?: string };
}

/** A span as words. */
export function spanWords({ text, words, address, link }: Span): Inline {
  const plain: Inline = { type: 'text', text };
  if (address && !isDisplaced(address)) return linked({ href: cellHref(address), cell: address }, [plain]);
  return link ? linked(link, words ?? [plain]) : plain;
}
