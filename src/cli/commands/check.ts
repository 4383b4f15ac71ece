import { solvingOnce } from '../../analysis/lab.ts';
import { CheckFailure } from '../../basics/errors.ts';
import { formatCount } from '../../basics/format.ts';
import { glpkSolver } from '../../model/solver.ts';
import type { FolderOptions } from '../../report-folder/calibration-source.ts';
import { describeFailures } from '../../assessment/claim-failures.ts';
import { loadGlpk } from '../../platform/glpk.ts';
import { assess } from '../../assessment/assess.ts';
import { readSources } from '../../report-folder/sources.ts';
import { clearProgress, showProgress, warn } from '../terminal.ts';

/** `check` */
export async function run(options: FolderOptions): Promise<void> {
  const sources = readSources(options);
  warn(sources.warnings);
  showProgress('Solving the tables …');
  const { claims } = await assess(sources, solvingOnce(glpkSolver(await loadGlpk())));
  clearProgress();
  const failed = claims.filter(({ holds }) => !holds);
  if (failed.length === 0)
    return console.log(`The inputs are valid, and all ${formatCount(claims.length, 'claim')} hold.`);
  console.log(`${describeFailures(failed)}\n`);
  throw new CheckFailure(
    `${failed.length} of ${formatCount(claims.length, 'claim')} failed. Rewrite each sentence, then its test in content/claims.ts.`,
  );
}
