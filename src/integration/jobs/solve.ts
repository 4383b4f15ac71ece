import type { Sources } from '../../folder/reading/sources.ts';
import { changesOf } from '../../publication/changes/history.ts';
import { publish, type PublishOptions } from '../../publication/publication.ts';
import { computationOf } from '../../publication/computation.ts';
import { staticViews } from '../../report/live/views.ts';
import { replicate } from '../../report/paper/replication/replication.ts';
import type { SolvedSite } from '../../site/site.ts';
import { createSolvers } from '../../publication/solvers.ts';
import { loadGlpk } from '../../support/system/glpk.ts';

/** A report with all its results. */
export interface Solved extends SolvedSite {
  /** The number of distinct configurations that GLPK solved. */
  runs: number;
  glpkVersion: string;
}

/** Solves everything that a site reports, and draws its figures. */
export default async function solve({
  sources,
  publishing,
}: {
  sources: Sources;
  publishing: PublishOptions;
}): Promise<Solved> {
  const glpk = await loadGlpk();
  const solvers = createSolvers(glpk);
  const computation = await computationOf(sources, solvers);
  const publication = publish(sources, publishing, computation);
  return {
    publication,
    views: staticViews(computation.exhibits.lab, publication.flags),
    changes: changesOf(publication, computation),
    replication: await replicate(sources.study, solvers.glpk, solvers.gridFree),
    runs: solvers.solved,
    glpkVersion: glpk.version,
  };
}
