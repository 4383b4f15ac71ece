import type { Context } from '../prose/inline.ts';
import type { PlacedExhibit } from './placed-exhibit.ts';
import type { Publication } from './publication.ts';

/** A publication, with the lookups that pages need. */
export interface Site extends Publication {
  context: Context;
  exhibits: PlacedExhibit[];
}

// Astro bundles the pages apart from the command that runs it, so the two share no module, only the global object.
const SLOT = Symbol.for('capacity-report.site');
const shared = globalThis as { [SLOT]?: Promise<Site> };

/** Hands the pages their data. It may still be being solved, so that Astro can bundle meanwhile. */
export function provideSite(site: Promise<Site>): void {
  // A failure is reported by whoever started the solve, and not as an unhandled rejection.
  site.catch(() => {});
  shared[SLOT] = site;
}

/** The data of the site being built or served. */
export function currentSite(): Promise<Site> {
  return (
    shared[SLOT] ?? Promise.reject(new Error('Run Astro through "capacity-report build" or "capacity-report dev".'))
  );
}
