// Which of Pagefind's results are shown, and in what order.
import { STATES } from '../../economics/study/states.ts';

/** What Pagefind knows of a page that it has found. */
export interface Hit {
  raw_url: string;
  excerpt: string;
  content: string;
  /** A zone's page has its `names`, with semicolons between. A retired exhibit's has `retired`. */
  meta: { title: string; names?: string; retired?: string };
}

/** The kinds of page, by their addresses, in the order in which they are listed. */
const KINDS = [/^\/(chapters\/|utilities\/$|$)/, /^\/(?!tables\/|figures\/|utilities\/)/, /^\/(tables|figures)\//, /^/];

/** Text in small letters, without accents or punctuation. */
export function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}\s]/gu, '')
    .toLowerCase()
    .trim();
}

/** Whether a text has a number, with decimals after it or not: 325 is in "$325.00", and is not in "3,251". */
function hasNumber(text: string, number: string): boolean {
  const written = number.replaceAll(',', '').replace('.', '\\.');
  return new RegExp(`(?<![\\d.])${written}${number.includes('.') ? '' : '(?!\\d)'}`).test(
    text.replace(/(?<=\d),(?=\d)/g, ''),
  );
}

/**
 * Whether a page has every word of a query, but for up to `slack` letters at its end. Pagefind shortens a word that it
 * cannot find until something matches, so "Baltimore" would find "(b)".
 */
function hasEveryWord({ content, meta }: Hit, query: string, slack: number): boolean {
  const text = plain(`${content} ${meta.title} ${meta.names ?? ''}`);
  return query.split(/\s+/).every((typed) => {
    const [word, number] = [plain(typed), /^\$?(\d[\d,]*(\.\d+)?)%?$/.exec(typed)?.[1]];
    return number
      ? hasNumber(`${content} ${meta.title}`, number)
      : text.includes(word.slice(0, Math.max(4, word.length - slack)));
  });
}

/** The name of a zone that a query is the start of. A state's name is about more than one zone, so it names none. */
export function nameMatched({ meta }: Hit, query: string): string | undefined {
  const start = plain(query);
  if (Object.values(STATES).some((state) => plain(state) === start)) return undefined;
  return meta.names
    ?.split('; ')
    .find((name) => plain(name) === start || (start.length > 3 && plain(name).startsWith(start)));
}

/** The hits that answer a query: a zone that it names, then by kind, and within a kind in Pagefind's order. */
export function rankedHits(hits: Hit[], query: string): Hit[] {
  const rank = (hit: Hit): number => {
    if (nameMatched(hit, query)) return -1;
    return hit.meta.retired ? KINDS.length : KINDS.findIndex((kind) => kind.test(hit.raw_url));
  };
  // A name has no other endings: "ComEd" is no form of "come".
  const slack = hits.some((hit) => nameMatched(hit, query)) ? 0 : 3;
  return hits.filter((hit) => hasEveryWord(hit, query, slack)).sort((one, other) => rank(one) - rank(other));
}
