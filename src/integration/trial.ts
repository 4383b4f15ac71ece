import { assessmentOf, type Assessment } from '../folder/checking/assess.ts';
import { readSources } from '../folder/reading/sources.ts';
import { readPrintedTexts } from '../publication/printed-text.ts';
import { computationOf } from '../publication/computation.ts';
import { createSolvers } from '../publication/solvers.ts';
import { textSiteOf } from '../site/site.ts';
import { lockFolder } from '../support/system/exclusive.ts';
import { loadGlpk } from '../support/system/glpk.ts';
import type { BuildSteps } from './build.ts';
import { expectBuildable } from './buildable.ts';
import type { BuildOptions } from './options.ts';
import { assetsIn, reviewText } from './review.ts';

/** What `check` has Astro do in place of a build: run every chapter, in every wording, and the project's own pages. */
export async function* tryChapters(options: BuildOptions, checked: (report: Assessment) => void): BuildSteps {
  const unlock = options.project && lockFolder(options.astroRoot);
  try {
    const sources = readSources(options);
    const { exhibits, tests } = await computationOf(sources, createSolvers(await loadGlpk()));
    const report = assessmentOf(sources, exhibits, tests);
    expectBuildable(sources, report);
    const site = { ...textSiteOf(sources, report, exhibits), isTrial: true };
    yield { chapters: async () => sources.chapters, site: async () => site, isTrial: true };
    yield;
    const folder = yield;
    const { texts } = site;
    const printed = await readPrintedTexts(sources, texts, assetsIn(folder));
    const { warnings, releaseBlockers } = reviewText(report, { root: sources.root, folder, texts, printed });
    checked({ ...report, warnings: [...sources.warnings, ...warnings], releaseBlockers });
    // The command ends here. Astro must not go on to tell the other integrations that a site is done.
    await new Promise(() => {});
  } finally {
    unlock?.();
  }
}
