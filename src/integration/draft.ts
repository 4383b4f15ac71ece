import { computeChecked, reportOn } from '../folder/checking/assess.ts';
import { codeVersion } from '../folder/checking/folder-modules.ts';
import { merged, once } from '../support/lazy.ts';
import { verifyEditions } from '../publication/editions/verify.ts';
import type { LpSolver } from '../economics/model/merged-blocks.ts';
import { replicate, type Replication } from '../report/replication/replication.ts';
import type { FolderOptions } from '../folder/reading/calibration-source.ts';
import { readSources, type Sources } from '../folder/reading/sources.ts';
import type { Site } from '../site/current.ts';
import { metadataOf, publicationOf } from '../publication/publication.ts';
import { createSolvers } from '../publication/solvers.ts';
import { workingsOf, type Workings } from '../publication/workings.ts';
import { siteOf } from './page-data.ts';
import { staticHashes } from './static-files.ts';
import { today } from './today.ts';

/** What to serve. */
export interface DraftOptions extends FolderOptions {
  url?: string;
}

/** A report folder as it was at one moment. Nothing in it is solved until a page or a download asks. */
export interface Draft {
  sources: Sources;
  workings: Workings;
  replication: Replication;
  /** All that the workings were made from. While it stays the same, the next draft shares them. */
  key: string;
  /** The site as one page sees it: only that page's text is proofread, and only its claims are tested. */
  siteAt(path: string): Site;
  /** The site as a build would make it. */
  whole(): Site;
}

// These pages speak of the report as a whole.
const WHOLE_PAGES = ['changes/', 'editions/', 'reproduce/'];
// The solvers know a run by its content, so their answers never go stale. They are dropped only to bound the memory.
const MAX_REMEMBERED_RUNS = 120_000;

async function workingsFor(sources: Sources, key: string, glpk: LpSolver, earlier?: Draft): Promise<Workings> {
  if (earlier?.key === key) return earlier.workings;
  const solvers = earlier?.workings.solvers;
  return workingsOf(sources, solvers && solvers.solved < MAX_REMEMBERED_RUNS ? solvers : createSolvers(glpk));
}

/** Reads a report folder and loads its code. Throws `InputError`. */
export async function readDraft(options: DraftOptions, glpk: LpSolver, earlier?: Draft): Promise<Draft> {
  const { root } = options;
  const sources = readSources(options);
  const { calibration, study, years, about } = sources;
  const key = JSON.stringify([calibration, study, years, about.omit, codeVersion(root)]);
  const workings = await workingsFor(sources, key, glpk, earlier);
  const { exhibits, tests, solvers } = workings;
  const sameStudy = earlier && JSON.stringify(earlier.sources.study) === JSON.stringify(study);
  const replication = sameStudy ? earlier.replication : await replicate(study, solvers.glpk, solvers.gridFree);
  const publishing = { url: options.url ?? about.url, date: today(), editions: [] };

  const whole = once(() => {
    computeChecked(exhibits);
    const particulars = { ...publishing, editions: verifyEditions(root), staticFiles: staticHashes(root) };
    const publication = publicationOf(sources, reportOn(sources, exhibits, tests), particulars, workings);
    return siteOf(merged(publication, { replication }));
  });
  function siteAt(path: string): Site {
    if (WHOLE_PAGES.includes(path)) return whole();
    const publication = publicationOf(sources, reportOn(sources, exhibits, tests, path), publishing, workings);
    // The fingerprint would take every result.
    const site = siteOf(merged(publication, { replication, metadata: metadataOf(sources, publishing, 'preview') }));
    // A mistake in an exhibit of the report's own must come out before the page has begun.
    for (const exhibit of site.exhibits.filter(({ id }) => exhibits.catalog.ownIds.includes(id))) {
      const isShown = path.startsWith(`${exhibit.path}/`) || exhibit.href.startsWith(`${path}#`);
      if (isShown || path === 'exhibits/') void { ...exhibit };
    }
    return site;
  }
  return { sources, workings, replication, key, siteAt, whole };
}
