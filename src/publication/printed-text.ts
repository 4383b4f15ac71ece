import { contextOf } from '../folder/checking/context.ts';
import type { Chapter } from '../prose/chapter.ts';
import { compose } from '../prose/compose.ts';
import type { Composed } from '../prose/document.ts';
import type { Publication } from './publication.ts';

/** A chapter's text, as the PDF and the Word file print it. */
export function printedText({ sources, report }: Publication, chapter: Chapter): Composed {
  return compose(chapter, contextOf(sources, report), report);
}
