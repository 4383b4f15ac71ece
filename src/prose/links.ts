// Where a link in the text leads, and whether there is anything there.
import { BadValue, quoted, suggest } from '../support/errors.ts';
import type { Chapter } from './chapter.ts';
import type { Destination } from './document.ts';
import type { Context } from './inline.ts';
import { exhibitPath, isExhibit } from './outline.ts';

const SCHEMES = /^(https?|ftp|mailto|tel):$/;
const ORIGIN = 'https://site.invalid';
// The longest that a PDF takes.
const MAX_URL = 8000;

// What every site has, with the anchors that do not come and go with the results.
const STANDING: Record<string, string[]> = {
  'explore/': [],
  'search/': [],
  'editions/': [],
  'reproduce/': ['commands', 'what-is-installed', 'without-it'],
  'changes/': ['failed-claims'],
  'exhibits/': ['downloads', 'tables', 'figures'],
  'replication/': ['grid', 'grid-error', 'differences', 'in-text', 'cells'],
};
const FILES =
  `report.pdf report.docx results.xlsx results.json workpapers.xlsx capacity-report.tgz inputs.tgz model.json
  license.txt editions/index.json cards/report.png content/calibration.yaml content/study.yaml`.split(/\s+/);
const ENDINGS = { table: ['pdf', 'xlsx', 'csv', 'json'], figure: ['pdf', 'svg', 'png', 'csv', 'json'] };

/** Pages and files by their addresses. Anchors are listed on demand, since a table's are known only once it is computed. */
export type Addresses = Map<string, () => string[]>;

/** Every page and file of the site that the text may link to. */
export function siteAddresses({ outline, results, references, glossary }: Context): Addresses {
  const ids = (entries: { id: string }[]): string[] => entries.map(({ id }) => id);
  const pages = { ...STANDING, ...outline.anchors, 'references/': ids(references), 'glossary/': ids(glossary) };
  const addresses: Addresses = new Map(Object.entries(pages).map(([path, anchors]) => [path, () => anchors]));
  const files = [...FILES, ...results.years.map(({ id }) => `content/years/${id}.yaml`)];
  for (const target of Object.values(outline.targets).filter(isExhibit)) {
    const [path, table] = [exhibitPath(target), results.tables.find(({ id }) => id === target.id)];
    const cells = (): string[] => table?.rows.flatMap((row) => table.columns.map(({ id }) => `${row.id}.${id}`)) ?? [];
    addresses.set(`${path}/`, () => [target.id, 'cite', 'embed', ...cells()]);
    addresses.set(`${path}/embed/`, () => [target.id, ...cells()]);
    files.push(`cards/${target.id}.png`, ...ENDINGS[table ? 'table' : 'figure'].map((ending) => `${path}.${ending}`));
    if (table) files.push(`provenance/${target.id}.json`);
  }
  for (const file of files) addresses.set(file, () => []);
  return addresses;
}

/** A part of an address without its escapes, or as it is if they are malformed. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A link as it reads from a page of the site: its path below the base path, and the rest. Nothing, if it leaves. */
export function withinSite(url: string, page: string): { path: string; search: string; anchor: string } | undefined {
  const parsed = URL.parse(url, `${ORIGIN}/${page}`);
  if (parsed?.origin !== ORIGIN) return undefined;
  return { path: decoded(parsed.pathname.slice(1)), search: parsed.search, anchor: decoded(parsed.hash.slice(1)) };
}

/** A path as it is written in a URL. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

function external(url: string): Destination {
  const parsed = URL.parse(url.startsWith('//') ? `https:${url}` : url);
  if (parsed && SCHEMES.test(parsed.protocol) && parsed.href.length <= MAX_URL)
    return { href: parsed.href, external: true };
  throw new BadValue(
    `A link cannot lead to ${quoted(url)}.`,
    'Start it with https://, mailto: or, within the site, /.',
  );
}

/** Where a link leads. Throws `BadValue` if it is dead or would run code. */
export function destinationOf(url: string, chapter: Chapter, addresses: () => Addresses): Destination {
  if (!url.trim()) throw new BadValue('This link has no address.', 'Write it as in [words](https://example.org/).');
  const inside = withinSite(url, chapter.path);
  if (!inside) return external(url);
  const { search, anchor } = inside;
  const rest = search + (anchor && `#${anchor}`);
  if (Object.hasOwn(chapter.pictures, url)) return { href: encodePath(chapter.pictures[url].path) };
  if (chapter.vouched.includes(inside.path + (anchor && `#${anchor}`))) return { href: encodePath(inside.path) + rest };

  // An editor completes a link to another chapter as the name of its file.
  const file = /^(.*\/)?(?:\d+-)?([a-z0-9-]+)\.mdx?$/.exec(
    withinSite(url, chapter.file.replace('content/', ''))?.path ?? '',
  );
  const asFile = file && !url.startsWith('#') ? [`${file[1] ?? ''}${file[2]}/`.replace(/^index\/$/, '')] : [];
  const known = addresses();
  const path = [inside.path, `${inside.path}/`, inside.path.replace(/index\.html$/, ''), ...asFile].find((own) =>
    known.has(own),
  );
  if (path === undefined) {
    const fix = /^[\w-]+(\.[\w-]+)*\.(com|org|gov|edu|net|io)(\/|$)|^www\./.test(url)
      ? `For another site, write https://${url}`
      : `${suggest(
          `/${inside.path}`,
          [...known.keys()].map((own) => `/${own}`),
        )} A file of your own goes in public/.`;
    throw new BadValue(`The link to ${quoted(url)} is dead: the site has nothing at /${inside.path}.`, fix);
  }
  // In a file, or in the explorer, what follows # is no anchor.
  const free = path.includes('.') || path === 'explore/' || ['', 'main', 'top'].includes(anchor);
  const anchors = free ? [] : (known.get(path)?.() ?? []);
  if (free || anchors.includes(anchor)) return { href: path + rest };
  throw new BadValue(
    `The link to ${quoted(url)} is dead: /${path} has no anchor ${quoted(anchor)}.`,
    anchors.length > 0 ? suggest(anchor, anchors) : 'Link to the page alone.',
  );
}
