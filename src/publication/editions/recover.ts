// What a run does about one before it that was killed.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../../support/system/hash.ts';
import { sweep, workFoldersIn } from '../../support/system/work-folder.ts';
import { appendToLedger, readLedger, type LedgerEntry } from './ledger.ts';
import { editionsFolder, MANIFEST_FILE } from './manifest.ts';

const NOTE = 'release.json';

/** Notes in a work folder the release that is about to appear. It and its line in the ledger are two steps. */
export function noteRelease(work: string, entry: LedgerEntry): void {
  writeFileSync(join(work, 'note'), JSON.stringify(entry));
  renameSync(join(work, 'note'), join(work, NOTE));
}

/** Enters in the ledger an edition whose release was killed between those steps. */
export function finishReleases(root: string): void {
  for (const { folder, abandoned } of workFoldersIn(editionsFolder(root))) {
    if (!abandoned || !existsSync(join(folder, NOTE))) continue;
    const entry: LedgerEntry = JSON.parse(readFileSync(join(folder, NOTE), 'utf8'));
    const manifest = join(editionsFolder(root), entry.id, MANIFEST_FILE);
    const appeared = existsSync(manifest) && sha256(readFileSync(manifest)) === entry.manifest;
    if (appeared && !readLedger(root).some(({ id }) => id === entry.id)) appendToLedger(root, entry);
  }
}

/** Finishes or removes whatever killed runs left in a report folder. */
export function recover(root: string): void {
  finishReleases(root);
  for (const folder of [root, join(root, 'content'), join(root, 'content/years'), editionsFolder(root)]) sweep(folder);
}
