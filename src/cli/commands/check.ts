import { solvingOnce } from '../../analysis/lab.ts';
import { CheckFailure } from '../../basics/errors.ts';
import { formatCount } from '../../basics/format.ts';
import { glpkSolver } from '../../model/solver.ts';
import type { FolderOptions } from '../../report/calibration-source.ts';
import { describeFailures } from '../../report/claim-failures.ts';
import { loadGlpk } from '../../report/glpk.ts';
import { assess } from '../../report/report.ts';
import { readSources } from '../../report/sources.ts';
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
