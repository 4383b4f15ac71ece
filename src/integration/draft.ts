import type { LpSolver } from '../economics/model/merged-blocks.ts';
import { authorsIds } from '../folder/checking/authors-ids.ts';
import { checkText } from '../folder/checking/assess.ts';
import { codeVersion } from '../folder/checking/folder-modules.ts';
import type { FolderOptions } from '../folder/reading/calibration-source.ts';
import { readSources, type Sources } from '../folder/reading/sources.ts';
import { changesOf } from '../publication/changes/history.ts';
import { computationOf, type Computation } from '../publication/computation.ts';
import { verifyEditions } from '../publication/editions/verify.ts';
import type { RenderedTexts } from '../publication/printed-text.ts';
import { metadataOf, publish, type Publication } from '../publication/publication.ts';
import { chaptersWithCode } from '../publication/rendered-fingerprint.ts';
import { createSolvers } from '../publication/solvers.ts';
import { utilityPages } from '../report/addresses.ts';
import { staticViews, type StaticView } from '../report/live/views.ts';
import { replicate, type Replication } from '../report/paper/replication/replication.ts';
import { textSiteOf, type Site } from '../site/site.ts';
import { once } from '../support/once.ts';
import { staticHashes } from './static-files.ts';
import { today } from './today.ts';

/** A report folder as it was at one moment. Nothing in it is solved until a page or a download asks. */
export interface Draft {
  sources: Sources;
  computation: Computation;
  /** All that the computation was made from. While it stays the same, the next draft shares it. */
  key: string;
  /** Changes when a chapter or an exhibit comes or goes. */
  routes: string;
  /** The chapters as their pages were last rendered. */
  texts: RenderedTexts;
  replication: Replication;
  views(): Record<string, StaticView>;
  /** The site as one page sees it: only that page's text is proofread, and only its claims are tested. */
  siteAt(path: string): Site;
  /** The report as a build would publish it. */
  whole(): Publication;
}

// These pages speak of the report as a whole.
const WHOLE_PAGES = ['changes/', 'editions/', 'reproduce/'];
// The solvers know a run by its content, so their answers never go stale. They are dropped only to bound the memory.
const MAX_REMEMBERED_RUNS = 120_000;

function freshComputation(sources: Sources, glpk: LpSolver, earlier?: Draft): Promise<Computation> {
  const solvers = earlier?.computation.solvers;
  return computationOf(sources, solvers && solvers.solved < MAX_REMEMBERED_RUNS ? solvers : createSolvers(glpk));
}

/** Reads a report folder and loads its code. Throws `InputError`. */
export async function readDraft(
  options: FolderOptions & { url?: string },
  glpk: LpSolver,
  earlier?: Draft,
): Promise<Draft> {
  const { root } = options;
  const sources = readSources(options);
  const { calibration, study, years, about, flags } = sources;
  const key = JSON.stringify([
    calibration,
    study,
    years,
    about.omit,
    [...authorsIds(sources.chapters).keys()],
    codeVersion(root),
  ]);
  const same = earlier?.key === key ? earlier : undefined;
  const computation = same?.computation ?? (await freshComputation(sources, glpk, earlier));
  const { exhibits, tests, solvers } = computation;
  const views = same?.views ?? once(() => staticViews(exhibits.lab, flags));
  const hasSameStudy = earlier && JSON.stringify(earlier.sources.study) === JSON.stringify(study);
  const replication = hasSameStudy ? earlier.replication : await replicate(study, solvers.glpk, solvers.gridFree);
  const publishing = { url: options.url ?? about.url, date: today(), editions: [] };
  const texts: RenderedTexts = { rendered: new Map(), problems: [] };
  const preview = metadataOf(sources, publishing, 'preview');
  const whole = once(() => {
    const asBuilt = { ...publishing, editions: verifyEditions(root), staticFiles: staticHashes(root) };
    const publication = publish(sources, asBuilt, computation);
    // Only a build fingerprints what the chapters' code says.
    return chaptersWithCode(sources).length > 0 ? { ...publication, metadata: preview } : publication;
  });
  const changes = once(() => changesOf(whole(), computation));

  function siteAt(path: string): Site {
    const isWhole = WHOLE_PAGES.includes(path);
    const text = textSiteOf(sources, isWhole ? whole().report : checkText(sources, exhibits, tests, path), exhibits);
    // A mistake in an exhibit of the report's own must come out before the page has begun.
    for (const exhibit of text.exhibits.filter(({ id }) => exhibits.catalog.ownIds.includes(id)))
      if (path.startsWith(`${exhibit.path}/`) || exhibit.href.startsWith(`${path}#`) || path === 'exhibits/')
        exhibit.compute();
    return {
      ...text,
      texts,
      flags,
      frozen: false,
      home: publishing.url,
      // The fingerprint would take every result.
      metadata: isWhole ? whole().metadata : preview,
      views,
      changes,
      editions: () => whole().editions,
      replication: () => replication,
    };
  }
  const ids = [...exhibits.tables, ...exhibits.figures].map(({ id }) => id);
  const routes = [...sources.chapters.map(({ path }) => path), ...ids, ...utilityPages(sources)].join();
  return { sources, computation, key, routes, texts, replication, views, siteAt, whole };
}
