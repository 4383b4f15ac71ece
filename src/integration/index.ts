// capacity-report: the Astro integration.
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import { atPlace, describeProblem, type Problem } from '../support/errors.ts';
import { parseSiteUrl } from '../folder/reading/about.ts';
import { expectReportFolder, type FolderOptions } from '../folder/reading/calibration-source.ts';
import { startBuild } from './build.ts';
import { integrationOf } from './hooks.ts';
import { buildNotes, buildSummary, refreshNotes } from './messages.ts';
import { outputFolder } from './output-folder.ts';

/** The same choices as the flags of `capacity-report build`. Paths are from the folder of astro.config.mjs. */
export interface ReportOptions {
  /** The folder that holds content/ and public/. */
  root?: string;
  /** A file to use in place of content/calibration.yaml. */
  calibration?: string;
  /** Changes to single inputs, each as `KEY=VALUE`. */
  set?: string[];
  /** The site's address. Otherwise it is Astro's `site` and `base`, or else `url` in content/report.yaml. */
  url?: string;
  /** Refuse to build if a claim fails. */
  strict?: boolean;
}

function folderOf({ root = '.', calibration, set }: ReportOptions, config: AstroConfig): FolderOptions {
  const project = fileURLToPath(config.root);
  expectReportFolder(resolve(project, root));
  return {
    root: resolve(project, root),
    calibration: calibration && relative('.', resolve(project, calibration)),
    set,
  };
}

function urlOf({ url }: ReportOptions, { site, base }: AstroConfig): string | undefined {
  if (url) return atPlace('astro.config.mjs', () => parseSiteUrl(url));
  return site && atPlace('site', () => parseSiteUrl(base === '/' ? site : new URL(base, site).href));
}

/** Makes an Astro project build and serve the report in its content/ folder. */
export function capacityReport(options: ReportOptions = {}): AstroIntegration {
  return integrationOf({
    async build(config, logger) {
      const [folder, url] = [folderOf(options, config), urlOf(options, config)];
      const out = relative('.', fileURLToPath(config.outDir));
      return startBuild({ ...folder, url, strict: options.strict }, outputFolder(folder.root, out), {
        step: () => {},
        warn: (warnings: Problem[]) => warnings.forEach((warning) => logger.warn(describeProblem(warning))),
        built(solved) {
          for (const note of buildNotes(solved.publication)) logger.warn(note);
          logger.info(buildSummary(out, solved));
        },
      });
    },
    async dev(config, logger) {
      const { startPreview } = await import('./dev.ts');
      return startPreview(
        { ...folderOf(options, config), url: urlOf(options, config) },
        {
          refreshed: (...news) => logger.info(refreshNotes(...news).join('\n')),
          failed: (message) => logger.error(message),
        },
      );
    },
  });
}

export default capacityReport;
