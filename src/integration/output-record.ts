// A build lists the files that it wrote, so that the next one can tell them from the user's.
import { existsSync, lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../support/system/hash.ts';
import { listFiles } from '../support/system/list-files.ts';
import { GENERATOR } from '../support/system/package.ts';

/** The list's name, at the top of the output. */
export const RECORD_FILE = '.capacity-report-files';

// A build from before there was a list is known by the shape of its addresses.
const UNLISTED = new RegExp(
  [
    '^assets/[^/]+[.-][\\w-]{8}\\.(js|css|wasm|woff2)$',
    '^pagefind/',
    '^(tables|figures)/[a-z0-9-]+(\\.(csv|json|pdf|xlsx|svg|png)|/(embed/)?index\\.html)$',
    '^(chapters|appendices)/[^/]+/index\\.html$',
    '^(cards/[a-z0-9-]+\\.png|provenance/[a-z0-9-]+\\.json|theme\\.js|sitemap\\.xml)$',
  ].join('|'),
);

/** Lists a finished site's files in it. `known` has the hashes that need not be computed again. */
export function writeRecord(site: string, known: Map<string, string>): void {
  const files = listFiles(site).map(({ path }) => [path, known.get(path) ?? sha256(readFileSync(join(site, path)))]);
  writeFileSync(
    join(site, RECORD_FILE),
    JSON.stringify({ generator: GENERATOR.name, files: Object.fromEntries(files) }),
  );
}

function readRecord(folder: string): Map<string, string> | undefined {
  try {
    return new Map(Object.entries(JSON.parse(readFileSync(join(folder, RECORD_FILE), 'utf8')).files));
  } catch {
    return undefined;
  }
}

/** Whether a folder holds an earlier build. */
export function isEarlierBuild(folder: string): boolean {
  const results = join(folder, 'results.json');
  if (existsSync(join(folder, RECORD_FILE))) return true;
  return existsSync(results) && readFileSync(results, 'utf8').startsWith(`{"generator":"${GENERATOR.name}"`);
}

/** The files in a folder that no build wrote as they now are. `fresh` is the site that is about to replace it. */
export function foreignFiles(folder: string, fresh: string): { path: string; changed: boolean }[] {
  const record = readRecord(folder);
  const unlisted = !record && isEarlierBuild(folder);
  const recorded = record && lstatSync(join(folder, RECORD_FILE)).mtimeMs;
  const isOurs = (path: string): boolean => {
    if (!record || !recorded) return unlisted && (UNLISTED.test(path) || existsSync(join(fresh, path)));
    if (!record.has(path)) return false;
    // Only a file that was touched since the list was made has to be read.
    const file = join(folder, path);
    return lstatSync(file).ctimeMs < recorded || sha256(readFileSync(file)) === record.get(path);
  };
  return listFiles(folder)
    .filter(({ path, regular }) => path !== RECORD_FILE && !(regular && isOurs(path)))
    .map(({ path }) => ({ path, changed: record?.has(path) ?? false }));
}
