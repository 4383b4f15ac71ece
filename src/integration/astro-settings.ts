// What the report adds to an Astro project, and the few settings that it cannot do without.
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroConfig, HookParameters } from 'astro';
import type { Plugin, RenderBuiltAssetUrl } from 'vite';
import type { Chapter } from '../prose/chapter.ts';
import type { TextSite } from '../site/site.ts';
import { InputError, type Problem } from '../support/errors.ts';
import { listUserFiles } from '../support/system/list-files.ts';
import { installedAt, PACKAGE_ROOT } from '../support/system/package.ts';
import { contains, realPath } from '../support/system/paths.ts';
import { untestedAstro } from './astro-version.ts';
import { chapterModules } from './chapter-modules.ts';
import type { BuildOptions } from './options.ts';
import { siteModule } from './site-module.ts';

/** What the report's pages are made from. */
export interface PageSource {
  chapters(): Promise<Chapter[]>;
  /** A whole `Site`, unless there is only the one page. */
  site(): Promise<TextSite>;
  /** For an edition: the path that it will be served at, in place of Astro's `base`. */
  base?: string;
  /** Set by `check` and `print`: one page renders every chapter, and there are no others. */
  hasOnePage?: boolean;
  /** Filled in a build with the id of every module that Vite loads. */
  loaded?: Set<string>;
  /** The same, for the modules that readers' browsers get. */
  served?: Set<string>;
  /** Called in a build when Vite has bundled the pages, and before Astro renders them. */
  bundled?(): Promise<unknown>;
}

/** The address of the one page that `check` and `print` render. */
export const TEXT_PAGE = 'capacity-report-text';

const SOURCE = join(PACKAGE_ROOT, 'src');
const TEMPLATES = join(SOURCE, 'site');
// The folder that Astro itself would choose starts with _, which some hosts do not serve.
const ASSETS_FOLDER = 'assets';

// KaTeX lists each font in three formats, and every browser that the site supports takes the first.
const woff2Only: Plugin = {
  name: 'capacity-report:woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex\.min\.css/ },
    handler: (css) => css.replace(/,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, ''),
  },
};

// Node has loaded the rest of the generator already, so only the templates are bundled to render the pages.
const templatesOnly: Plugin = {
  name: 'capacity-report:templates-only',
  enforce: 'pre',
  apply: 'build',
  applyToEnvironment: ({ name }) => name === 'prerender',
  resolveId: {
    filter: { id: /^\.\.\/.*\.ts$/ },
    handler(id, importer = '') {
      const path = resolve(dirname(importer), id);
      const isLoaded = contains(TEMPLATES, importer) && !contains(TEMPLATES, path);
      return isLoaded ? { id: pathToFileURL(path).href, external: true } : null;
    },
  },
};

// Scripts find each other wherever the site is put.
const renderBuiltUrl: RenderBuiltAssetUrl = (_, { ssr }) => ({ relative: !ssr });

function buildPlugin({ bundled, loaded, served }: PageSource): Plugin {
  return {
    name: 'capacity-report:build',
    enforce: 'pre',
    // The build copies public/ itself, so that it can check the editions and leave out litter.
    configEnvironment: () => ({ build: { copyPublicDir: false } }),
    moduleParsed({ id }) {
      loaded?.add(id);
      if (this.environment.config.consumer === 'client' || /\.css(\?|$)/.test(id)) served?.add(id);
    },
    buildApp: { order: 'post', handler: async () => void (await bundled?.()) },
  };
}

/** A route for each file in site/pages, at the address that Astro itself would give it. */
function routesOf({ hasOnePage }: PageSource): { pattern: string; entrypoint: string }[] {
  if (hasOnePage) return [{ pattern: `/${TEXT_PAGE}`, entrypoint: join(TEMPLATES, 'text/TextPage.astro') }];
  return listUserFiles(join(TEMPLATES, 'pages')).map((path) => ({
    pattern: `/${path.replace(/(\/?\bindex)?\.(astro|ts)$/, '')}`,
    entrypoint: join(TEMPLATES, 'pages', path),
  }));
}

/** A warning for each of the project's settings that the report has to overrule, or that would break it. */
export function settingWarnings(config: AstroConfig, { root, astroRoot, project }: BuildOptions): Problem[] {
  const publicDir = realPath(fileURLToPath(config.publicDir));
  const slashes = 'The report’s addresses end in a slash and are cited so, so this setting is not used.';
  const overruled = {
    trailingSlash: config.trailingSlash === 'never' && slashes,
    'build.format': config.build.format !== 'directory' && slashes,
    'build.inlineStylesheets':
      config.build.inlineStylesheets === 'always' &&
      'The report’s many pages share one stylesheet, so this setting is not used.',
    'experimental.parallelPrerender':
      config.experimental.parallelPrerender &&
      'The report’s pages are rendered in the thread that has its results, so this setting is not used.',
    'security.csp':
      config.security.csp &&
      'The report’s pages have a policy of their own, and this one blocks their styles and solver.',
    publicDir:
      ![root, astroRoot].some((folder) => realPath(join(folder, 'public')) === publicDir) &&
      'The report serves public/, where its editions are, so the files in this other folder are not published.',
  };
  const settings = Object.entries(overruled).flatMap(([key, cause]) =>
    cause
      ? [
          {
            place: project?.configFile ?? '',
            key,
            cause,
            fix: key === 'publicDir' ? 'Move them to public/, and remove the setting.' : 'Remove it.',
          },
        ]
      : [],
  );
  return [...settings, ...untestedAstro(astroRoot)];
}

/** Throws `InputError` if Astro is to build a server. An edition has to be plain files. */
export function expectStaticSite(buildOutput: 'static' | 'server', { project }: BuildOptions): void {
  if (buildOutput === 'static') return;
  throw new InputError({
    place: project?.configFile ?? '',
    key: 'adapter',
    cause: 'A report is a static site, and this project has Astro build a server.',
    fix: 'Remove "adapter", "output: \'server\'" and any page’s "prerender = false", or give the report a project of its own.',
  });
}

/** Adds the report's pages to the project. Without a source, as under `astro preview`, it only keeps their addresses. */
export function addReportPages(
  astro: HookParameters<'astro:config:setup'>,
  source: PageSource | undefined,
  { root }: BuildOptions,
): void {
  const { config, injectRoute, injectScript, updateConfig } = astro;
  updateConfig({
    ...(config.trailingSlash === 'never' && { trailingSlash: 'ignore' }),
    build: {
      format: 'directory',
      ...(config.build.assets === '_astro' && { assets: ASSETS_FOLDER }),
      ...(config.build.inlineStylesheets === 'always' && { inlineStylesheets: 'auto' }),
    },
    experimental: { parallelPrerender: false },
  });
  if (!source) return;
  for (const route of routesOf(source)) injectRoute({ ...route, prerender: true });
  // Astro cannot find a component's own <script> if the package shares no folder with the project, as when it is global.
  if (!source.hasOnePage) injectScript('page', `import ${JSON.stringify(join(TEMPLATES, 'scripts/page.ts'))};`);
  updateConfig({
    // An author's links may count on `BASE_URL` ending in a slash, or on its not doing so.
    base: config.base.endsWith('/') ? source.base : source.base?.slice(0, -1),
    publicDir: pathToFileURL(join(root, 'public/')),
    vite: {
      plugins: [
        woff2Only,
        templatesOnly,
        buildPlugin(source),
        siteModule(source.site),
        chapterModules(root, source.chapters),
      ],
      experimental: config.build.assetsPrefix ? {} : { renderBuiltUrl },
      build: {
        assetsInlineLimit: config.vite.build?.assetsInlineLimit ?? 0,
        modulePreload: false,
        // Older browsers get plain colors in place of light-dark().
        cssTarget: config.vite.build?.cssTarget ? undefined : ['chrome105', 'firefox110', 'safari15.4'],
      },
      worker: {
        format: 'es',
        // glpk.js asks for this only under Node.
        rolldownOptions: { external: ['module'] },
        plugins: (): Plugin[] => [
          { name: 'capacity-report:served', moduleParsed: ({ id }) => void source.served?.add(id) },
        ],
      },
      optimizeDeps: {
        exclude: ['glpk.js'],
        entries: [join(TEMPLATES, 'scripts/{page,solver-worker}.ts').replaceAll('\\', '/')],
      },
      server: {
        fs: {
          allow: [
            fileURLToPath(config.root),
            root,
            SOURCE,
            join(PACKAGE_ROOT, 'node_modules'),
            dirname(installedAt('astro')),
          ],
        },
        watch: {
          ignored: [
            '**/public/editions/*/*/**',
            '**/.capacity-report-work-*/**',
            join(fileURLToPath(config.outDir), '**'),
          ],
        },
      },
    },
  });
}
