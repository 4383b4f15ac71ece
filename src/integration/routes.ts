import { join } from 'node:path';
import type { InjectedRoute } from 'astro';
import { listUserFiles } from '../platform/list-files.ts';
import { PACKAGE_ROOT } from '../platform/package.ts';

const PAGES = join(PACKAGE_ROOT, 'src/pages');

/** A route for each file in src/pages, at the address that Astro itself would give it. */
export function routes(): InjectedRoute[] {
  return listUserFiles(PAGES).map((path) => ({
    pattern: `/${path.replace(/(\/?\bindex)?\.(astro|ts)$/, '')}`,
    entrypoint: join(PAGES, path),
    prerender: true,
  }));
}
