import type { Imprint } from '../../publication/citations/imprint.ts';
import { siteUrl } from './site-root.ts';

/** The page's imprint. A site that was built with no address is cited at the one that it is being read at. */
export function pageImprint(): Imprint {
  return { url: siteUrl('').href, ...JSON.parse(document.documentElement.dataset.imprint ?? '{}') };
}
