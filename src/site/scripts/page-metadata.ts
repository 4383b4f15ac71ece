import type { ReportMetadata } from '../../publication/citations/metadata.ts';
import { siteUrl } from './site-root.ts';

/** The page's metadata. A site that was built with no address is cited at the one that it is being read at. */
export function pageMetadata(): ReportMetadata {
  return { url: siteUrl('').href, ...JSON.parse(document.documentElement.dataset.metadata ?? '{}') };
}

/** This page's address below the site's root. */
export function pagePath(): string {
  return location.pathname.slice(siteUrl('').pathname.length).replace(/index(\.html)?$/, '');
}

/** A link to this page with a query. Like a citation, it points into the edition, where its numbers stay put. */
export function lastingLink(query: string): string {
  const { edition, url } = pageMetadata();
  return new URL(`${pagePath()}?${query}`, edition ? url : siteUrl('')).href;
}
