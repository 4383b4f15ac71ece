import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { solvingOnce } from '../../economics/analysis/lab.ts';
import { InputError, suggest } from '../../support/errors.ts';
import { storedVersion } from '../../publication/editions/stored-version.ts';
import { editionIds, verifyEditions } from '../../publication/editions/verify.ts';
import { glpkSolver, type Solver } from '../../economics/model/solver.ts';
import { compare, versionOf, type Version } from '../../publication/changes/comparison.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { assess } from '../../folder/checking/assess.ts';
import { snapshotOf } from '../../publication/changes/snapshot.ts';
import { loadStudy, readSources } from '../../folder/reading/sources.ts';
import { describeComparison } from '../comparison-text.ts';
import { clearProgress, print, showProgress, warn } from '../terminal.ts';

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
  const sources = readSources({ root: contentRoot, calibration: name });
  warn(sources.warnings);
  showProgress(`Solving ${name} …`);
  return versionOf(snapshotOf(sources, await assess(sources, solver)));
}

/** `diff`: outside a report folder it uses the package's own study and claims. */
export async function run(
  { root, all, format }: { root: string; all?: boolean; format: string },
  older: string,
  newer: string,
): Promise<void> {
  const contentRoot = existsSync(join(root, 'content')) ? root : PACKAGE_ROOT;
  const solver = solvingOnce(glpkSolver(await loadGlpk()));
  const [before, after] = [
    await loadVersion(older, root, contentRoot, solver),
    await loadVersion(newer, root, contentRoot, solver),
  ];
  const comparison = compare(before, after, { study: loadStudy(contentRoot), solver });
  clearProgress();
  await print(
    format === 'json'
      ? `${JSON.stringify(comparison, null, 2)}\n`
      : `From ${older} to ${newer}. ${describeComparison(comparison, all)}\n`,
  );
}
