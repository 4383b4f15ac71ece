import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import sirv from 'sirv';
import { messageOf } from '../support/errors.ts';
import { markup, Markup } from '../support/markup.ts';
import { downloadsOf } from '../downloads/downloads.ts';
import { DEV_SCRIPT, READING } from '../site/layouts/dev-script.ts';
import { decoded } from '../prose/links.ts';
import type { Site } from '../site/current.ts';
import type { Draft } from './draft.ts';

type Handler = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

/** The folder as it was read at one time. Each change to it raises the number. */
export interface Reading {
  number: number;
  draft: Promise<Draft>;
}

const TYPES: Record<string, string> = {
  '.csv': 'text/csv; charset=utf-8',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.json': 'application/json',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
  '.xml': 'application/xml',
  '.yaml': 'text/plain; charset=utf-8',
};

const VITES_OWN = /^(@|node_modules\/|src\/|\.astro\/|__vite)/;
// A page fetches these as it is read, and they carry no fingerprint, so they need not wait for the whole report.
const PARTS_OF_PAGES = /^(model\.json$|provenance\/|content\/)/;

// Vite's client is what reloads the page once the mistake is put right.
function errorPage(error: unknown): string {
  return markup`<!doctype html><html lang="en"><meta charset="utf-8"><title>The report cannot be built</title>
    <script type="module">${new Markup(DEV_SCRIPT)}</script>
    <body style="font:1rem/1.5 system-ui;max-width:60rem;margin:3rem auto;padding:0 1rem"><h1>The report cannot be built</h1>
    <pre style="white-space:pre-wrap;background:#ffe9e0;padding:1rem">${messageOf(error)}</pre>
    <p>Save a correction and this page will reload.</p>`.source;
}

function pathOf({ url = '/' }: IncomingMessage): string {
  return decoded(url.split('?')[0].slice(1));
}

/**
 * Serves public/ and the editions, makes downloads on request, and has `print` go on to a page with the site as that
 * page sees it. While the sources are broken, the error stands in place of any page.
 */
export function reportMiddleware(
  root: string,
  current: () => Reading,
  print: (site: Site, next: () => void) => void,
): Handler {
  const publicFile = sirv(join(root, 'public'), { dev: true, dotfiles: true, extensions: ['html'] });
  const serve = async (path: string, response: ServerResponse, next: () => void): Promise<void> => {
    try {
      const reading = current();
      response.setHeader('server-timing', `${READING};desc=${reading.number}`);
      const draft = await reading.draft;
      response.setHeader('cache-control', 'no-store');
      const page = path.replace(/(^|\/)index\.html$/, '$1').replace(/([^/])$/, '$1/');
      const site = draft.siteAt(page);
      const make = extname(path) ? downloadsOf(site).get(path) : undefined;
      if (!make) return print(site, next);
      const content = await (PARTS_OF_PAGES.test(path) ? make : (downloadsOf(draft.whole()).get(path) ?? make))();
      response
        .writeHead(200, { 'content-type': TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream' })
        .end(content);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'text/html; charset=utf-8' }).end(errorPage(error));
    }
  };
  return (request, response, next) => {
    const path = pathOf(request);
    if (VITES_OWN.test(path)) next();
    else publicFile(request, response, () => void serve(path, response, next));
  };
}
