// Shared by the exhibits' own pages and the dialog that a script opens.
import { markup, type Markup } from '../../support/markup.ts';
import { citationNotice, citations, type Citable } from './citation.ts';
import type { ReportMetadata } from './metadata.ts';

/** A text with a button that copies it. */
export function copyable(label: string, text: string): Markup {
  return markup`<div class="copyable"><b>${label}</b><button type="button" data-copy aria-label="Copy ${label}">Copy</button><pre>${text}</pre></div>`;
}

/** A citation in every style. */
export function citationMarkup(metadata: ReportMetadata, citable: Citable): Markup {
  const styles = Object.entries(citations(metadata, citable)).map(([style, text]) => copyable(style, text));
  return markup`<p class="${metadata.edition ? 'note' : 'note draft'}">${citationNotice(metadata)}</p>${styles}`;
}
