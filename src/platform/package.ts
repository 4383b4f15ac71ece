import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder that this package is installed in. Nothing is ever written there. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../', import.meta.url));

const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

/** This package's name and version. */
export const GENERATOR: { name: string; version: string } = { name: manifest.name, version: manifest.version };

/** The names of the packages that this one needs at run time. */
export const DEPENDENCIES: string[] = Object.keys(manifest.dependencies);

/** The pinned version of glpk.js. */
export const GLPK_JS_VERSION: string = manifest.dependencies['glpk.js'];
