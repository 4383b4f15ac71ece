import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { messageOf } from '../basics/errors.ts';
import { markup } from '../basics/markup.ts';
import { downloadsOf } from '../downloads/downloads.ts';
import { currentSite } from '../site-data/current.ts';

const TYPES: Record<string, string> = {
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.xml': 'application/xml',
  '.yaml': 'text/plain; charset=utf-8',
};

// Vite's client is what reloads the page once the mistake is put right.
function errorPage(error: unknown): string {
  return markup`<!doctype html><html lang="en"><meta charset="utf-8"><title>The report cannot be built</title>
    <script type="module" src="/@vite/client"></script>
    <body style="font:1rem/1.5 system-ui;max-width:60rem;margin:3rem auto;padding:0 1rem"><h1>The report cannot be built</h1>
    <pre style="white-space:pre-wrap;background:#ffe9e0;padding:1rem">${messageOf(error)}</pre>
    <p>Save a correction and this page will reload.</p>`.source;
}

/** Makes downloads on request, and shows the error in place of any page while the sources are broken. */
export async function serveReport(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
  const path = (request.url ?? '/').split('?')[0].slice(1);
  if (/^(@|node_modules\/|src\/)/.test(path)) return next();
  try {
    const make = downloadsOf(await currentSite()).get(path);
    if (!make) return next();
    const content = await make();
    response
      .writeHead(200, {
        'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
        'cache-control': 'no-store',
      })
      .end(content);
  } catch (error) {
    response.writeHead(500, { 'content-type': 'text/html; charset=utf-8' }).end(errorPage(error));
  }
}
