// capacity-report: the Astro integration.
import { fileURLToPath } from 'node:url';
import mdx from '@astrojs/mdx';
import type { AstroIntegration } from 'astro';
import { Refusal } from '../support/errors.ts';
import { explainWriteError, isOutOfRoom } from '../support/system/disk-errors.ts';
import { lockFolder } from '../support/system/exclusive.ts';
import { addReportPages, expectStaticSite, settingWarnings } from './astro-settings.ts';
import { startBuild } from './build.ts';
import { startFiling } from './filing.ts';
import { observerOf } from './observer.ts';
import { watchIntegrations, watchVite } from './on-failure.ts';
import { commandIn, optionsOf, type BuildOptions, type ReportOptions } from './options.ts';
import type { DevServer } from './dev.ts';
import { prerendererWith } from './prerenderer.ts';
import type { BuildSteps } from './steps.ts';
import { startCheckBuild } from './check-build.ts';

export type { ReportOptions };

/** Astro prints the stack of whatever is thrown, and a user's mistake should have none. */
function withoutStack(error: unknown): never {
  if (error instanceof Refusal) error.stack = '';
  throw error;
}

/** An integration that runs a step once the build is done, after those of all the others. */
function afterAllOthers(step: () => Promise<unknown>): AstroIntegration {
  let isLast = true;
  const integration: AstroIntegration = {
    name: 'capacity-report/last',
    hooks: {
      'astro:config:setup'({ config, updateConfig }) {
        isLast = config.integrations.at(-1) === integration;
        if (!isLast) updateConfig({ integrations: [afterAllOthers(step)] });
      },
      'astro:build:done': async () => void (isLast && (await step())),
    },
  };
  return integration;
}

/** Makes an Astro project build and serve the report in its content/ folder. */
export function capacityReport(reportOptions: ReportOptions = {}): AstroIntegration {
  // Neither a build nor the dev server makes any request of its own.
  process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK ??= 'true';
  let steps: BuildSteps | undefined;
  let dev: DevServer | undefined;
  let fail: (error: unknown) => Promise<never> | never = withoutStack;
  let options: BuildOptions;
  let home: URL;
  const deferred: (() => unknown)[] = [];

  async function cleanUp(): Promise<void> {
    for (const step of deferred.splice(0).reverse()) await step();
  }

  // Two builds of one project would share Astro's working files.
  const lock = (): (() => void) | undefined => options.project && lockFolder(options.astroRoot);

  /** Takes a step. If it fails, nothing of the build is left. */
  async function take(step: () => unknown): Promise<void> {
    try {
      await step();
    } catch (error) {
      await cleanUp();
      await fail(isOutOfRoom(error) ? explainWriteError(error, (options.output ?? options.out).name) : error);
    }
  }

  const setUp: AstroIntegration['hooks']['astro:config:setup'] = async (astro) => {
    const { command, config, logger, updateConfig } = astro;
    if (!config.integrations.some(({ name }) => name === '@astrojs/mdx')) updateConfig({ integrations: [mdx()] });
    const asked = commandIn(config);
    fail = asked?.fail ?? withoutStack;
    options = optionsOf(reportOptions, config, asked);
    const observer = asked?.observer ?? observerOf(logger);
    observer.warn(settingWarnings(config, options));

    if (command === 'build') {
      // Only wait for another build to end. Astro may yet fail unseen, as it reads its routes and content.
      lock()?.();
      if (asked?.checked) steps = await startCheckBuild(options, asked.checked);
      else if (asked?.filing) steps = await startFiling(options, asked.filing, observer);
      else steps = startBuild(options, observer, (step) => deferred.push(step));
      const { pages, beforeRendering, finish } = steps;
      addReportPages(astro, { ...pages, bundled: () => take(() => beforeRendering?.()) }, options);
      updateConfig({
        integrations: [afterAllOthers(() => take(() => finish?.()).then(cleanUp))],
        vite: { plugins: [watchVite(cleanUp)] },
      });
    } else if (command === 'dev') {
      dev?.close();
      dev = await (await import('./dev.ts')).startDev(options, observer);
      addReportPages(astro, dev, options);
    } else {
      addReportPages(astro, undefined, options);
    }
  };

  return {
    name: 'capacity-report',
    hooks: {
      'astro:config:setup': (astro) => take(() => setUp(astro)),
      'astro:config:done': ({ config, buildOutput }) =>
        steps &&
        take(() => {
          home = new URL(config.base.replace(/\/?$/, '/'), config.site ?? 'http://localhost');
          expectStaticSite(buildOutput, options);
          watchIntegrations(config.integrations, cleanUp);
        }),
      'astro:routes:resolved': ({ routes }) => dev?.knowRoutes(routes),
      'astro:server:setup': ({ server }) => dev?.attach(server),
      'astro:server:done': () => dev?.close(),
      'astro:build:start': ({ setPrerenderer }) =>
        take(() => {
          const prerenderCodeChapters = steps?.prerenderCodeChapters;
          if (prerenderCodeChapters)
            setPrerenderer(prerendererWith((read) => take(() => prerenderCodeChapters(read)), home));
          const unlock = lock();
          // It is given up last, once the old site is back.
          if (unlock) deferred.unshift(unlock);
          steps?.beforeBundling?.();
        }),
      'astro:build:generated': ({ dir }) => take(() => steps?.afterRendering(fileURLToPath(dir))),
    },
  };
}

export default capacityReport;
