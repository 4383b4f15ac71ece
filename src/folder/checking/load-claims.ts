import { InputError } from '../../support/errors.ts';
import type { Claims } from '../../exhibits/claims.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { isZonePage } from '../../prose/chapter.ts';
import { BORROWED_CLAIMS } from '../reading/opening.ts';
import { CLAIMS_FILE, type Sources } from '../reading/sources.ts';
import { ZONE_PAGE_CLAIMS } from '../reading/zone-page.ts';
import { importFromFolder } from './folder-modules.ts';

/** Imports one file of tests. */
export async function importClaims(root: string, file: string): Promise<Claims> {
  const claims = await importFromFolder(root, file);
  if (claims && typeof claims === 'object') return claims as Claims;
  throw new InputError({
    place: `${file}:1`,
    cause: 'It cannot be loaded: it has no default export.',
    fix: 'It must be TypeScript whose default export maps each claim’s id to its test.',
  });
}

/** Imports the tests of a report folder's claims, and those of any text that it takes from the package. */
export async function loadClaims({ root, chapters }: Pick<Sources, 'root' | 'chapters'>): Promise<Claims> {
  const claims: Claims = {};
  const files = chapters
    .filter(({ borrowed }) => borrowed)
    .flatMap((chapter) => (isZonePage(chapter) ? ZONE_PAGE_CLAIMS : BORROWED_CLAIMS));
  for (const file of new Set(files)) Object.assign(claims, await importClaims(PACKAGE_ROOT, file));
  return { ...claims, ...(await importClaims(root, CLAIMS_FILE)) };
}
