// This package, as the archive that every site and project carries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allFiles, publicSources } from '../folder/publishing/public-sources.ts';
import { usedFiles, type PublicFiles } from '../folder/reading/used-files.ts';
import { readSources } from '../folder/reading/sources.ts';
import { once } from '../support/once.ts';
import { listUserFiles } from '../support/system/list-files.ts';
import { PACKAGE_FILES, PACKAGE_ROOT } from '../support/system/package.ts';
import { tarball } from '../support/system/tarball.ts';

/** The name under which a site and a report folder carry the generator. */
export const PACKAGE_FILE = 'capacity-report.tgz';

/** The text that a new report starts from. A checkout's content/ is also someone's working folder, with private notes. */
export function startingFiles(): PublicFiles {
  const sources = readSources({ root: PACKAGE_ROOT });
  return {
    ...allFiles(publicSources(sources)),
    ...usedFiles(PACKAGE_ROOT, ['content/calibration.schema.json']),
    ...Object.fromEntries(
      sources.pictures.filter(({ file }) => file.includes('content/')).map(({ file, bytes }) => [file, bytes]),
    ),
  };
}

/** The files of this package, by their paths. */
export function packageFiles(): PublicFiles {
  const folders = PACKAGE_FILES.filter((entry) => !/^!|^content/.test(entry));
  const paths = folders.flatMap((folder) =>
    listUserFiles(join(PACKAGE_ROOT, folder), (path) => /(^|\/)(\.|node_modules$)/.test(path)).map(
      (path) => `${folder}/${path}`,
    ),
  );
  const generator = ['package.json', 'README.md', 'LICENSE', ...paths].map((path) => [
    path,
    readFileSync(join(PACKAGE_ROOT, path)),
  ]);
  return { ...startingFiles(), ...Object.fromEntries(generator) };
}

/** This package, as a file that npm can install. An install of that file makes the same file again. */
export const packageTarball = once(() => tarball('package', packageFiles(), ['bin/capacity-report.js']));
