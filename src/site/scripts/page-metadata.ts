import type { ReportMetadata } from '../../publication/citations/metadata.ts';
import { siteUrl } from './site-root.ts';

/** The page's metadata. A site that was built with no address is cited at the one that it is being read at. */
export function pageMetadata(): ReportMetadata {
  return { url: siteUrl('').href, ...JSON.parse(document.documentElement.dataset.metadata ?? '{}') };
}
