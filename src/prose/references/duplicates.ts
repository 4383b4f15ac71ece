// Finding one work that is listed under two ids.
import { quoted, type Problem } from '../../support/errors.ts';
import { reporterCiteIn } from './legal.ts';
import type { Reference } from './reference.ts';
import { withoutTags } from './rich-text.ts';
import type { Work } from './work.ts';

/** A work of the list of references, with where it is written. One of a library also has its fields. */
export interface Listing {
  reference: Reference;
  place: string;
  work?: Work;
}

/** Text without case or accents, and with a bar for each run of punctuation and at either end. */
const phrases = (text: string): string =>
  `|${text}|`
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s'’-]/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, '|');

const firstName = ({ by }: Reference): string => phrases(by.split(/,| and | et al/)[0]);

/** Whether two works of libraries are told apart by a field that both have, as two volumes of one title are. */
const differ = (one: Work, other: Work): boolean =>
  (['title', 'volume', 'issue', 'number', 'edition', 'version', 'container-title'] as const).some(
    (name) => one[name] && other[name] && phrases(one[name]) !== phrases(other[name]),
  ) ||
  [1, 2].some(
    (part) => new Set([one, other].map(({ issued }) => issued?.['date-parts']?.[0][part]).filter(Boolean)).size > 1,
  );

const hasTitleOf = ({ reference }: Listing, { work }: Listing): boolean =>
  work?.title !== undefined && phrases(reference.text).includes(phrases(withoutTags(work.title)));

function isSameWork(one: Listing, other: Listing): boolean {
  const [a, b] = [one.reference, other.reference];
  if (a.doi && b.doi) return a.doi.toLowerCase() === b.doi.toLowerCase();
  if (a.year !== b.year) return false;
  const [citeA, citeB] = [a, b].map(({ text }) => reporterCiteIn(text));
  if (citeA && citeB) return citeA === citeB;
  if (a.legalCite && b.legalCite) return a.text === b.text;
  if (one.work && other.work && differ(one.work, other.work)) return false;
  return firstName(a) === firstName(b) && (a.text === b.text || hasTitleOf(one, other) || hasTitleOf(other, one));
}

/** A warning for each work that repeats an earlier one: by its DOI, its reporter cite, or its author, year and title. */
export function duplicateWarnings(listings: Listing[]): Problem[] {
  return listings.flatMap((listing, i) => {
    const first = listings.slice(0, i).find((earlier) => isSameWork(earlier, listing));
    if (!first) return [];
    const cause = `This seems to be the same work as ${quoted(first.reference.id)} (${first.place}), so it is listed twice.`;
    const fix = 'Cite it by one id, and delete the other entry.';
    return [{ place: listing.place, key: listing.reference.id, cause, fix }];
  });
}
