import { markup } from '../support/markup.ts';

/** A sitemap of paths below an address. */
export function sitemapOf(home: string, paths: string[]): string {
  const entries = paths.map((path) => markup`<url><loc>${home + path}</loc></url>\n`);
  return markup`<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</urlset>\n`
    .source;
}
