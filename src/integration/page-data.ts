import { contextOf } from '../assessment/context.ts';
import { merged } from '../basics/lazy.ts';
import type { Site } from '../site-data/current.ts';
import { placedExhibits } from '../site-data/placed-exhibit.ts';
import type { Publication } from '../site-data/publication.ts';

/** Adds the lookups that cannot cross between threads. */
export function siteOf(publication: Publication): Site {
  const { sources, report } = publication;
  return merged(publication, { context: contextOf(sources, report), exhibits: placedExhibits(report) });
}
