import type { Inline } from '../document.ts';
import { text } from '../parts.ts';
import { linksOf, type Reference } from './reference.ts';

const bold = (...children: Inline[]): Inline => ({ type: 'styled', style: 'strong', children });

/** What a work is listed under: its short form, as the text cites it. */
export function listedName({ words, year, legalCite }: Reference): Inline[] {
  return year ? [...words.by, text(legalCite ? ` (${year})` : ` ${year}`)] : words.by;
}

/** A work's DOI and address as links, each after a space. */
export function listedLinks(work: Reference): Inline[] {
  return linksOf(work).flatMap(({ text: own, href }): Inline[] => [
    text(' '),
    href ? { type: 'link', to: { href, external: true }, children: [text(own)] } : text(own),
  ]);
}

/** An entry that opens with its own short form, with that in bold. */
function withOpeningInBold({ by, words }: Reference): Inline[] | undefined {
  const [first, ...rest] = words.text;
  if (first?.type === 'text' && first.text.startsWith(by))
    return [bold(text(by)), text(first.text.slice(by.length)), ...rest];
  return JSON.stringify([first]) === JSON.stringify(words.by) ? [bold(first), ...rest] : undefined;
}

/** A work as the list of references prints it on paper. */
export function listedWork(work: Reference): Inline[] {
  const stop = !work.year && work.by.endsWith('.') ? '' : '.';
  const named = [bold(...listedName(work), text(stop)), text(' '), ...work.words.text];
  return [...(((!work.year || work.legalCite) && withOpeningInBold(work)) || named), ...listedLinks(work)];
}
