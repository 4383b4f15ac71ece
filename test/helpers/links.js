import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { listFiles } from '../../src/publication/editions/manifest.ts';
import { read } from './folders.js';

export const pagesOf = (site) =>
  listFiles(site)
    .map(({ path }) => path)
    .filter((path) => path.endsWith('.html'));
export const documentOf = (site, path) => parseHTML(read(site, path)).document;

/** Every link, asset or anchor of a site that leads nowhere when the site is served under `base`. */
export function brokenLinks(site, base, pages = pagesOf(site)) {
  const anchors = new Map();
  const anchorsOf = (path) => {
    if (!anchors.has(path))
      anchors.set(path, new Set([...read(site, path).matchAll(/ id="([^"]*)"/g)].map(([, id]) => id)));
    return anchors.get(path);
  };
  const leadsSomewhere = (from, link) => {
    const url = new URL(link, `https://site.invalid${base}${from}`);
    if (url.host !== 'site.invalid') return true;
    const path = url.pathname.replace(/\/$/, '/index.html').slice(base.length);
    return (
      url.pathname.startsWith(base) &&
      existsSync(join(site, path)) &&
      (!url.hash || anchorsOf(path).has(url.hash.slice(1)))
    );
  };
  const fromPages = pages.flatMap((path) =>
    [...documentOf(site, path).querySelectorAll('[href], [src], [action]')].map((element) => [
      path,
      element.getAttribute('href') ?? element.getAttribute('src') ?? element.getAttribute('action'),
    ]),
  );
  const fromStyles = listFiles(site)
    .filter(({ path }) => path.endsWith('.css'))
    .flatMap(({ path }) => [...read(site, path).matchAll(/url\(["']?([^"')]+)/g)].map(([, link]) => [path, link]));
  return [...fromPages, ...fromStyles]
    .filter(([from, link]) => !leadsSomewhere(from, link))
    .map((pair) => pair.join(' → '));
}
