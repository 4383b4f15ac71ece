import { newerEdition, newerNumber, newerPage } from './newer-edition.ts';
import { pagePath } from './page-metadata.ts';
import { part } from './site-root.ts';

/** The address of the cell that the page's own address names, if it does. */
function citedCell(): string | undefined {
  return document.querySelector<HTMLElement>('td:target [data-cell]')?.dataset.cell;
}

/** Tells the reader of an edition that a newer one exists, and leads to the same page or number in it. */
export class EditionNotice extends HTMLElement {
  connectedCallback(): void {
    void this.update();
    addEventListener('load', () => this.update());
    addEventListener('hashchange', () => this.update());
  }

  private async update(): Promise<void> {
    const id = await newerEdition();
    if (!id) return;
    const [{ hash }, cell] = [location, citedCell()];
    const path = pagePath().replace(/(?<=^(tables|figures)\/[^/]+\/)embed\/$/, '');
    const words = await (cell ? newerNumber(id, cell) : newerPage(id, path + location.search, hash));
    if (hash !== location.hash || cell !== citedCell()) return;
    part(this, '[data-newer]').innerHTML = words.source;
    this.classList.add('superseded');
    // A link to a place on the page scrolls past the top of it.
    this.classList.toggle('pinned', hash !== '');
  }
}
