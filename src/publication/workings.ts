import { reportOn, type Report } from '../folder/checking/assess.ts';
import { exhibitSet, loadCatalog, type ExhibitSet } from '../folder/checking/exhibit-set.ts';
import { loadClaims } from '../folder/checking/load-claims.ts';
import { lazy, merged } from '../support/lazy.ts';
import { changedInputs, versionOf, type Version } from './changes/comparison.ts';
import { snapshotOf } from './changes/snapshot.ts';
import type { Claims } from '../exhibits/claims.ts';
import { staticViews, type StaticView } from '../report/live/views.ts';
import { paperCalibration } from '../report/replication/paper.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { Solvers } from './solvers.ts';

/** What a publication is computed with. None of it depends on the text, so `dev` keeps it while prose is edited. */
export interface Workings {
  solvers: Solvers;
  exhibits: ExhibitSet;
  /** The same exhibits at the paper's calibration. */
  paper: ExhibitSet;
  tests: Claims;
  views: Record<string, StaticView>;
}

/** Loads a folder's code and sets its exhibits up. It solves nothing. */
export async function workingsOf(sources: Sources, solvers: Solvers): Promise<Workings> {
  const { glpk, gridFree } = solvers;
  const [catalog, tests] = [await loadCatalog(sources), await loadClaims(sources)];
  const exhibits = exhibitSet(sources, catalog, glpk, gridFree);
  return merged(
    { solvers, exhibits, tests },
    lazy({
      paper: () => exhibitSet({ ...sources, calibration: paperCalibration() }, catalog, glpk),
      views: () => staticViews(exhibits.lab, sources.flags),
    }),
  );
}

/** The same report at the paper's calibration, to compare with. */
export function paperVersion(sources: Sources, current: Version, { paper, tests }: Workings): Version {
  const { calibration } = paper.lab;
  if (changedInputs(calibration, current.calibration).length === 0) return current;
  const version = (chapters: Sources['chapters'], exhibits: ExhibitSet): Version => {
    const own = { ...sources, calibration, chapters };
    return versionOf(snapshotOf(own, reportOn(own, exhibits, tests)));
  };
  try {
    return version(sources.chapters, paper);
  } catch {
    // A report's own text or table may name a row or an input that the paper's calibration lacks. It is then left out.
    return version([], merged(paper, { tables: paper.tables.filter(canBeComputed) }));
  }
}

function canBeComputed(table: Report['tables'][number]): boolean {
  try {
    return table.rows.length >= 0;
  } catch {
    return false;
  }
}
