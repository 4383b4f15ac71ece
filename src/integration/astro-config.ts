import { dirname, join } from 'node:path';
import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import type { AstroInlineConfig } from 'astro';
import type { Chapter } from '../prose/chapter.ts';
import { FEATURES, guardSentences } from '../prose/syntax.ts';
import { PACKAGE_ROOT } from '../platform/package.ts';
import { writerInto } from './files.ts';
import { mdxPlugin } from './mdx-plugin.ts';
import { installedAt } from './scratch.ts';

/** A plugin for the Vite that Astro runs. */
export type VitePlugin = Extract<
  NonNullable<NonNullable<AstroInlineConfig['vite']>['plugins']>[number],
  { name: string }
>;

/** Copies the chapters into the scratch root, so that Astro compiles the very text that was checked. */
export function stageChapters(scratch: string, chapters: Chapter[]): void {
  const write = writerInto(scratch);
  for (const { file, source } of chapters) write(file, guardSentences(source));
}

// KaTeX lists each font in three formats, and every browser that the site supports takes the first.
const woff2Only: VitePlugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex\.min\.css/ },
    handler: (css) => css.replace(/,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, ''),
  },
};

/** Astro's settings. The site is always built at the root; its links are made relative afterwards. */
export function astroConfig(scratch: string, plugins: VitePlugin[] = []): AstroInlineConfig {
  return {
    configFile: false,
    root: scratch,
    logLevel: 'silent',
    devToolbar: { enabled: false },
    build: { assets: 'assets', inlineStylesheets: 'never' },
    image: { service: { entrypoint: 'astro/assets/services/noop' } },
    integrations: [mdx()],
    markdown: { syntaxHighlight: false, processor: satteri({ features: FEATURES, mdastPlugins: [mdxPlugin] }) },
    vite: {
      plugins: [woff2Only, ...plugins],
      // The content security policy allows no inline script.
      build: { assetsInlineLimit: 0, modulePreload: false },
      worker: { format: 'es' },
      optimizeDeps: { exclude: ['glpk.js'], include: ['yaml', 'd3-array', 'fastest-levenshtein', 'morphdom'] },
      server: { fs: { allow: [scratch, join(PACKAGE_ROOT, 'node_modules'), dirname(installedAt('astro'))] } },
    },
  };
}
