import { BadValue } from '../../support/errors.ts';
import { findEntry } from '../entries.ts';
import { text } from '../parts.ts';
import type { Span } from '../span.ts';
import type { Attributes } from '../syntax.ts';
import type { Reference } from './reference.ts';

/** The place within a cited work: "p. 12", "pp. 12–14", or whatever `at` says. */
function pinpoint({ page, pages, at }: Attributes): string {
  const given = [page, pages, at].filter((value) => value !== undefined);
  if (given.length === 0) return '';
  const [place] = given;
  if (given.length > 1 || place === true || !place.trim())
    throw new BadValue('<Cite> takes one place in the work.', 'Write page="12", pages="12-14" or at="section 3.4".');
  if (at || /^pp?\./.test(place)) return place;
  // One page may be numbered 3-12 or 61,066, so only `pages` is read as a range.
  return pages ? `pp.\u00a0${place.replace(/(?<=^\d+|, *\d+)\s*-+\s*(?=\d+(,|$))/g, '–')}` : `p.\u00a0${place}`;
}

/** What follows a work's name where it is cited. */
function afterName({ year, legalCite }: Reference, place: string, narrative: boolean): string {
  if (legalCite) return `, ${legalCite}${place && `, ${place}`}${year ? ` (${year})` : ''}`;
  const details = [year, place].filter(Boolean).join(', ');
  return details && (narrative ? ` (${details})` : `${year ? ' ' : ', '}${details}`);
}

/** What a `<Cite>` says. Throws `BadValue`. */
export function citation(attributes: Attributes, references: Reference[]): Span[] {
  const { id: written, narrative } = attributes;
  const ids = String(written)
    .trim()
    .split(/[\s,]+/);
  const place = pinpoint(attributes);
  if (place && ids.length > 1)
    throw new BadValue('A page belongs to one work, and this cites several.', 'Give that work a <Cite> of its own.');
  const works = ids.flatMap((id, i): Span[] => {
    const work = findEntry(references, id, 'references.yaml, references.json or a .bib file beside them');
    const after = afterName(work, place, !!narrative);
    const link = { kind: 'cite' as const, id, href: `references/#${id}`, preview: work.text };
    return [{ text: i > 0 ? '; ' : '' }, { text: work.by + after, words: [...work.words.by, text(after)], link }];
  });
  return narrative ? works : [{ text: '(' }, ...works, { text: ')' }];
}
