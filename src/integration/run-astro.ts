// Runs the integration for a folder that need have no astro.config.mjs and no node_modules.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { AstroInlineConfig } from 'astro';
import { DEPENDENCIES, installedAt } from '../support/system/package.ts';
import { workFolder } from '../support/system/work-folder.ts';
import type { Build } from './build.ts';
import type { Preview } from './dev.ts';
import { integrationOf, type Starter } from './hooks.ts';

/** A root for Astro. It and Vite write caches there, and neither the package nor the report folder should get them. */
function scratchRoot(): string {
  const outer = workFolder();
  // Astro's own dependencies are found one folder up; ours are linked singly, wherever npm hoisted each.
  symlinkSync(dirname(installedAt('astro')), join(outer, 'node_modules'), 'junction');
  const root = join(outer, 'site');
  for (const name of DEPENDENCIES) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installedAt(name), link, 'junction');
  }
  writeFileSync(join(root, 'package.json'), '{ "type": "module", "private": true }\n');
  return root;
}

function configFor(start: Starter): AstroInlineConfig & { root: string } {
  return { configFile: false, root: scratchRoot(), logLevel: 'silent', integrations: [integrationOf(start)] };
}

/** Has Astro make the pages of a build that is under way, and so finishes it. */
export async function buildWithAstro(build: Build): Promise<void> {
  const config = configFor({ build: async () => build });
  const astro = await import('astro');
  // Astro keeps its working files under the current folder, until it has made the pages.
  const cwd = process.cwd();
  config.integrations?.unshift({ name: 'back', hooks: { 'astro:build:done': () => process.chdir(cwd) } });
  process.chdir(config.root);
  // There are no content collections, so the sync step is skipped. Astro does not publish a type for that option.
  await astro.build(config, { sync: false } as object).finally(() => {
    process.chdir(cwd);
    return build.close();
  });
}

/** Has Astro serve a preview. Resolves to its address. */
export async function serveWithAstro(preview: Preview, port: number): Promise<string> {
  const config = configFor({ dev: async () => preview });
  const { address } = await (await import('astro')).dev({ ...config, server: { port } });
  return `http://localhost:${address.port}/`;
}
