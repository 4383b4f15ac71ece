import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CheckFailure } from '../support/errors.ts';
import { markup } from '../support/markup.ts';
import type { Writer } from '../support/system/folder-writer.ts';
import { listFiles } from '../support/system/list-files.ts';
import { pathToRoot, rebaseAsset, rebasePage } from './relative-links.ts';

/** Astro can report success and yet lose a page's styles, as when two names for one folder are taken for two folders. */
export function expectWholePage(path: string, html: string, files: Set<string>): void {
  if (!html.includes(' data-metadata=')) return;
  const assets = [...html.matchAll(/<(?:link|script)\b[^>]* (?:href|src)="\/(assets\/[^"]+)"/g)].map(([, own]) => own);
  const missing = assets.some((own) => own.endsWith('.css')) ? assets.find((own) => !files.has(own)) : 'its stylesheet';
  if (!missing) return;
  throw new CheckFailure(
    `${path} was built without ${missing}, so nothing was written.\n  Set TMPDIR (on Windows, TEMP) to a folder with a plain path, and build again.`,
  );
}

/**
 * Copies what Astro built, with relative links, and returns the pages by their paths. The 404 page is served at any
 * depth, so it alone needs the base path. An edition must outlive any base path, so it has neither.
 */
export function copyPages(built: string, basePath: string | undefined, write: Writer): Map<string, string> {
  const files = new Set(listFiles(built).map(({ path }) => path));
  const pages = new Map<string, string>();
  for (const path of files) {
    if (path === '404.html' && !basePath) continue;
    const content = readFileSync(join(built, path));
    if (path.endsWith('.html')) {
      const html = content.toString();
      expectWholePage(path, html, files);
      const page = rebasePage(html, path === '404.html' ? markup`${basePath}`.source : pathToRoot(path));
      pages.set(path, page);
      write(path, page);
    } else {
      write(path, /^assets\/.*\.(css|js)$/.test(path) ? rebaseAsset(content.toString()) : content);
    }
  }
  return pages;
}
