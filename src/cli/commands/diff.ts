import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { solvingOnce } from '../../economics/study/lab.ts';
import { InputError, suggest } from '../../support/errors.ts';
import { storedVersion } from '../../publication/editions/stored-version.ts';
import { editionIds, readManifests, verifyEditions } from '../../publication/editions/verify.ts';
import { glpkSolver, type Solver } from '../../economics/model/solver.ts';
import { compare } from '../../publication/changes/comparison.ts';
import { presentVersion, type Version } from '../../publication/changes/version.ts';
import { chaptersWithCode } from '../../publication/rendered-fingerprint.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { assessmentOf } from '../../folder/checking/assess.ts';
import { exhibitSet, loadCatalog } from '../../folder/checking/exhibit-set.ts';
import { loadClaims } from '../../folder/checking/load-claims.ts';
import { fingerprintOf, snapshotOf, withPageHashes } from '../../publication/changes/snapshot.ts';
import { loadStudy, readSources } from '../../folder/reading/sources.ts';
import { publicSources } from '../../folder/publishing/public-sources.ts';
import { expectReportFolder } from '../../folder/reading/calibration-source.ts';
import { projectAt } from '../../integration/run-astro.ts';
import { staticHashes } from '../../integration/static-files.ts';
import { contains } from '../../support/system/paths.ts';
import { describeComparison } from '../comparison-text.ts';
import { clearProgress, print, showProgress, tell, warn } from '../terminal.ts';

/** A report folder as it stands, or with another calibration. */
export async function folderVersion(root: string, solver: Solver, calibration?: string): Promise<Version> {
  const { configFile } = projectAt(root);
  const project = configFile ? { configFile, srcDir: 'src', bases: ['/'] } : undefined;
  const sources = readSources({ root, calibration, project });
  warn(sources.warnings);
  showProgress(`Solving ${calibration ?? 'the report'} …`);
  const published = publicSources(sources);
  const exhibits = exhibitSet(sources, await loadCatalog(sources), solver);
  const assessment = assessmentOf(sources, exhibits, await loadClaims(sources));
  const report = { ...assessment, figures: exhibits.figures.map((figure) => figure.compute()) };
  const snapshot = snapshotOf(sources, report, withPageHashes(staticHashes(root), published));
  const fingerprint = chaptersWithCode(sources).length > 0 ? undefined : fingerprintOf(sources, snapshot, report);
  return presentVersion({ sources, report, snapshot, published }, fingerprint);
}

/** An edition is read as it was stored. A calibration is solved with the study and claims in `contentRoot`. */
async function loadVersion(name: string, root: string, contentRoot: string, solver: Solver): Promise<Version> {
  const editions = editionIds(root);
  const isFile = statSync(name, { throwIfNoEntry: false })?.isFile();
  if (!isFile && editions.includes(name)) {
    verifyEditions(root, { only: name });
    return storedVersion(root, name);
  }
  if (!isFile) {
    const fix = `Name a calibration file, or an edition by its id.${editions.length > 0 ? ` ${suggest(name, editions)}` : ''}`;
    throw new InputError({ place: name, cause: 'There is no such file or edition.', fix });
  }
  return folderVersion(contentRoot, solver, name);
}

/** `diff`: outside a report folder it uses the package's own study and claims. */
export async function run(
  { root, all, format }: { root: string; all?: boolean; format: string },
  older: string,
  newer?: string,
): Promise<void> {
  if (newer === undefined) expectReportFolder(root);
  const contentRoot = existsSync(join(root, 'content')) ? root : PACKAGE_ROOT;
  const solver = solvingOnce(glpkSolver(await loadGlpk()));
  const before = await loadVersion(older, root, contentRoot, solver);
  const after = await (newer === undefined
    ? folderVersion(root, solver)
    : loadVersion(newer, root, contentRoot, solver));
  if (newer && editionIds(root).includes(older) && contains(join(root, 'content/years'), resolve(newer)))
    tell(
      `This takes ${newer} for the report’s own calibration. To see what an edit to that year did, run: diff ${older}`,
    );
  const comparison = compare(before, after, { study: loadStudy(contentRoot), solver });
  const { note } = readManifests(root).find(({ id }) => id === newer) ?? {};
  clearProgress();
  await print(
    format === 'json'
      ? `${JSON.stringify(comparison, null, 2)}\n`
      : `From ${older} to ${newer ?? 'the folder as it stands'}. ${describeComparison(comparison, all, note)}\n`,
  );
}
