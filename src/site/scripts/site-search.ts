import { formatCount } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { nameMatched, plain, rankedHits, type Hit } from './search-hits.ts';
import { fetchJson, part, siteUrl } from './site-root.ts';

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Hit> }[] }>;
}

/** The pause in typing after which to search. Every page that is found is fetched, so not every key should search. */
const PAUSE_MS = 200;

/** Pagefind's excerpt is HTML. Only its highlights are kept as markup. */
function hitMarkup(hit: Hit, query: string): Markup {
  const { raw_url: url, excerpt, meta } = hit;
  const pieces = excerpt.split(/<\/?mark>/).map((piece, i) => {
    const text = Object.assign(document.createElement('textarea'), { innerHTML: piece }).value;
    return i % 2 === 1 ? markup`<mark>${text}</mark>` : text;
  });
  const name = nameMatched(hit, query);
  const remark = meta.retired ?? (name && !plain(meta.title).includes(plain(name)) && name);
  return markup`<li><a href="${siteUrl(url.slice(1)).href}">${meta.title}</a>${remark && markup` <small>${remark}</small>`}<p>${pieces}</p></li>`;
}

async function hitsFor(query: string): Promise<Hit[]> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ siteUrl('pagefind/pagefind.js').href);
  // Pagefind drops a dollar sign from what it indexes, but not from a query.
  const { results } = await pagefind.search(query.replaceAll('$', ''));
  return rankedHits(await Promise.all(results.map((result) => result.data())), query);
}

/** The pages for a query or, if there are none, for the nearest spelling that has some. */
async function find(query: string): Promise<{ searched: string; hits: Hit[] }> {
  const asTyped = { searched: query, hits: query ? await hitsFor(query) : [] };
  if (!query || asTyped.hits.length > 0) return asTyped;
  const [{ respelled }, known] = await Promise.all([
    import('./spelling.ts'),
    fetchJson<string[]>('pagefind/words.json'),
  ]);
  const searched = respelled(query, known);
  const hits = searched === query ? [] : await hitsFor(searched);
  return hits.length > 0 ? { searched, hits } : asTyped;
}

/** Searches the site's own index as the reader types. The query is kept in the address, so that Back returns to it. */
export class SiteSearch extends HTMLElement {
  private typing?: number;

  connectedCallback(): void {
    const input = part<HTMLInputElement>(this, 'input');
    input.value = new URLSearchParams(location.search).get('q') ?? '';
    input.addEventListener('input', () => {
      clearTimeout(this.typing);
      this.typing = window.setTimeout(() => this.search(input), PAUSE_MS);
    });
    // The results come too late for the browser to find the reader's place among them again.
    this.addEventListener('click', () => history.replaceState({ scrollY }, ''));
    const place: number | undefined = history.state?.scrollY;
    if (!place) input.focus();
    void this.search(input).then(() => place && scrollTo(0, place));
  }

  private async search(input: HTMLInputElement): Promise<void> {
    const query = input.value.trim();
    const status = part(this, '[role=status]');
    history.replaceState(null, '', query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
    const found = await find(query).catch(() => undefined);
    if (input.value.trim() !== query) return;
    const { searched, hits } = found ?? { searched: query, hits: [] };
    const count = `${formatCount(hits.length, 'page')} found`;
    if (!found) status.textContent = 'The search index could not be loaded. It exists only on the built site.';
    else if (searched !== query) status.textContent = `No page has “${query}”. ${count} for “${searched}”.`;
    else status.textContent = query && `${count}.`;
    part(this, '.search-results').innerHTML = markup`${hits.map((hit) => hitMarkup(hit, searched))}`.source;
    part(this, '[data-ways-on]').hidden = !query || (hits.length > 0 && searched === query);
  }
}
