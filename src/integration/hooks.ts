import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger } from 'astro';
import { Refusal } from '../support/errors.ts';
import { removeWorkFolder, workFolder } from '../support/system/work-folder.ts';
import { astroSettings, folderUrl, type VitePlugin } from './astro-config.ts';
import type { Build } from './build.ts';
import type { Preview } from './dev.ts';
import { routes } from './routes.ts';
import { siteModule } from './site-module.ts';

/** Starts the report's side of a build or of a dev server, once Astro's settings are known. */
export interface Starter {
  build?(config: AstroConfig, logger: AstroIntegrationLogger): Promise<Build>;
  dev?(config: AstroConfig, logger: AstroIntegrationLogger): Promise<Preview>;
}

/** Astro prints the stack of whatever is thrown, and a user's mistake should have none. */
function withoutStack(error: unknown): never {
  if (error instanceof Refusal) error.stack = '';
  throw error;
}

/** The integration itself. `capacityReport()` and the command differ only in what they start it with. */
export function integrationOf(start: Starter): AstroIntegration {
  // Neither a build nor the dev server makes any request of its own.
  process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK ??= 'true';
  let building: { build: Build; work: string; outDir: URL } | undefined;
  let preview: Preview | undefined;

  return {
    name: 'capacity-report',
    hooks: {
      async 'astro:config:setup'({ command, config, logger, injectRoute, updateConfig }) {
        if (command === 'build' && start.build) {
          const build = await start.build(config, logger).catch(withoutStack);
          // Astro empties its output folder before it starts, so it gets one of its own.
          building = { build, work: workFolder(fileURLToPath(config.root)), outDir: config.outDir };
          updateConfig({ outDir: new URL('pages/', folderUrl(building.work)) });
        }
        if (command === 'dev') preview = await start.dev?.(config, logger).catch(withoutStack);
        const source = building?.build ?? preview;
        if (!source) return;
        const plugins: VitePlugin[] = [siteModule(source.site)];
        updateConfig(astroSettings(config, plugins));
        routes().forEach(injectRoute);
      },

      'astro:server:setup': ({ server }) => preview?.attach(server),
      'astro:server:done': () => preview?.close(),

      'astro:build:start'({ setPrerenderer }) {
        // A mistake in the report comes out here, once and in its own words, and not as the failure of some page.
        setPrerenderer((standard) => ({
          ...standard,
          async setup() {
            await Promise.all([standard.setup?.(), building?.build.site().catch(withoutStack)]);
          },
        }));
      },

      async 'astro:build:done'({ dir }) {
        if (!building) return;
        const { build, work, outDir } = building;
        await build
          .finish(fileURLToPath(dir))
          .catch(withoutStack)
          .finally(() => removeWorkFolder(work));
        // Integrations that come after this one find the site where it now is.
        dir.href = outDir.href;
      },
    },
  };
}
