import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../basics/errors.ts';
import type { Claims } from '../exhibits/claims.ts';
import { sha256 } from '../platform/hash.ts';
import { CLAIMS_FILE, type Sources } from '../report-folder/sources.ts';

/** Imports the tests of a report folder's claims. */
export async function loadClaims({ root, files }: Sources): Promise<Claims> {
  // The query makes an edited file a new module, which `dev` needs.
  const url = `${pathToFileURL(join(root, CLAIMS_FILE))}?v=${sha256(files[CLAIMS_FILE]).slice(0, 12)}`;
  try {
    const claims: unknown = (await import(/* @vite-ignore */ url)).default;
    if (!claims || typeof claims !== 'object') throw new TypeError('it has no default export');
    return claims as Claims;
  } catch (error) {
    const fix = 'It must be TypeScript whose default export maps each claim’s id to its test.';
    throw new InputError({ place: CLAIMS_FILE, cause: `It cannot be loaded: ${messageOf(error).split('\n')[0]}`, fix });
  }
}
