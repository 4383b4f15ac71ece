import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../errors.ts';

/** The folder that this package is installed in. Nothing is ever written there. */
export const PACKAGE_ROOT = realpathSync.native(fileURLToPath(new URL('../../../', import.meta.url)));

const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

/** This package's name and version. */
export const GENERATOR: { name: string; version: string } = { name: manifest.name, version: manifest.version };

/** The names of the packages that this one needs at run time. */
export const DEPENDENCIES: string[] = Object.keys(manifest.dependencies);

/** Some of them with their versions, as a package.json lists them. */
export function pinned(...names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, manifest.dependencies[name]]));
}

/** The packages that hold a Node for each system, with their versions. */
export const BUNDLED_NODES: Record<string, string> = manifest.optionalDependencies;

/** The pinned version of glpk.js. */
export const GLPK_JS_VERSION: string = manifest.dependencies['glpk.js'];

/** What the package is made of: the `files` of its package.json. */
export const PACKAGE_FILES: string[] = manifest.files;

/** Where npm put one of this package's dependencies. */
export function installedAt(name: string): string {
  if (process.versions.pnp)
    throw new InputError({
      place: '.yarnrc.yml',
      cause: 'A build needs a node_modules folder, and Yarn’s Plug’n’Play makes none.',
      fix: 'Write "nodeLinker: node-modules" in this file and run yarn again, or use npm or pnpm.',
    });
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
  if (!found) throw new Error(`${name} is not installed. Install capacity-report again.`);
  return realpathSync.native(found);
}
