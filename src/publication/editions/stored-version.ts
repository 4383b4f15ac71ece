import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { studyHash, writtenHash, type Snapshot } from '../changes/snapshot.ts';
import { dataText, isDataFile, versionOf, type Version } from '../changes/version.ts';
import { loadStudy } from '../../folder/reading/sources.ts';
import { editionsFolder, MANIFEST_FILE, type Manifest } from './manifest.ts';

/** An edition that does not list its sources may hold files that nothing read. These were always read. */
const ALWAYS_READ = /^content\/(study\.yaml$|exhibits\/)/;

/** An edition's inputs and results as they were released. Verify the edition first. */
export function storedVersion(root: string, id: string): Version {
  const folder = join(editionsFolder(root), id);
  const read = (path: string): Buffer => readFileSync(join(folder, path));
  const snapshot: Snapshot = JSON.parse(read('results.json').toString());
  const { files, sources, fingerprint }: Manifest = JSON.parse(read(MANIFEST_FILE).toString());
  const paths = Object.keys(files);
  const study = paths.includes('content/study.yaml') ? loadStudy(folder) : undefined;
  // An earlier release read the same file into another shape, so the stored hash would tell of a change that is none.
  if (study) snapshot.study = studyHash(study);
  const data = paths.filter((path) => isDataFile(path) && (sources?.includes(path) ?? ALWAYS_READ.test(path)));
  return {
    ...versionOf(snapshot, [writtenHash(Object.entries(files))]),
    fingerprint,
    study,
    files: study && Object.fromEntries(data.map((path) => [path, dataText(read(path))])),
    figures: paths
      .filter((path) => /^figures\/[^/]+\.json$/.test(path))
      .map((path) => JSON.parse(read(path).toString()))
      .filter((figure) => figure?.data && figure.columns),
  };
}
