// Shared by the exhibits' own pages and the dialog that a script opens.
import { markup, type Markup } from '../../support/markup.ts';
import { citationNotice, citations, type Citable } from './citation.ts';
import { addressOf, type ReportMetadata } from './metadata.ts';

/** A text with a button that copies it. */
export function copyable(label: string, text: string): Markup {
  return markup`<div class="copyable"><b>${label}</b><button type="button" data-copy aria-label="Copy ${label}">Copy</button><pre>${text}</pre></div>`;
}

/** The HTML that shows an exhibit on another site. */
export function embedMarkup(metadata: ReportMetadata, { name, path }: Citable): Markup {
  const frame = markup`<iframe src="${addressOf(metadata, `${path}embed/`)}" title="${name}" width="100%" height="800"></iframe>`;
  return copyable('HTML', frame.source);
}

/** A citation in every style. With `fold`, all but the first are folded away. */
export function citationMarkup(metadata: ReportMetadata, citable: Citable, fold = false): Markup {
  const [first, ...rest] = Object.entries(citations(metadata, citable)).map(([style, text]) => copyable(style, text));
  const others = fold ? markup`<details><summary>Other styles</summary>${rest}</details>` : rest;
  return markup`<p class="${metadata.edition ? 'note' : 'note draft'}">${citationNotice(metadata)}</p>${first}${others}`;
}
