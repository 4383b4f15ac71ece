import { afterAll, afterEach, beforeAll } from 'vitest';
import { launchBrowser, openPage, serveFolder } from './browser.js';
import { BASE, builtSite } from './folders.js';

/** For a file of browser tests: returns a function that opens an address of the built site. */
export function useSite() {
  let browser, server;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveFolder(builtSite(), BASE)]);
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return async (path, options) => {
    const opened = await openPage(browser, server.url, options);
    if (path !== undefined) await opened.page.goto(server.url + path);
    return { ...opened, url: server.url };
  };
}
