// An edition cannot change, so it asks its neighbors what came after it. Released editions rely on editions/index.json
// staying an array of `{ id }`, oldest first, and on each later edition's provenance/TABLE.json keeping its `cells`.
import { cellHref } from '../../exhibits/table.ts';
import type { CellProvenance, Provenance } from '../../publication/citations/provenance.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { once } from '../../support/once.ts';
import { pageMetadata } from './page-metadata.ts';
import { fetchJson, siteUrl } from './site-root.ts';

/** The id of the latest edition, if this page is in an earlier one. */
export const newerEdition = once(async (): Promise<string | undefined> => {
  if (!document.querySelector('edition-notice')) return undefined;
  const editions = await fetchJson<{ id: string }[]>('../index.json', { cache: 'no-cache' }).catch(() => []);
  const own = editions.findIndex(({ id }) => id === pageMetadata().edition);
  return own < 0 || own === editions.length - 1 ? undefined : editions[editions.length - 1].id;
});

const within = (id: string, path: string): string => `../${encodeURIComponent(id)}/${path}`;

/** The cells of the table that an address names, in this edition or another. Absent if it cannot be fetched. */
async function cellsOf(address: string, id?: string): Promise<Provenance['cells'] | undefined> {
  const path = `provenance/${address.split('/')[0]}.json`;
  return (await fetchJson<Provenance>(id ? within(id, path) : path).catch(() => undefined))?.cells;
}

/** Says that a newer edition exists, and links to the same page in it, or else to its front page. */
export async function newerPage(id: string, path: string, hash = ''): Promise<Markup> {
  const page = siteUrl(within(id, path));
  const isKept = (await fetch(page, { method: 'HEAD' }).catch(() => undefined))?.ok;
  return markup`A newer edition exists: <a href="${isKept ? page.href + hash : siteUrl(within(id, '')).href}">${id}</a>.`;
}

function leadIn(own: CellProvenance, newer: CellProvenance): string {
  if (newer.year && newer.year !== own.year) return `There this number is for ${newer.year}, and is`;
  return own.printed === newer.printed ? 'There this number is still' : 'There this number is';
}

/** The same for a number, with its value there. */
export async function newerNumber(id: string, address: string): Promise<Markup> {
  const [path, anchor] = cellHref(address).split('#');
  const [own, newer] = await Promise.all([cellsOf(address), cellsOf(address, id)]);
  if (!own?.[address] || !newer) return newerPage(id, path, `#${anchor}`);
  if (!newer[address]) return markup`${await newerPage(id, path)} It no longer gives this number.`;
  const href = siteUrl(within(id, cellHref(address))).href;
  return markup`A newer edition exists: ${id}. ${leadIn(own[address], newer[address])} <a href="${href}">${newer[address].printed}</a>.`;
}
