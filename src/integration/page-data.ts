import { contextOf } from '../folder/checking/context.ts';
import { merged } from '../support/lazy.ts';
import type { Site } from '../site/current.ts';
import { placedExhibits } from '../publication/placed-exhibit.ts';
import type { Publication } from '../publication/publication.ts';

/** Adds the lookups that cannot cross between threads. */
export function siteOf(publication: Publication): Site {
  const { sources, report } = publication;
  return merged(publication, { context: contextOf(sources, report), exhibits: placedExhibits(report) });
}
