// Has Astro render a test's chapters, with the report's own components and plugins, and no site around them.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import mdx from '@astrojs/mdx';
import { dev } from 'astro';
import { afterAll } from 'vitest';
import { emptyFolder } from './folders.js';

// The pages get their data from Node's copy of these modules, and not from the test runner's.
const load = (name) => createRequire(import.meta.url)(`../../src/integration/${name}.ts`);

let running;
afterAll(async () => (await running)?.stop());

async function start() {
  const [{ addReportPages }, { forgetChanged }, { scratchRoot }] = [
    'astro-settings',
    'chapter-modules',
    'run-astro',
  ].map(load);
  const root = emptyFolder();
  let [site, vite] = [{ sources: { chapters: [] } }];
  const source = { chapters: async () => site.sources.chapters, site: async () => site, hasOnePage: true };
  const hooks = {
    'astro:config:setup': (astro) => addReportPages(astro, source, { root }),
    'astro:server:setup': ({ server }) => void (vite = server),
  };
  // Astro serves nothing while it sees this.
  delete process.env.VITEST;
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  const server = await dev({
    root: scratchRoot(),
    configFile: false,
    logLevel: 'silent',
    server: { port: 0, host: '127.0.0.1' },
    devToolbar: { enabled: false },
    markdown: { syntaxHighlight: false },
    integrations: [mdx(), { name: 'test', hooks }],
    vite: { server: { watch: null, hmr: false }, optimizeDeps: { noDiscovery: true } },
  });

  async function render(next, files) {
    forgetChanged(vite, root, site.sources.chapters, next.sources.chapters);
    for (const { moduleGraph } of Object.values(vite.environments))
      for (const file of files) moduleGraph.onFileChange(join(root, file));
    site = next;
    const response = await fetch(`http://127.0.0.1:${server.address.port}/capacity-report-text`);
    const page = await response.text();
    if (!response.ok) throw new Error(`Astro answered ${response.status}: ${page}`);
    return page;
  }
  return { root, render, stop: () => server.stop() };
}

/** The one server of a test file: the folder that it serves, and `render(site, changedFiles)`, which gives the page. */
export const chapterServer = () => (running ??= start());
