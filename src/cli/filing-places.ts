// Where a filing and its printed files may be: nowhere that a site, an edition or the package is made from.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RECORD_FILE } from '../integration/output-record.ts';
import { InputError } from '../support/errors.ts';
import { editionAround } from '../support/system/frozen.ts';
import { PACKAGE_FILES, PACKAGE_ROOT } from '../support/system/package.ts';
import { contains, realPath } from '../support/system/paths.ts';

/** The example is a part of the package, so it may be printed from there, though not to there. */
export const EXAMPLE_FILING = join(PACKAGE_ROOT, 'examples/filings/comments.mdx');

const isInSite = (path: string): boolean =>
  path !== dirname(path) && (existsSync(join(path, RECORD_FILE)) || isInSite(dirname(path)));

/** What would publish a file at a path, if anything would. */
function publisherOf(root: string, written: string): string | undefined {
  // A link publishes its target too.
  const paths = [resolve(written), join(realPath(dirname(written)), '.'), realPath(written)];
  const isIn = (folder: string): boolean =>
    paths.some((path) => [folder, realPath(folder)].some((own) => contains(own, path)));
  const folder = ['content', 'public', 'src/pages', 'dist'].find((name) => isIn(join(root, name)));
  if (folder) return `${folder}/`;
  if (paths.some((path) => editionAround(path) || isInSite(path))) return 'a built site';
  return PACKAGE_FILES.some((name) => isIn(join(PACKAGE_ROOT, name))) ? 'the package capacity-report' : undefined;
}

/** Throws `InputError` if a file at a path could be published with the report. */
export function expectPrivate(root: string, path: string, fix: string): void {
  const publisher = publisherOf(root, path);
  if (publisher)
    throw new InputError({
      place: path,
      cause: `A filing is private, and what is in ${publisher} may be published.`,
      fix,
    });
}
