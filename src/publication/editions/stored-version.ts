import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { versionOf, type Version } from '../changes/comparison.ts';
import { studyHash, writtenHash, type Snapshot } from '../changes/snapshot.ts';
import { loadStudy } from '../../folder/reading/sources.ts';
import { editionsFolder, MANIFEST_FILE, type Manifest } from './manifest.ts';

/** An edition's inputs and results as they were released. Verify the edition first. */
export function storedVersion(root: string, id: string): Version {
  const folder = join(editionsFolder(root), id);
  const snapshot: Snapshot = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
  // An earlier release read the same file into another shape, so the stored hash would tell of a change that is none.
  if (existsSync(join(folder, 'content/study.yaml'))) snapshot.study = studyHash(loadStudy(folder));
  const { files }: Manifest = JSON.parse(readFileSync(join(folder, MANIFEST_FILE), 'utf8'));
  return versionOf(snapshot, [writtenHash(Object.entries(files))]);
}
