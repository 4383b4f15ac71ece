import type { Site } from '../site-data/current.ts';
import { placedExhibits } from '../site-data/placed-exhibit.ts';
import type { Publication } from '../site-data/publication.ts';
import { contextOf } from '../assessment/context.ts';

/** Adds the lookups that cannot cross between threads. */
export function siteOf(publication: Publication): Site {
  return {
    ...publication,
    context: contextOf(publication.sources, publication.report),
    exhibits: placedExhibits(publication.report),
  };
}
