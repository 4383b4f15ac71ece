import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Assessment } from '../folder/checking/assess.ts';
import { contextOf } from '../folder/checking/context.ts';
import { isFiling } from '../folder/reading/filing.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { SiteAddresses } from '../prose/links.ts';
import { verifyEditions } from '../publication/editions/verify.ts';
import { siteAddresses, UNLINKED_FILES } from '../report/addresses.ts';
import { InputError, type Problem } from '../support/errors.ts';
import { addressTaken, staticPaths } from './static-files.ts';

/** The filings in public/, which the site would serve as they are. */
function filingsInPublic(root: string): Problem[] {
  return staticPaths(root)
    .filter((path) => /\.mdx?$/i.test(path) && isFiling(readFileSync(join(root, 'public', path), 'utf8')))
    .map((path) => ({
      place: `public/${path}`,
      cause: 'This is the source of a filing, which is private, and all that is in public/ is published.',
      fix: 'Move it to a folder such as filings/ beside content/.',
    }));
}

/** Throws `InputError` for each file of public/ that is in the way of one of the site's, or is a filing. */
export function expectFreeAddresses(sources: Sources, addresses: SiteAddresses): void {
  const pictures = sources.pictures.filter(({ file }) => !file.startsWith('public/')).map(({ path }) => path);
  const files = [...addresses.keys()]
    .map((path) => (path === '' || path.endsWith('/') ? `${path}index.html` : path))
    .concat(UNLINKED_FILES, pictures, sources.about.url ? ['sitemap.xml'] : []);
  const isTaken = (path: string): boolean =>
    files.some((own) => own === path || own.startsWith(`${path}/`) || path.startsWith(`${own}/`));
  const problems = staticPaths(sources.root)
    .filter(isTaken)
    .flatMap((path) => addressTaken(path).problems)
    .concat(filingsInPublic(sources.root));
  if (problems.length > 0) throw new InputError(problems);
}

/** Throws for what would stop a build outside content/: a damaged edition, or a file of public/ that is in the way. */
export function expectBuildable(sources: Sources, report: Assessment): void {
  verifyEditions(sources.root);
  expectFreeAddresses(sources, siteAddresses(contextOf(sources, report)));
}
