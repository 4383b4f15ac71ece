import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CheckFailure, InputError } from '../../support/errors.ts';
import { exclusively } from '../../support/system/exclusive.ts';
import { sha256 } from '../../support/system/hash.ts';
import { GENERATOR, GLPK_JS_VERSION } from '../../support/system/package.ts';
import { removeWorkFolder, workFolder } from '../../support/system/work-folder.ts';
import { writeWhole } from '../../support/system/write-whole.ts';
import { appendToLedger } from './ledger.ts';
import { editionsFolder, listFiles, MANIFEST_FILE, type Edition, type Manifest } from './manifest.ts';
import { finishReleases, noteRelease } from './recover.ts';
import { editionIds } from './verify.ts';

const GIT_FILES = {
  '.gitattributes': '# Editions are verified byte for byte, so Git must not convert them.\n* -text -filter -ident\n',
  '.gitignore':
    '# Every file of an edition must be committed, whatever is ignored elsewhere.\n!*\n.DS_Store\n._*\nThumbs.db\ndesktop.ini\n*~\n',
};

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

function writeManifest(site: string, edition: Edition & Pick<Manifest, 'sources'>, glpkVersion: string): string {
  const hashes = listFiles(site).map(({ path }) => [path, sha256(readFileSync(join(site, path)))]);
  const solver = { name: 'GLPK', version: glpkVersion, package: `glpk.js ${GLPK_JS_VERSION}` };
  const manifest: Manifest = { format: 1, ...edition, generator: GENERATOR, solver, files: Object.fromEntries(hashes) };
  const text = `${JSON.stringify(manifest, null, 2)}\n`;
  writeFileSync(join(site, MANIFEST_FILE), text);
  return sha256(text);
}

/** An edition's pages list those before it and compare it with the last, so they are wrong if another got in first. */
function expectStillLatest(root: string, { id }: Edition, earlier: string[]): void {
  const newer = editionIds(root).find((other) => !earlier.includes(other));
  if (!newer) return;
  throw new CheckFailure(
    `Edition ${newer} was released while ${id} was being built, so ${id} was not.\n  Run the command again.`,
  );
}

/**
 * Turns a built site into an edition. It is synchronous, so a signal waits until it is done, and the edition appears by
 * one rename, so it is there whole or not at all. `earlier` has the editions that there were when the site was built.
 */
export function freeze(
  root: string,
  site: string,
  edition: Edition & Pick<Manifest, 'sources'>,
  glpkVersion: string,
  earlier = editionIds(root),
): void {
  const entry = { id: edition.id, manifest: writeManifest(site, edition, glpkVersion) };
  const folder = editionsFolder(root);
  mkdirSync(folder, { recursive: true });
  finishReleases(root);
  const work = workFolder(folder);
  const [partial, final] = [join(work, 'edition'), join(folder, edition.id)];
  try {
    cpSync(site, partial, { recursive: true });
    exclusively(work, () => {
      expectUnreleased(root, edition.id);
      expectStillLatest(root, edition, earlier);
      for (const [name, text] of Object.entries(GIT_FILES))
        if (!existsSync(join(folder, name))) writeWhole(join(folder, name), text);
      noteRelease(work, entry);
      renameSync(partial, final);
      try {
        appendToLedger(root, entry);
      } catch (error) {
        renameSync(final, partial);
        throw error;
      }
    });
  } finally {
    removeWorkFolder(work);
  }
}
