// Where a link in the text leads, and whether there is anything there.
import { quoted, suggest, type Problem } from '../support/errors.ts';
import type { Chapter } from './chapter.ts';
import type { Destination } from './document.ts';

const SCHEMES = /^(https?|ftp|mailto|tel):$/;
const ORIGIN = 'https://site.invalid';
// The longest that a PDF takes.
const MAX_URL = 8000;

/** A site's pages and files by their addresses. A table's anchors are known only once it is computed, so they are asked for. */
export type SiteAddresses = Map<string, () => string[]>;

/** A problem with a link. If it only seems dead, `target` is where a page of the project's own might yet be. */
export interface LinkProblem extends Problem {
  target?: { path: string; anchor: string };
}

/** A part of an address without its escapes, or as it is if they are malformed. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A link's path below the base path, and the rest. */
interface SitePlace {
  path: string;
  search: string;
  anchor: string;
}

/** A link as it reads from a page of the site. Nothing, if it leaves the site. */
export function withinSite(url: string, page: string): SitePlace | undefined {
  const parsed = URL.parse(url, `${ORIGIN}/${page}`);
  if (parsed?.origin !== ORIGIN) return undefined;
  return { path: decoded(parsed.pathname.slice(1)), search: parsed.search, anchor: decoded(parsed.hash.slice(1)) };
}

/** A path as it is written in a URL. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** An address from the host's root without the first of `bases` that it starts with. Each ends in a slash. */
export function withoutBase(url: string, bases: string[]): string {
  const base = url.startsWith('/') && bases.find((own) => `${url.replace(/[?#].*/, '')}/`.startsWith(own));
  return base ? url.slice(base.length - 1).replace(/^\/?/, '/') : url;
}

function external(url: string): Destination | undefined {
  const parsed = URL.parse(url.startsWith('//') ? `https:${url}` : url);
  return parsed && SCHEMES.test(parsed.protocol) && parsed.href.length <= MAX_URL
    ? { href: parsed.href, external: true }
    : undefined;
}

/** The page or file that a link within the site names, however it is spelled, and whether the site has it. */
function locate(
  url: string,
  chapter: Chapter,
  addresses: SiteAddresses,
): (SitePlace & { isKnown: boolean }) | undefined {
  const spellings = [withoutBase(url, chapter.bases), url].flatMap((own) => withinSite(own, chapter.path) ?? []);
  const [inside] = spellings;
  if (!inside) return undefined;
  if (Object.hasOwn(chapter.pictures, url)) return { ...inside, path: chapter.pictures[url].path, isKnown: true };
  // An editor completes a link to another chapter as the name of its file.
  const file = /^(.*\/)?(?:\d+-)?([a-z0-9-]+)\.mdx?$/.exec(
    withinSite(url, chapter.file.replace('content/', ''))?.path ?? '',
  );
  const asFile = file && !url.startsWith('#') ? [`${file[1] ?? ''}${file[2]}/`.replace(/^index\/$/, '')] : [];
  const path = [
    ...spellings.flatMap((own) => [own.path, `${own.path}/`, own.path.replace(/index\.html$/, '')]),
    ...asFile,
  ].find((own) => addresses.has(own));
  const isInFolder = chapter.folderAddresses.includes(inside.path + (inside.anchor && `#${inside.anchor}`));
  return {
    ...inside,
    path: isInFolder ? inside.path : (path ?? inside.path),
    isKnown: isInFolder || path !== undefined,
  };
}

/** Where a link leads, whether or not anything is there. Nowhere, if it would run code. */
export function destinationOf(url: string, chapter: Chapter, addresses: SiteAddresses): Destination | undefined {
  const found = locate(url, chapter, addresses);
  return found ? { href: encodePath(found.path) + found.search + (found.anchor && `#${found.anchor}`) } : external(url);
}

/** What is wrong with a link, if anything. */
export function linkProblem(url: string, place: string, chapter: Chapter, addresses: SiteAddresses): LinkProblem[] {
  if (!url.trim())
    return [{ place, cause: 'This link has no address.', fix: 'Write it as in [words](https://example.org/).' }];
  const found = locate(url, chapter, addresses);
  if (!found) {
    const fix = 'Start it with https://, mailto: or, within the site, /.';
    return external(url) ? [] : [{ place, cause: `A link cannot lead to ${quoted(url)}.`, fix }];
  }
  const { path, anchor, isKnown } = found;
  const dead = (why: string, fix: string): LinkProblem[] => [
    { place, cause: `The link to ${quoted(url)} is dead: ${why}.`, fix, target: { path, anchor } },
  ];
  if (!isKnown) {
    const isHost = /^[\w-]+(\.[\w-]+)*\.(com|org|gov|edu|net|io)(\/|$)|^www\./.test(url);
    const nearest = suggest(
      `/${path}`,
      [...addresses.keys()].map((own) => `/${own}`),
    );
    return dead(
      `the site has nothing at /${path}`,
      isHost ? `For another site, write https://${url}` : `${nearest} A file of your own goes in public/.`,
    );
  }
  // In a file, or in the explorer, what follows # is no anchor.
  if (path.includes('.') || path === 'explore/' || ['', 'main', 'top'].includes(anchor)) return [];
  const anchors = addresses.get(path)?.() ?? [];
  if (anchors.includes(anchor) || chapter.folderAddresses.includes(`${path}#${anchor}`)) return [];
  return dead(
    `/${path} has no anchor ${quoted(anchor)}`,
    anchors.length > 0 ? suggest(anchor, anchors) : 'Link to the page alone.',
  );
}
