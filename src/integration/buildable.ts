import type { Assessment } from '../folder/checking/assess.ts';
import { contextOf } from '../folder/checking/context.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { SiteAddresses } from '../prose/links.ts';
import { verifyEditions } from '../publication/editions/verify.ts';
import { siteAddresses, UNLINKED_FILES } from '../report/addresses.ts';
import { InputError } from '../support/errors.ts';
import { addressTaken, staticPaths } from './static-files.ts';

/** Throws `InputError` for each file of public/ that is in the way of one of the site's. */
export function expectFreeAddresses(sources: Sources, addresses: SiteAddresses): void {
  const pictures = sources.pictures.filter(({ file }) => !file.startsWith('public/')).map(({ path }) => path);
  const files = [...addresses.keys()]
    .map((path) => (path === '' || path.endsWith('/') ? `${path}index.html` : path))
    .concat(UNLINKED_FILES, pictures, sources.about.url ? ['sitemap.xml'] : []);
  const isTaken = (path: string): boolean =>
    files.some((own) => own === path || own.startsWith(`${path}/`) || path.startsWith(`${own}/`));
  const problems = staticPaths(sources.root)
    .filter(isTaken)
    .flatMap((path) => addressTaken(path).problems);
  if (problems.length > 0) throw new InputError(problems);
}

/** Throws for what would stop a build outside content/: a damaged edition, or a file of public/ that is in the way. */
export function expectBuildable(sources: Sources, report: Assessment): void {
  verifyEditions(sources.root);
  expectFreeAddresses(sources, siteAddresses(contextOf(sources, report)));
}
