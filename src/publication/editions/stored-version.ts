import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DAGGER } from '../../economics/study/years.ts';
import { provenanceFile } from '../../report/addresses.ts';
import { studyHash, writtenHash, type Guide, type Snapshot } from '../changes/snapshot.ts';
import { dataText, isDataFile, versionOf, type Version } from '../changes/version.ts';
import { loadStudy } from '../../folder/reading/sources.ts';
import { editionsFolder, MANIFEST_FILE, type Manifest } from './manifest.ts';

/** An edition that does not list its sources may hold files that nothing read. These were always read. */
const ALWAYS_READ = /^content\/(study\.yaml$|exhibits\/)/;

/** The year of all of a table's runs, if they have one, from the text of its provenance file. */
export function yearOfRuns(provenance: string): string | undefined {
  const [start, ...others] = new Set(provenance.match(/(?<="scenario":")[^:"]*/g));
  const [, year, isSecondHand] = /^(\d{4}\/\d\d)( \(second-hand)?/.exec(start) ?? [];
  return year && others.length === 0 ? year + (isSecondHand ? DAGGER : '') : undefined;
}

/** As much of a guide as an edition that stored none can tell. */
function guideFrom({ titles }: Snapshot, provenanceOf: (table: string) => string): Guide {
  const years = Object.keys(titles).map((table) => [table, yearOfRuns(provenanceOf(table))]);
  return { retired: [], tableYears: Object.fromEntries(years.filter(([, year]) => year)) };
}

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
  snapshot.guide ??= guideFrom(snapshot, (id) => (provenanceFile(id) in files ? String(read(provenanceFile(id))) : ''));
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
