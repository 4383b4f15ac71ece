import { BadValue } from '../../support/errors.ts';
import { findEntry } from '../entries.ts';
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
  const ranged = place.replace(/(?<=\d)\s*-+\s*(?=\d)/g, '–');
  return pages || /[–,]/.test(ranged) ? `pp.\u00a0${ranged}` : `p.\u00a0${place}`;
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
    const { by, year, text } = findEntry(references, id, 'references.yaml or a .bib file beside it');
    const details = [year, place].filter(Boolean).join(', ');
    const short = !details ? by : narrative ? `${by} (${details})` : `${by}${year ? ' ' : ', '}${details}`;
    return [
      { text: i > 0 ? '; ' : '' },
      { text: short, link: { kind: 'cite', id, href: `references/#${id}`, preview: text } },
    ];
  });
  return narrative ? works : [{ text: '(' }, ...works, { text: ')' }];
}
