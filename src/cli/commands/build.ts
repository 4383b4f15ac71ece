import { join, relative } from 'node:path';
import { atPlace } from '../../support/errors.ts';
import { startBuild, type BuildOptions } from '../../integration/build.ts';
import { buildNotes, buildSummary } from '../../integration/messages.ts';
import { outputFolder } from '../../integration/output-folder.ts';
import { buildWithAstro } from '../../integration/run-astro.ts';
import { parseSiteUrl } from '../../folder/reading/about.ts';
import { expectReportFolder } from '../../folder/reading/calibration-source.ts';
import { buildObserver } from '../build-observer.ts';
import { clearProgress, tell } from '../terminal.ts';

/** `build`: the previous output stays in place until the new one is whole. */
export async function run(options: BuildOptions & { out?: string; timings?: boolean }): Promise<void> {
  const { root, url: written, out = relative('.', join(root, 'dist')) } = options;
  const url = written === undefined ? undefined : atPlace('--url', () => parseSiteUrl(written));
  expectReportFolder(root);
  const observer = buildObserver((solved) => {
    clearProgress();
    for (const note of buildNotes(solved.publication)) tell(note);
    if (options.timings) tell(observer.timings());
    console.log(buildSummary(out, solved));
  });
  await buildWithAstro(await startBuild({ ...options, url }, outputFolder(root, out), observer));
}
