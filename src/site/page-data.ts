import type { Site } from '../publication/current.ts';
import { placedExhibits } from '../publication/placed-exhibit.ts';
import type { Publication } from '../publication/publication.ts';
import { contextOf } from '../report/context.ts';

/** Adds the lookups that cannot cross between threads. */
export function siteOf(publication: Publication): Site {
  return {
    ...publication,
    context: contextOf(publication.sources, publication.report),
    exhibits: placedExhibits(publication.report),
  };
}
