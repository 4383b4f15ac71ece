import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import sirv from 'sirv';
import { readPrintedTexts, withPrinted } from '../publication/printed-text.ts';
import type { Publication } from '../publication/publication.ts';
import type { BuildOptions } from './options.ts';
import { messageOf } from '../support/errors.ts';
import { markup, Markup } from '../support/markup.ts';
import { downloadsOf, isPrintedReport, pagePartsOf } from '../downloads/downloads.ts';
import { DEV_SCRIPT, READING } from '../site/layouts/dev-script.ts';
import { decoded, withoutBase } from '../prose/links.ts';
import type { Site } from '../site/site.ts';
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

const VITES_OWN = /^(@|node_modules\/|src\/|\.astro\/|__vite|_image)/;

// Vite's client is what reloads the page once the mistake is put right.
function errorPage(error: unknown): string {
  return markup`<!doctype html><html lang="en"><meta charset="utf-8"><title>The report cannot be built</title>
    ${new Markup(`<script type="module">${DEV_SCRIPT}</script>`)}
    <body style="font:1rem/1.5 system-ui;max-width:60rem;margin:3rem auto;padding:0 1rem"><h1>The report cannot be built</h1>
    <pre style="white-space:pre-wrap;background:#ffe9e0;padding:1rem">${messageOf(error)}</pre>
    <p>Save a correction and this page will reload.</p>`.source;
}

/** The whole report, with its chapters as this server renders them now. */
async function withPrintedTexts(draft: Draft, home: string): Promise<Publication> {
  const { sources, texts } = draft;
  const get = async (address: string): Promise<Buffer | undefined> => {
    const response = await fetch(home + address.replace(/^\//, ''));
    return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
  };
  texts.problems.length = 0;
  return withPrinted(draft.whole(), await readPrintedTexts(sources, texts, get));
}

/** This server's own address, as the request reached it. */
function originOf({ socket }: IncomingMessage): string {
  const host = socket.localAddress?.includes(':') ? `[${socket.localAddress}]` : socket.localAddress;
  return `http://${host}:${socket.localPort}`;
}

/**
 * Serves public/ and the editions, makes downloads on request, and has `print` go on to a page with the site as that
 * page sees it. While the sources are broken, the error stands in place of any page.
 */
export function reportMiddleware(
  { root, base }: BuildOptions,
  current: () => Reading,
  print: (site: Site, next: () => void) => void,
): Handler {
  const publicFile = sirv(join(root, 'public'), { dev: true, dotfiles: true, extensions: ['html'] });
  const serve = async (
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
    next: () => void,
  ): Promise<void> => {
    try {
      const reading = current();
      response.setHeader('server-timing', `${READING};desc=${reading.number}`);
      const draft = await reading.draft;
      response.setHeader('cache-control', 'no-store');
      const page = path.replace(/(^|\/)index\.html$/, '$1').replace(/([^/])$/, '$1/');
      const site = draft.siteAt(page);
      const make = pagePartsOf(site).get(path);
      if (!make && !(extname(path) && site.addresses.has(path))) return print(site, next);
      const whole = async (): Promise<Publication> =>
        isPrintedReport(path) ? withPrintedTexts(draft, originOf(request) + base) : draft.whole();
      const content = await (make ?? downloadsOf(await whole()).get(path))?.();
      response
        .writeHead(200, { 'content-type': TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream' })
        .end(content);
    } catch (error) {
      response.writeHead(500, { 'content-type': 'text/html; charset=utf-8' }).end(errorPage(error));
    }
  };
  return (request, response, next) => {
    const path = decoded(
      withoutBase(request.url ?? '/', [base])
        .split('?')[0]
        .slice(1),
    );
    if (VITES_OWN.test(path)) next();
    else publicFile(request, response, () => void serve(path, request, response, next));
  };
}
