import { solvingOnce } from '../../economics/analysis/lab.ts';
import { CheckFailure } from '../../support/errors.ts';
import { formatCount } from '../../support/format.ts';
import { expectBuildable } from '../../integration/buildable.ts';
import { glpkSolver } from '../../economics/model/solver.ts';
import type { FolderOptions } from '../../folder/reading/calibration-source.ts';
import { describeBranches, describeFailures } from '../../folder/checking/claim-failures.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { assess } from '../../folder/checking/assess.ts';
import { readSources } from '../../folder/reading/sources.ts';
import { clearProgress, showProgress, warn } from '../terminal.ts';

/** `check` */
export async function run(options: FolderOptions & { branches?: boolean }): Promise<void> {
  const sources = readSources(options);
  warn(sources.warnings);
  showProgress('Solving the tables …');
  const report = await assess(sources, solvingOnce(glpkSolver(await loadGlpk())));
  const { claims, warnings } = report;
  clearProgress();
  warn(warnings);
  expectBuildable(sources, report);
  if (options.branches) console.log(`${describeBranches(claims)}\n`);
  const failed = claims.filter(({ holds }) => !holds);
  if (failed.length === 0)
    return console.log(`The inputs are valid, and all ${formatCount(claims.length, 'claim')} hold.`);
  console.log(`${describeFailures(failed)}\n`);
  throw new CheckFailure(
    `${failed.length} of ${formatCount(claims.length, 'claim')} failed. Rewrite each sentence and its test, or add a wording that is true. The tests are in content/claims.ts and the files that it imports.`,
  );
}
