import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../errors.ts';
import { GENERATOR } from './package.ts';
import { realPath } from './paths.ts';

/** The name of the manifest inside an edition. */
export const MANIFEST_FILE = 'manifest.json';

function isEdition(folder: string): boolean {
  if (!existsSync(join(folder, MANIFEST_FILE))) return false;
  try {
    return JSON.parse(readFileSync(join(folder, MANIFEST_FILE), 'utf8')).generator.name === GENERATOR.name;
  } catch {
    // Some other kind of manifest.
    return false;
  }
}

/** The edition that a path lies in, if any. */
export function editionAround(path: string): string | undefined {
  for (let folder = realPath(path); folder !== dirname(folder); folder = dirname(folder))
    if (isEdition(folder)) return folder;
  return undefined;
}

/** Throws if writing at a path would change an edition. */
export function expectNotFrozen(path: string, fix = 'Name a place outside it.'): void {
  if (editionAround(path))
    throw new InputError({ place: path, cause: 'This is inside a released edition, which must never change.', fix });
}
