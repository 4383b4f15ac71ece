import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AstroConfig, AstroInlineConfig, HookParameters } from 'astro';
import { installedAt, PACKAGE_ROOT } from '../support/system/package.ts';
import { contains, realPath } from '../support/system/paths.ts';

/** A plugin for the Vite that Astro runs. */
export type VitePlugin = Extract<
  NonNullable<NonNullable<AstroInlineConfig['vite']>['plugins']>[number],
  { name: string }
>;

/** A change to Astro's settings. */
export type Settings = Parameters<HookParameters<'astro:config:setup'>['updateConfig']>[0];

const SOURCE = join(PACKAGE_ROOT, 'src');
const TEMPLATES = [join(SOURCE, 'site')];

/** The address of a folder, in the form that Astro wants. */
export function folderUrl(path: string): URL {
  return pathToFileURL(join(path, '/'));
}

// KaTeX lists each font in three formats, and every browser that the site supports takes the first.
const woff2Only: VitePlugin = {
  name: 'capacity-report:woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex\.min\.css/ },
    handler: (css) => css.replace(/,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, ''),
  },
};

// Node has loaded the rest of the generator already, so only the templates are bundled to print the pages.
const templatesOnly: VitePlugin = {
  name: 'capacity-report:templates-only',
  enforce: 'pre',
  apply: 'build',
  applyToEnvironment: ({ name }) => name === 'prerender',
  resolveId: {
    filter: { id: /^\.\.\/.*\.ts$/ },
    handler(id, importer = '') {
      const path = resolve(dirname(importer), id);
      const isLoaded = contains(SOURCE, path) && !TEMPLATES.some((own) => contains(own, path));
      return isLoaded ? { id: pathToFileURL(path).href, external: true } : null;
    },
  },
};

// Astro reads a path that shares no folder with its root as one below the root, and then cannot find the component
// that a <script> belongs to. The package may be anywhere, so its one script is answered for here.
const pageScript: VitePlugin = {
  name: 'capacity-report:page-script',
  load: {
    order: 'pre',
    filter: { id: /Shell\.astro\?astro&type=script&/ },
    handler(id) {
      if (!contains(SOURCE, id.slice(0, id.lastIndexOf('?')))) return null;
      return this.environment.config.consumer === 'server' ? '' : `import '../scripts/page.ts';`;
    },
  },
};

/** What the report needs of Astro. The site is always built at the root; its links are made relative afterwards. */
export function astroSettings(config: AstroConfig, plugins: VitePlugin[]): Settings {
  const nowhere = new URL('.astro/none/', config.root);
  return {
    base: '/',
    trailingSlash: 'ignore',
    // The integration copies public/ itself, so that it can check the editions and leave out litter.
    publicDir: nowhere,
    // In the generator's own checkout, Astro would otherwise find each page twice.
    ...(realPath(fileURLToPath(config.srcDir)) === SOURCE && { srcDir: nowhere }),
    devToolbar: { enabled: false },
    build: { format: 'directory', assets: 'assets', inlineStylesheets: 'never' },
    image: { service: { entrypoint: 'astro/assets/services/noop' } },
    vite: {
      plugins: [woff2Only, templatesOnly, pageScript, ...plugins],
      build: {
        // The content security policy allows no inline script that it does not know.
        assetsInlineLimit: 0,
        modulePreload: false,
        // Older browsers get plain colors in place of light-dark().
        cssTarget: ['chrome105', 'firefox110', 'safari15.4'],
      },
      // glpk.js asks for this only under Node.
      worker: { format: 'es', rolldownOptions: { external: ['module'] } },
      optimizeDeps: { exclude: ['glpk.js'], include: ['yaml', 'd3-array', 'fastest-levenshtein', 'morphdom'] },
      server: {
        fs: {
          allow: [
            fileURLToPath(config.root),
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
  };
}
