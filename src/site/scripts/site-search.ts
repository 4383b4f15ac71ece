import { formatCount } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { part, siteUrl } from './site-root.ts';

interface Hit {
  raw_url: string;
  excerpt: string;
  content: string;
  meta: { title: string };
}

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Hit> }[] }>;
}

const MAX_READ = 40;

/** Pagefind's excerpt is HTML. Only its highlights are kept as markup. */
function hitMarkup({ raw_url: url, excerpt, meta }: Hit): Markup {
  const pieces = excerpt.split(/<\/?mark>/).map((piece, i) => {
    const text = Object.assign(document.createElement('textarea'), { innerHTML: piece }).value;
    return i % 2 === 1 ? markup`<mark>${text}</mark>` : text;
  });
  return markup`<li><a href="${siteUrl(url.slice(1)).href}">${meta.title}</a><p>${pieces}</p></li>`;
}

/**
 * Whether a page has every word of a query, give or take its ending. Pagefind shortens a word that it cannot find until
 * something matches, so "Baltimore" would find "(b)".
 */
function hasEveryWord({ content }: Hit, query: string): boolean {
  const plain = (text: string): string =>
    text
      .normalize('NFD')
      .replace(/[^\p{L}\p{N}\s]/gu, '')
      .toLowerCase();
  const words = plain(query).match(/\S+/g) ?? [];
  const text = plain(content);
  return words.every((word) => text.includes(word.slice(0, Math.max(4, word.length - 3))));
}

/** Searches the site's own index as the reader types. */
export class SiteSearch extends HTMLElement {
  connectedCallback(): void {
    const input = part<HTMLInputElement>(this, 'input');
    input.value = new URLSearchParams(location.search).get('q') ?? '';
    input.addEventListener('input', () => this.search(input));
    input.focus();
    if (input.value) void this.search(input);
  }

  private async search(input: HTMLInputElement): Promise<void> {
    const query = input.value;
    const status = part(this, '[role=status]');
    try {
      const pagefind: Pagefind = await import(/* @vite-ignore */ siteUrl('pagefind/pagefind.js').href);
      const { results } = await pagefind.search(query);
      const found = await Promise.all(results.slice(0, MAX_READ).map((result) => result.data()));
      const hits = found.filter((hit) => hasEveryWord(hit, query));
      if (input.value !== query) return;
      status.textContent =
        query.trim() && `${formatCount(hits.length, 'page')} ${hits.length === MAX_READ ? 'shown' : 'found'}.`;
      part(this, 'ol').innerHTML = markup`${hits.map(hitMarkup)}`.source;
    } catch {
      status.textContent = 'The search index could not be loaded. It exists only on the built site.';
    }
  }
}
