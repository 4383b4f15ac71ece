import type { Site } from '../site.ts';

/** An edition's address from the site's root. Within an edition, the others are its neighbors. */
export function editionFolder({ frozen, metadata }: Pick<Site, 'frozen' | 'metadata'>, id: string): string {
  return !frozen ? `/editions/${id}/` : id === metadata.edition ? '/' : `/../${id}/`;
}

/** The address of the feed that is kept up to date, which an edition's own is not. */
export function feedAddress({ frozen }: Pick<Site, 'frozen'>): string {
  return frozen ? '/../feed.xml' : '/editions/feed.xml';
}
