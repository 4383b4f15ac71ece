import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CheckFailure, InputError } from '../basics/errors.ts';
import { sha256 } from '../platform/hash.ts';
import { GENERATOR, GLPK_JS_VERSION } from '../platform/package.ts';
import { appendToLedger } from './ledger.ts';
import { editionsFolder, listFiles, MANIFEST_FILE, type Edition, type Manifest } from './manifest.ts';
import { editionIds } from './verify.ts';

const MAX_BYTES = 15_000_000;
const GIT_ATTRIBUTES = '# Editions are verified byte for byte, so Git must not convert them.\n* -text -filter -ident\n';

/** Throws if the id is taken. Letter case does not count, since it does not on every disk. */
export function expectUnreleased(root: string, id: string): void {
  const taken = editionIds(root).find((other) => other.toLowerCase() === id.toLowerCase());
  if (!taken) return;
  throw new InputError({
    place: `public/editions/${taken}`,
    cause: 'This edition already exists, and is never rebuilt.',
    fix: 'Choose a new id.',
  });
}

function writeManifest(site: string, edition: Edition, glpkVersion: string): string {
  let bytes = 0;
  const hashes = listFiles(site).map(({ path }) => {
    const content = readFileSync(join(site, path));
    bytes += content.length;
    return [path, sha256(content)];
  });
  if (bytes > MAX_BYTES) {
    throw new CheckFailure(
      `The edition would be ${(bytes / 1e6).toFixed(1)} MB, and the limit is ${MAX_BYTES / 1e6} MB.\n  Move large files out of public/.`,
    );
  }
  const solver = { name: 'GLPK', version: glpkVersion, package: `glpk.js ${GLPK_JS_VERSION}` };
  const manifest: Manifest = { format: 1, ...edition, generator: GENERATOR, solver, files: Object.fromEntries(hashes) };
  const text = `${JSON.stringify(manifest, null, 2)}\n`;
  writeFileSync(join(site, MANIFEST_FILE), text);
  return sha256(text);
}

/**
 * Turns a built site into an edition. It is synchronous, so a signal waits until it is done, and the edition appears by
 * one rename, so it is there whole or not at all.
 */
export function freeze(root: string, site: string, edition: Edition, glpkVersion: string): void {
  const manifest = writeManifest(site, edition, glpkVersion);
  expectUnreleased(root, edition.id);
  const folder = editionsFolder(root);
  const [partial, final] = [join(folder, '.partial'), join(folder, edition.id)];
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(folder, '.gitattributes'))) writeFileSync(join(folder, '.gitattributes'), GIT_ATTRIBUTES);
  rmSync(partial, { recursive: true, force: true });
  try {
    cpSync(site, partial, { recursive: true });
    renameSync(partial, final);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  try {
    appendToLedger(root, { id: edition.id, manifest });
  } catch (error) {
    rmSync(final, { recursive: true });
    throw error;
  }
}
