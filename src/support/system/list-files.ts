import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

// What file managers, editors and office programs leave beside a user's files.
const LITTER =
  /(^|\/)(\.DS_Store|\._[^/]*|\.AppleDouble|__MACOSX|\.Spotlight-V100|\.Trashes|\.fseventsd|\.localized|Icon\r|(eh)?thumbs\.db|desktop\.ini|\.directory|@eaDir|[^/]*:Zone\.Identifier|[^/]*~|\.[^/]*\.sw[a-p]|\.#[^/]*|#[^/]*#|~\$[^/]*|\.~lock\.[^/]*#|\.capacity-report-work-[^/]*)(\/|$)/i;

/** Whether a path, with forward slashes, is litter of the system's and no part of a report. */
export function isLitter(path: string): boolean {
  return LITTER.test(path);
}

/** Everything under a folder but its folders, sorted, with forward slashes. Links are listed and not followed. */
export function listFiles(folder: string, prefix = ''): { path: string; regular: boolean }[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true })
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(folder, `${prefix}${entry.name}/`)
        : [{ path: prefix + entry.name, regular: entry.isFile() }],
    );
}

/** The files that a user keeps under a folder, which may be missing: links followed, and litter left out. */
export function listUserFiles(folder: string, skip: (path: string) => boolean = () => false): string[] {
  const walk = (prefix: string, above: string[]): string[] => {
    const real = realpathSync.native(join(folder, prefix));
    if (above.includes(real)) return [];
    return readdirSync(real)
      .sort()
      .flatMap((name) => {
        const path = prefix + name;
        const found = !isLitter(path) && !skip(path) && statSync(join(real, name), { throwIfNoEntry: false });
        return !found ? [] : found.isDirectory() ? walk(`${path}/`, [...above, real]) : found.isFile() ? [path] : [];
      });
  };
  return existsSync(folder) ? walk('', []) : [];
}
