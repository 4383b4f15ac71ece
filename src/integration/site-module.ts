// How data reaches the pages. Vite gives them their own copy of every module that it bundles, so the virtual module
// asks Node for this one, which it then shares with the integration.
import { fileURLToPath } from 'node:url';
import type { Plugin, ViteDevServer } from 'vite';
import type { TextSite } from '../site/site.ts';

const ID = 'virtual:capacity-report/site';
const suppliers: (() => Promise<TextSite>)[] = [];

/** What the virtual module calls. One process may build several sites, so each has a number. */
export function suppliedSite(number: number): Promise<TextSite> {
  return suppliers[number]();
}

/** The plugin behind `virtual:capacity-report/site`. */
export function siteModule(supply: () => Promise<TextSite>): Plugin {
  const number = suppliers.push(supply) - 1;
  const here = JSON.stringify(fileURLToPath(import.meta.url));
  return {
    name: 'capacity-report:site',
    resolveId: { filter: { id: new RegExp(`^${ID}$`) }, handler: () => `\0${ID}` },
    load: {
      filter: { id: new RegExp(`^\0${ID}$`) },
      handler: () => `import { createRequire } from 'node:module';
        const { suppliedSite } = createRequire(${here})(${here});
        export const currentSite = () => suppliedSite(${number});`,
    },
  };
}

/** Has a dev server load every page's module again. */
export function forgetPages({ environments }: ViteDevServer): void {
  for (const { moduleGraph } of Object.values(environments)) {
    const module = moduleGraph.getModuleById(`\0${ID}`);
    if (module) moduleGraph.invalidateModule(module);
  }
}
