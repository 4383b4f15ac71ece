// The last changes to the pages that Astro has written.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sitemapOf } from '../downloads/sitemap.ts';
import { encodePath } from '../prose/links.ts';
import type { Publication } from '../publication/publication.ts';
import { pathToRoot, relativePage, relativeStyles } from '../site/relative-links.ts';
import { CheckFailure } from '../support/errors.ts';
import { listFiles } from '../support/system/list-files.ts';
import { realPath } from '../support/system/paths.ts';
import { escapeXml } from '../support/markup.ts';
import { withSecurityPolicy } from './security-policy.ts';

/** Astro can report success and yet lose a page's styles, as when two names for one folder are taken for two folders. */
export function expectWholePage(path: string, html: string, files: Set<string>): void {
  const head = html.slice(0, html.indexOf('</head>'));
  const assets = [...head.matchAll(/<(?:link|script)\b[^>]* (?:href|src)="\/(assets\/[^"]+)"/g)].map(([, own]) => own);
  const missing = head.includes('rel="stylesheet"') ? assets.find((own) => !files.has(own)) : 'its stylesheet';
  if (!missing) return;
  throw new CheckFailure(
    `${path} was built without ${missing}, so nothing was written.\n  Set TMPDIR (on Windows, TEMP) to a folder with a plain path, and build again.`,
  );
}

/** Copies the pages to the site's folder, if Astro built them elsewhere. Its working files are among them, and hidden. */
export function bringPages(built: string, folder: string): void {
  const filter = (path: string): boolean => path === built || !basename(path).startsWith('.');
  if (realPath(built) !== realPath(folder)) cpSync(built, folder, { recursive: true, filter });
}

/** How the pages are to be served. */
interface Serving {
  /** What an address within the site starts with, the one that Astro wrote first. */
  bases: string[];
  securityPolicy: boolean;
}

/** Makes the pages' links relative, gives ours their security policy, and writes the sitemap. Returns the pages by their files. */
export function finishPages(
  folder: string,
  { home, frozen }: Publication,
  { bases, securityPolicy }: Serving,
): Map<string, string> {
  // The 404 page is served at any depth, so it needs the site's path. An edition must outlive any path, so it has none.
  if (frozen) rmSync(join(folder, '404.html'), { force: true });
  const sitePath = escapeXml(bases[0] === '/' && home ? new URL(home).pathname : bases[0]);
  const files = new Set(
    listFiles(folder)
      .map(({ path }) => path)
      .filter((path) => !/^editions\/[^/]+\//.test(path)),
  );
  for (const path of [...files].filter((own) => own.endsWith('.css')))
    writeFileSync(
      join(folder, path),
      relativeStyles(readFileSync(join(folder, path), 'utf8'), bases, pathToRoot(path)),
    );
  const pages = new Map<string, string>();
  for (const path of [...files].filter((own) => own.endsWith('.html'))) {
    let html = readFileSync(join(folder, path), 'utf8');
    const isOurs = /<html [^>]*data-metadata=/.test(html);
    if (isOurs) expectWholePage(path, html, files);
    // Under a base, a page of the project's own is already as its author wants it.
    if (isOurs || frozen || bases[0] === '/')
      html = relativePage(html, bases, path === '404.html' ? sitePath : pathToRoot(path));
    if (isOurs && securityPolicy) html = withSecurityPolicy(html);
    writeFileSync(join(folder, path), html);
    pages.set(path, html);
  }
  const listed = [...pages].filter(
    ([path, html]) => path !== '404.html' && !/<meta name="robots" content="noindex/.test(html),
  );
  if (home && !files.has('sitemap.xml'))
    writeFileSync(
      join(folder, 'sitemap.xml'),
      sitemapOf(
        home,
        listed.map(([path]) => encodePath(path.replace(/(^|\/)index\.html$/, '$1'))),
      ),
    );
  return pages;
}
