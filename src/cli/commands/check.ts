import { join } from 'node:path';
import { solvingOnce } from '../../economics/study/lab.ts';
import { CheckFailure } from '../../support/errors.ts';
import { formatCount } from '../../support/format.ts';
import { expectBuildable } from '../../integration/buildable.ts';
import { glpkSolver } from '../../economics/model/solver.ts';
import type { FolderOptions } from '../../folder/reading/calibration-source.ts';
import { describeBranches, describeFailures } from '../../folder/checking/claim-failures.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { expectReleasable, reviewText } from '../../integration/review.ts';
import { buildWithAstro, projectAt } from '../../integration/run-astro.ts';
import { hasCode } from '../../prose/chapter-module.ts';
import { hasStyles } from '../../prose/check-markup.ts';
import { workFolder } from '../../support/system/work-folder.ts';
import { terminalObserver } from '../build-observer.ts';
import { oldNews } from '../../folder/reading/advice-and-news.ts';
import { today } from '../../integration/today.ts';
import { assess, type Assessment } from '../../folder/checking/assess.ts';
import { readSources } from '../../folder/reading/sources.ts';
import { clearProgress, showProgress, warn } from '../terminal.ts';

/** The report, with its chapters run by Astro if they have code or styles, or the folder is a project. */
async function checkedReport(options: FolderOptions): Promise<Assessment> {
  const { root, calibration, set } = options;
  const project = projectAt(root);
  const sources = project.configFile ? undefined : readSources(options);
  if (sources && !sources.chapters.some((chapter) => hasCode(chapter) || hasStyles(chapter.tree))) {
    const report = await assess(sources, solvingOnce(glpkSolver(await loadGlpk())));
    expectBuildable(sources, report);
    return { ...report, warnings: [...sources.warnings, ...reviewText(report).warnings] };
  }
  const { promise, resolve: checked } = Promise.withResolvers<Assessment>();
  const outDir = project.configFile && join(workFolder(root), 'pages');
  await Promise.race([
    promise,
    buildWithAstro(project, { calibration, set, observer: terminalObserver(), checked }, outDir),
  ]);
  return promise;
}

/** `check` */
export async function run(options: FolderOptions & { branches?: boolean }): Promise<void> {
  showProgress('Solving the tables …');
  const { claims, chapters, warnings, releaseBlockers } = await checkedReport(options);
  clearProgress();
  // Only here, since a build must say the same on any day.
  warn([...warnings, ...oldNews(chapters, today())]);
  expectReleasable(releaseBlockers);
  if (options.branches) console.log(`${describeBranches(claims)}\n`);
  const failed = claims.filter(({ holds }) => !holds);
  if (failed.length === 0)
    return console.log(`The inputs are valid, and all ${formatCount(claims.length, 'claim')} hold.`);
  console.log(`${describeFailures(failed)}\n`);
  throw new CheckFailure(
    `${failed.length} of ${formatCount(claims.length, 'claim')} failed. Rewrite each sentence and its test, or add a wording that is true. The tests are in content/claims.ts and the files that it imports.`,
  );
}
