import { InputError } from '../../support/errors.ts';
import type { Claims } from '../../exhibits/claims.ts';
import { CLAIMS_FILE } from '../reading/sources.ts';
import { importFromFolder } from './folder-modules.ts';

/** Imports the tests of a report folder's claims. */
export async function loadClaims({ root }: { root: string }): Promise<Claims> {
  const claims = await importFromFolder(root, CLAIMS_FILE);
  if (claims && typeof claims === 'object') return claims as Claims;
  throw new InputError({
    place: `${CLAIMS_FILE}:1`,
    cause: 'It cannot be loaded: it has no default export.',
    fix: 'It must be TypeScript whose default export maps each claim’s id to its test.',
  });
}
