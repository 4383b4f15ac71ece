import { Lab, solvingOnce } from '../analysis/lab.ts';
import { CheckFailure } from '../basics/errors.ts';
import { formatCount } from '../basics/format.ts';
import { editionOf, type Edition } from '../editions/manifest.ts';
import { storedVersion } from '../editions/stored-version.ts';
import { staticViews, type StaticView } from '../live-views/views.ts';
import type { LpSolver } from '../model/merged-blocks.ts';
import { glpkSolver, gridFreeSolver, type Solver } from '../model/solver.ts';
import { paperCalibration } from '../replication/paper.ts';
import { replicate, type Replication } from '../replication/replication.ts';
import { describeFailures } from '../assessment/claim-failures.ts';
import { changedInputs, compare, versionOf, type Comparison, type Version } from '../comparison/comparison.ts';
import { summarize } from '../comparison/comparison-wording.ts';
import { assess, illustrate, type Report } from '../assessment/assess.ts';
import { fingerprintOf, snapshotOf, type Snapshot } from '../comparison/snapshot.ts';
import type { Sources } from '../report-folder/sources.ts';
import type { Imprint } from '../citations/imprint.ts';

/** The two solvers of a build, each answering a configuration once. */
export interface Solvers {
  glpk: Solver;
  gridFree: Solver;
  /** How many configurations GLPK has been given. */
  solved: number;
}

/** Fresh solvers that remember nothing yet. */
export function createSolvers(glpk: LpSolver): Solvers {
  const solve = glpkSolver(glpk);
  const counting: Solver = (economy, scenario) => {
    solvers.solved++;
    return solve(economy, scenario);
  };
  const solvers: Solvers = { glpk: solvingOnce(counting), gridFree: solvingOnce(gridFreeSolver), solved: 0 };
  return solvers;
}

/** How a report is to be published. */
export interface Occasion {
  url?: string;
  /** YYYY-MM-DD */
  date: string;
  /** The editions so far, oldest first. */
  editions: Edition[];
  /** Set when this build is to become an edition. */
  release?: { id: string; note?: string };
  /** Refuse if a claim fails. */
  strict?: boolean;
}

/** An edition in the list, with what changed since the one before. */
export interface ListedEdition extends Edition {
  changes?: { summary: string } & Pick<Comparison, 'findings' | 'inputs'>;
}

/** All that the pages and downloads are made from. Plain data. */
export interface Publication {
  sources: Sources;
  report: Report;
  snapshot: Snapshot;
  imprint: Imprint;
  /** Whether this build is an edition, which lives two folders below the site. */
  frozen: boolean;
  /** The address of this build's own front page, if it has one. */
  home?: string;
  /** The flags that make a command use this build's inputs. */
  flags: string[];
  editions: ListedEdition[];
  /** Against the latest edition, or else the paper's calibration. */
  changes: { edition?: string; comparison: Comparison };
  replication: Replication;
  views: Record<string, StaticView>;
}

async function paperVersion(sources: Sources, current: Version, solver: Solver): Promise<Version> {
  const paper = { ...sources, calibration: paperCalibration() };
  if (changedInputs(paper.calibration, current.calibration).length === 0) return current;
  // Text that names a row by its number may have no such row at the paper's calibration. It is then left out.
  const assessment = await assess(paper, solver).catch(() => assess({ ...paper, chapters: [] }, solver));
  return versionOf(snapshotOf(paper, assessment));
}

function listEditions(editions: Edition[], versions: Version[]): ListedEdition[] {
  return editions.map((edition, i) => {
    const comparison = i > 0 ? compare(versions[i - 1], versions[i]) : undefined;
    const changes = comparison && {
      summary: summarize(comparison),
      findings: comparison.findings,
      inputs: comparison.inputs,
    };
    return { ...editionOf(edition), changes };
  });
}

/** Solves everything that the site reports. `onStep` is told of each step as it starts. */
export async function publish(
  sources: Sources,
  occasion: Occasion,
  solvers: Solvers,
  onStep: (step: string) => void = () => {},
): Promise<Publication> {
  const { url, date, editions, release, strict } = occasion;
  onStep('Solving the tables');
  const assessment = await assess(sources, solvers.glpk, solvers.gridFree);
  const failed = assessment.claims.filter(({ holds }) => !holds);
  if (strict && failed.length > 0) {
    throw new CheckFailure(
      `${describeFailures(failed)}\n\nNothing was written: ${formatCount(failed.length, 'claim')} failed. Rewrite the text, then its tests.`,
    );
  }
  onStep('Solving and drawing the figures');
  const report = await illustrate(sources, assessment, solvers.glpk);

  onStep('Comparing with the paper and with editions');
  const snapshot = snapshotOf(sources, report);
  const fingerprint = fingerprintOf(snapshot, report);
  const current = versionOf(snapshot);
  const versions = editions.map(({ id }) => storedVersion(sources.root, id));
  const baseline = versions.at(-1) ?? (await paperVersion(sources, current, solvers.glpk));

  const own: Edition | undefined = release && url ? { ...release, date, url, fingerprint } : undefined;
  const cited = own ?? editions.findLast((edition) => edition.fingerprint === fingerprint);
  const { title, publisher } = sources.about;
  const citedUrl = cited ? `${url ?? cited.url}editions/${cited.id}/` : url;
  const flags = own ? ['--root', `public/editions/${own.id}`] : sources.flags;
  return {
    sources,
    report,
    snapshot,
    imprint: { title, publisher, fingerprint, edition: cited?.id, date: cited?.date ?? date, url: citedUrl },
    frozen: own !== undefined,
    home: own ? citedUrl : url,
    flags,
    editions: listEditions(own ? [...editions, own] : editions, [...versions, current]),
    changes: {
      edition: editions.at(-1)?.id,
      comparison: compare(baseline, current, { study: sources.study, solver: solvers.glpk }),
    },
    replication: await replicate(sources.study, solvers.glpk, solvers.gridFree),
    views: staticViews(new Lab(sources.calibration, sources.study, solvers.glpk, sources.years), flags),
  };
}
