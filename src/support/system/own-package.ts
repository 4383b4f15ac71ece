import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../lazy.ts';
import { listUserFiles } from './list-files.ts';
import { PACKAGE_FILES, PACKAGE_ROOT } from './package.ts';
import { tarball } from './tarball.ts';

/** The name under which a site and a report folder carry the generator. */
export const PACKAGE_FILE = 'capacity-report.tgz';

// A checkout's content/ is also someone's working folder, and their workbooks and backups are not ours to hand out.
const CONTENT = /\.(mdx?|ya?ml|[jt]s|json|bib|csv|png|jpe?g|gif|webp|svg)$/i;

/** The files of this package as it is installed, by their paths. */
export function packageFiles(): Record<string, Buffer> {
  const listed = PACKAGE_FILES.filter((entry) => !entry.startsWith('!')).flatMap((folder) =>
    listUserFiles(join(PACKAGE_ROOT, folder), (path) => /(^|\/)(\.|node_modules$)/.test(path))
      .filter((path) => folder !== 'content' || CONTENT.test(path))
      .map((path) => `${folder}/${path}`),
  );
  const paths = ['package.json', 'README.md', 'LICENSE', ...listed].filter(
    (path) => !PACKAGE_FILES.includes(`!${path}`) && existsSync(join(PACKAGE_ROOT, path)),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(PACKAGE_ROOT, path))]));
}

/** This package, as a file that npm can install. An install of that file makes the same file again. */
export const packageTarball = once(() => tarball('package', packageFiles(), ['bin/capacity-report.js']));
