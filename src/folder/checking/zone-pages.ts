// One chapter makes every zone's page. It is proofread and tested for each zone, and what repeats is told once.
import { zonedHomes } from '../../economics/auction/homes.ts';
import type { Results } from '../../exhibits/results.ts';
import { isComponent } from '../../prose/branches.ts';
import { isZonePage, type Chapter } from '../../prose/chapter.ts';
import type { Context } from '../../prose/inline.ts';
import { outlineOf, type Outline } from '../../prose/outline.ts';
import { attributesOf, rewrite } from '../../prose/syntax.ts';
import { zoneWords, type ZoneWord } from '../../prose/zone-components.ts';
import { utilityPage } from '../../report/addresses.ts';
import { describeProblem, type Problem } from '../../support/errors.ts';
import { formatList } from '../../support/format.ts';

/** The tables that the zones' pages and their list draw on outside the text. */
const DRAWN_ON = ['homes', 'homes-by-year', 'homes-by-proposal', 'business-charges', 'charges-ahead', 'states'];

/** The text of the zones' pages as that of one zone. */
export function zonePageFor(chapter: Chapter, zone: string): Chapter {
  return { ...chapter, zone, path: utilityPage({ id: zone }) };
}

/** The pages that a chapter makes: itself, or if it is the text of the zones' pages, one for each zone. */
export function pagesOf(chapter: Chapter, folder: Parameters<typeof zonedHomes>[0]): Chapter[] {
  return isZonePage(chapter) ? zonedHomes(folder).map(({ id }) => zonePageFor(chapter, id)) : [chapter];
}

/** What a chapter's text draws on. On a zone's page that includes `@zone`. */
export function contextFor({ zone, borrowed }: Pick<Chapter, 'zone' | 'borrowed'>, context: Context): Context {
  const results = context.results.readBy(borrowed ? 'package' : 'author');
  return { ...context, results: zone ? results.forZone(zone) : results };
}

/**
 * Each zone's page, less what a `<ZoneHas>` leaves out there. Their headings and anchors go into `outline`, but not
 * among its targets: they stand on many pages, and an author's chapter may use the same ids.
 */
export function zonePages(chapter: Chapter, results: Results, outline: Outline, problems: Problem[]): Chapter[] {
  // A table that the report omits is kept only if it is asked for now.
  for (const id of DRAWN_ON) results.table(id);
  const { headings, anchors } = outlineOf([chapter], [], problems);
  Object.assign(outline.headings, headings);
  return zonedHomes(results).map(({ id }) => {
    const page = zonePageFor(chapter, id);
    outline.anchors[page.path] = anchors[chapter.path];
    const tree = rewrite(page.tree, (node) => {
      if (!isComponent(node, 'ZoneHas') || node.children.length === 0) return undefined;
      // The element stays, to be proofread.
      return zoneWords(attributesOf(node).of as ZoneWord, results.forZone(id))
        ? undefined
        : [{ ...node, children: [] }];
    });
    return { ...page, tree };
  });
}

/** Problems without repeats. One that is told differently for each zone is told for the first. */
export function onceEach<T extends Problem>(problems: T[]): T[] {
  const keyOf = (problem: T): string =>
    describeProblem({ ...problem, fix: '' }).replace(/(?<=utility\.mdx:\d+ .*\/)[a-z\d-]+(?=\/)/g, '');
  return [...Map.groupBy(problems, keyOf).values()].map(([first]) => first);
}

/** Something of a zone's page, with all the zones of which it is true. Empty for anything else. */
export type Zoned<T> = T & { zones: string[] };

/** A list in which the zones' items that have the same key are one: the first, which then names them all. */
export function acrossZones<T extends { zone?: string }>(items: T[], keyOf: (item: T) => unknown): Zoned<T>[] {
  const groups = Map.groupBy(items, (item) => (item.zone ? JSON.stringify(keyOf(item)) : item));
  return [...groups.values()].map((group) => ({ ...group[0], zones: group.flatMap(({ zone }) => zone || []) }));
}

/** " for BGE and DOM", or nothing for no zone. */
export function inZones(zones: string[]): string {
  const names = zones.map((zone) => zone.toUpperCase());
  if (names.length === 0) return '';
  return ` for ${formatList(names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} other zones`] : names)}`;
}
