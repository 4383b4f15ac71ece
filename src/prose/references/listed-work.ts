import type { Inline } from '../document.ts';
import { strong, text } from '../parts.ts';
import { linksOf, type Reference } from './reference.ts';

/** A work as the list of references prints it on paper. */
export function listedWork(work: Reference): Inline[] {
  const links = linksOf(work).flatMap(({ text: own, href }): Inline[] => [
    text(' '),
    href ? { type: 'link', to: { href, external: true }, children: [text(own)] } : text(own),
  ]);
  const short = [work.by, work.year].filter(Boolean).join(' ').replace(/\.?$/, '.');
  const entry =
    !work.year && work.text.startsWith(work.by)
      ? [strong(work.by), text(work.text.slice(work.by.length))]
      : [strong(short), text(` ${work.text}`)];
  return [...entry, ...links];
}
