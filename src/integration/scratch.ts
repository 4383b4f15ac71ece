import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { DEPENDENCIES, PACKAGE_ROOT } from '../platform/package.ts';

/** Makes a folder that is removed when the process exits, however it exits short of being killed. */
export function temporaryFolder(prefix = join(tmpdir(), 'capacity-report-')): string {
  const folder = realpathSync(mkdtempSync(prefix));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Where npm put one of this package's dependencies. */
export function installedAt(name: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found) throw new Error(`${name} is not installed. Install capacity-report again.`);
  return realpathSync(found);
}

/** This package's source. */
export const SOURCE_FOLDER = join(PACKAGE_ROOT, 'src');

/** Copies this package's source, or one file of it, into a scratch root. Astro cannot bundle scripts from outside its root. */
export function stageSource(root: string, path = SOURCE_FOLDER): void {
  cpSync(path, join(root, relative(PACKAGE_ROOT, path)), { recursive: true });
}

/**
 * A root for Astro, with a copy of the source and links to the dependencies. Astro and Vite write caches into their
 * root, and neither the package nor the report folder should get them.
 */
export function scratchRoot(): string {
  const outer = temporaryFolder();
  // Astro's own dependencies are found one folder up; ours are linked singly, wherever npm hoisted each.
  symlinkSync(dirname(installedAt('astro')), join(outer, 'node_modules'), 'junction');
  const root = join(outer, 'site');
  for (const name of DEPENDENCIES) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installedAt(name), link, 'junction');
  }
  writeFileSync(join(root, 'package.json'), '{ "type": "module", "private": true }\n');
  stageSource(root);
  return root;
}
