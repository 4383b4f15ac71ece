import { assessmentOf, type Assessment } from '../folder/checking/assess.ts';
import { readSources } from '../folder/reading/sources.ts';
import { readPrintedTexts } from '../publication/printed-text.ts';
import { computationOf } from '../publication/computation.ts';
import { createSolvers } from '../publication/solvers.ts';
import { textSiteOf } from '../site/site.ts';
import { loadGlpk } from '../support/system/glpk.ts';
import { TEXT_PAGE } from './astro-settings.ts';
import { expectBuildable } from './buildable.ts';
import type { BuildOptions } from './options.ts';
import { assetsIn, reviewText } from './review.ts';
import type { BuildSteps } from './steps.ts';

/** What `check` has Astro do in place of a build: run every chapter, in every wording, and the project's own pages. */
export async function startCheckBuild(
  options: BuildOptions,
  checked: (report: Assessment) => void,
): Promise<BuildSteps> {
  const sources = readSources(options);
  const { exhibits, tests } = await computationOf(sources, createSolvers(await loadGlpk()));
  const report = assessmentOf(sources, exhibits, tests);
  expectBuildable(sources, report);
  const site = { ...textSiteOf(sources, report, exhibits), isCheck: true, isTextOnly: true };
  return {
    pages: { chapters: async () => sources.chapters, site: async () => site, hasOnePage: true },
    async afterRendering(folder) {
      const { texts } = site;
      const printed = await readPrintedTexts(sources, texts, assetsIn(folder, TEXT_PAGE));
      const { warnings, releaseBlockers } = reviewText(report, { root: sources.root, folder, texts, printed });
      checked({ ...report, warnings: [...sources.warnings, ...warnings], releaseBlockers });
      // The command ends here. Astro must not go on to tell the other integrations that a site is done.
      await new Promise(() => {});
    },
  };
}
