import { assessmentOf } from '../folder/checking/assess.ts';
import { exhibitSet, loadCatalog, type ExhibitSet } from '../folder/checking/exhibit-set.ts';
import { loadClaims } from '../folder/checking/load-claims.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { Claims } from '../exhibits/claims.ts';
import type { Deferred } from '../exhibits/deferred.ts';
import { paperCalibration } from '../report/paper/replication/paper.ts';
import { once } from '../support/once.ts';
import { changedInputs } from './changes/inputs.ts';
import { snapshotOf } from './changes/snapshot.ts';
import { versionOf, type Version } from './changes/version.ts';
import type { Solvers } from './solvers.ts';

/** What a publication is computed with. None of it depends on the text, so `dev` keeps it while prose is edited. */
export interface Computation {
  solvers: Solvers;
  exhibits: ExhibitSet;
  /** The same exhibits at the paper's calibration. */
  paperExhibits(): ExhibitSet;
  tests: Claims;
}

/** Loads a folder's code and sets its exhibits up. It solves nothing. */
export async function computationOf(sources: Sources, solvers: Solvers): Promise<Computation> {
  const { glpk, gridFree } = solvers;
  const [catalog, tests] = [await loadCatalog(sources), await loadClaims(sources)];
  const paperExhibits = once(() => exhibitSet({ ...sources, calibration: paperCalibration() }, catalog, glpk));
  return { solvers, exhibits: exhibitSet(sources, catalog, glpk, gridFree), paperExhibits, tests };
}

function canBeComputed(exhibit: Deferred<unknown>): boolean {
  try {
    return exhibit.compute() !== undefined;
  } catch {
    return false;
  }
}

/** The same report at the paper's calibration, to compare with. */
export function paperVersion(sources: Sources, current: Version, { paperExhibits, tests }: Computation): Version {
  const paper = paperExhibits();
  const { calibration } = paper.lab;
  if (changedInputs(calibration, current.calibration).length === 0) return current;
  const version = (chapters: Sources['chapters'], exhibits: ExhibitSet): Version => {
    const own = { ...sources, calibration, chapters };
    return { ...versionOf(snapshotOf(own, assessmentOf(own, exhibits, tests))), study: sources.study };
  };
  try {
    return version(sources.chapters, paper);
  } catch {
    // A report's own text or table may name a row or an input that the paper's calibration lacks. It is then left out.
    return version([], { ...paper, tables: paper.tables.filter(canBeComputed), figures: [] });
  }
}
