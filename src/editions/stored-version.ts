import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { versionOf, type Version } from '../comparison/comparison.ts';
import { editionsFolder } from './manifest.ts';

/** An edition's inputs and results as they were released. Verify the edition first. */
export function storedVersion(root: string, id: string): Version {
  return versionOf(JSON.parse(readFileSync(join(editionsFolder(root), id, 'results.json'), 'utf8')));
}
