import type { Context } from '../prose/inline.ts';
import type { PlacedExhibit } from '../publication/placed-exhibit.ts';
import type { Publication } from '../publication/publication.ts';

/** A publication, with the lookups that pages need. */
export interface Site extends Publication {
  context: Context;
  exhibits: PlacedExhibit[];
}

/** The data of the site being built or served. The integration supplies it, so only pages and their parts can ask. */
export { currentSite } from 'virtual:capacity-report/site';
