import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CheckFailure } from '../../support/errors.ts';
import { writeWhole } from '../../support/system/write-whole.ts';
import { readTextFile } from '../../support/yaml/text-file.ts';
import { isEditionId } from './edition-id.ts';

/** The list of released editions. It is kept apart from them, so that it outlives the loss of their folder. */
export const LEDGER_FILE = 'content/editions.json';

/** One release, with the SHA-256 of its manifest. */
export interface LedgerEntry {
  id: string;
  manifest: string;
}

/** The releases of a report folder, oldest first. */
export function readLedger(root: string): LedgerEntry[] {
  const path = join(root, LEDGER_FILE);
  if (!existsSync(path)) return [];
  try {
    const { format, editions } = JSON.parse(readTextFile(path, LEDGER_FILE));
    if (
      format === 1 &&
      editions.every(({ id, manifest }: LedgerEntry) => isEditionId(id) && typeof manifest === 'string')
    )
      return editions;
  } catch {
    // Reported below, like a ledger of the wrong shape.
  }
  throw new CheckFailure(
    `${LEDGER_FILE}  The list of editions is damaged, or is from a newer release.\n  Restore it from version control, or upgrade capacity-report.`,
  );
}

/** Adds a release, replacing the file in one step. */
export function appendToLedger(root: string, entry: LedgerEntry): void {
  const text = `${JSON.stringify({ format: 1, editions: [...readLedger(root), entry] }, null, 2)}\n`;
  writeWhole(join(root, LEDGER_FILE), text, { isOurs: () => true });
}
