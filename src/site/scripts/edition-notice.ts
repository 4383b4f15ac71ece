import { pageMetadata } from './page-metadata.ts';
import { fetchJson, part, siteUrl } from './site-root.ts';

/**
 * Tells the reader of an edition that a newer one exists. The edition cannot change, so it asks the list beside it,
 * editions/index.json. Released editions rely on that file staying an array of `{ id }`, oldest first.
 */
export class EditionNotice extends HTMLElement {
  async connectedCallback(): Promise<void> {
    const editions = await fetchJson<{ id: string }[]>('../index.json', { cache: 'no-cache' }).catch(() => []);
    const own = editions.findIndex(({ id }) => id === pageMetadata().edition);
    if (own < 0 || own === editions.length - 1) return;
    const { id } = editions[editions.length - 1];
    const link = Object.assign(document.createElement('a'), {
      href: siteUrl(`../${encodeURIComponent(id)}/`).href,
      textContent: id,
    });
    part(this, '[data-newer]').append('A newer edition exists: ', link, '.');
    this.classList.add('superseded');
  }
}
