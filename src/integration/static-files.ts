import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../support/errors.ts';
import { codeOf } from '../support/system/disk-errors.ts';
import { writerInto } from '../support/system/folder-writer.ts';
import { MANIFEST_FILE } from '../support/system/frozen.ts';
import { contentHash } from '../support/system/hash.ts';
import { listUserFiles } from '../support/system/list-files.ts';

// Git's own files would decide, inside an edition, which of its files are committed and how.
const NOT_SERVED = /^editions$|(^|\/)\.git(keep|ignore|attributes)?$/;
// These speak to the host, and no reader sees them.
const HOST_SETTINGS = /^(CNAME|\.nojekyll|_redirects|_headers|\.htaccess|robots\.txt|\.well-known\/.*)$/;

/** The files in public/ that the site serves, less its editions. */
export function staticPaths(root: string): string[] {
  return listUserFiles(join(root, 'public'), (path) => NOT_SERVED.test(path));
}

/** The hash of each file in public/ that a reader can see. Line endings do not count, since Git may convert them. */
export function staticHashes(root: string): Record<string, string> {
  const paths = staticPaths(root).filter((path) => !HOST_SETTINGS.test(path));
  return Object.fromEntries(
    paths.map((path) => [path.normalize(), contentHash(readFileSync(join(root, 'public', path)))]),
  );
}

/** The refusal of a file in public/ at an address that the site uses. */
export function addressTaken(path: string): InputError {
  const cause = 'The site has a file of its own at this address.';
  return new InputError({ place: `public/${path}`, cause, fix: 'Rename or remove yours.' });
}

/** Copies public/ into a built site. Refuses a file that would replace one of the build's. */
export function copyStaticFiles(root: string, site: string): void {
  const write = writerInto(site);
  for (const path of staticPaths(root)) {
    if (path === MANIFEST_FILE || (path !== '.nojekyll' && existsSync(join(site, path)))) throw addressTaken(path);
    try {
      write(path, readFileSync(join(root, 'public', path)));
    } catch (error) {
      throw ['EEXIST', 'ENOTDIR'].includes(codeOf(error) ?? '') ? addressTaken(path) : error;
    }
  }
}
