import { join } from 'node:path';
import type { InjectedRoute } from 'astro';
import { listUserFiles } from '../support/system/list-files.ts';
import { PACKAGE_ROOT } from '../support/system/package.ts';

const PAGES = join(PACKAGE_ROOT, 'src/site/pages');

/** A route for each file in src/site/pages, at the address that Astro itself would give it. */
export function routes(): InjectedRoute[] {
  return listUserFiles(PAGES).map((path) => ({
    pattern: `/${path.replace(/(\/?\bindex)?\.(astro|ts)$/, '')}`,
    entrypoint: join(PAGES, path),
    prerender: true,
  }));
}
