// Built as strings, because white space around a number in a sentence must be exact.
import { markup, type Markup } from '../../support/markup.ts';
import { isDisplaced } from '../../exhibits/displaced.ts';
import type { Mention, Phrase } from '../../exhibits/phrase.ts';
import { cellHref } from '../../exhibits/table.ts';

/** A number that links to its cell. With scripts on, selecting it shows where it comes from. */
export function numberLink({ address, text }: Mention): Markup {
  if (isDisplaced(address)) return markup`${text}`;
  return markup`<a class="value" href="/${cellHref(address)}" data-cell="${address}">${text}</a>`;
}

/** A phrase as HTML. */
export function phraseHtml(phrase: Phrase): string {
  // The words of a text cell have no address, and so no link.
  const parts = phrase.map((part) => (typeof part === 'string' ? part : part.address ? numberLink(part) : part.text));
  return markup`${parts}`.source;
}
