import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import sirv from 'sirv';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Sets CHROME_PATH to an installed Chrome, or else to the one that comes through npm. */
export async function findBrowser() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  process.env.CHROME_PATH ||= [...candidates, MAC].find(existsSync) ?? '';
  if (process.env.CHROME_PATH) return;
  // The package unpacks the shared libraries that a bare machine lacks only when it takes itself to be on Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs24.x';
  process.env.CHROME_PATH = await (await import('@sparticuz/chromium')).default.executablePath();
}

export const launchBrowser = () =>
  chromium.launch({
    executablePath: process.env.CHROME_PATH,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });

/** Serves a folder on this machine under a base path, as a static host would. */
export async function serveFolder(folder, base) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    const missing = () => {
      request.url = '/404.html';
      response.statusCode = 404;
      files(request, response);
    };
    if (!request.url.startsWith(base)) return missing();
    request.url = request.url.slice(base.length - 1);
    // Their names have their hashes. Fetching and compiling them for every page is a fifth of the work of loading it.
    if (request.url.includes('/assets/')) response.setHeader('Cache-Control', 'max-age=3600');
    files(request, response, missing);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}${base}`, close: () => server.close().closeAllConnections() };
}

/** Opens a page that notes console messages, errors, failed requests and requests that leave the site. */
export async function openPage(browser, siteUrl, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const page = await context.newPage();
  const complaints = [];
  page.on('console', (message) => complaints.push(`console: ${message.text()}`));
  page.on('pageerror', (error) => complaints.push(`error: ${error.message}`));
  context.on(
    'request',
    (request) => request.url().startsWith(siteUrl) || complaints.push(`left the site: ${request.url()}`),
  );
  context.on(
    'response',
    (response) => response.status() < 400 || complaints.push(`${response.status()}: ${response.url()}`),
  );
  return { page, complaints };
}

/** Waits until a live model shows the answer to its controls. */
export const settled = (island) => island.and(island.page().locator('[data-status=current]')).waitFor();

/** What axe finds on a page. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() =>
    window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], preload: false }),
  );
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html, failureSummary }) => `${page.url()} ${id}: ${html} ${failureSummary}`),
  );
}
