import type { Report } from '../folder/checking/assess.ts';
import { contextOf } from '../folder/checking/context.ts';
import { InputError } from '../support/errors.ts';
import { MANIFEST_FILE } from '../publication/editions/manifest.ts';
import { verifyEditions } from '../publication/editions/verify.ts';
import { siteAddresses } from '../prose/links.ts';
import type { Sources } from '../folder/reading/sources.ts';
import { addressTaken, staticPaths } from './static-files.ts';

const UNLINKED = ['404.html', 'favicon.svg', 'pagefind/pagefind.js', 'assets/', MANIFEST_FILE];

/** Throws for what would stop a build outside content/: a damaged edition, or a file of public/ that is in the way. */
export function expectBuildable(sources: Sources, report: Report): void {
  verifyEditions(sources.root);
  const pictures = sources.pictures.filter(({ file }) => !file.startsWith('public/')).map(({ path }) => path);
  const files = [...siteAddresses(contextOf(sources, report)).keys()]
    .map((path) => (path === '' || path.endsWith('/') ? `${path}index.html` : path))
    .concat(UNLINKED, pictures, sources.about.url ? ['sitemap.xml'] : []);
  const isTaken = (path: string): boolean =>
    files.some((own) => own === path || own.startsWith(`${path}/`) || path.startsWith(`${own}/`));
  const problems = staticPaths(sources.root)
    .filter(isTaken)
    .flatMap((path) => addressTaken(path).problems);
  if (problems.length > 0) throw new InputError(problems);
}
