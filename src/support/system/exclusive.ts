import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CheckFailure } from '../errors.ts';
import { removeWorkFolder, sweep, workFolder, workFoldersIn } from './work-folder.ts';

const PATIENCE_MS = 120_000;
const FLAG = 'busy';

/**
 * Waits until no other run with a work folder beside this one is busy, and marks this one so. Each marks itself, and
 * only then looks for the others, so two can never both go ahead. A killed run holds nobody up.
 */
function becomeBusy(work: string): void {
  const busyElsewhere = (): string | undefined =>
    workFoldersIn(dirname(work)).find(
      ({ folder, abandoned }) => folder !== work && !abandoned && existsSync(join(folder, FLAG)),
    )?.folder;
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    writeFileSync(join(work, FLAG), '');
    const other = busyElsewhere();
    if (!other) return sweep(dirname(work));
    rmSync(join(work, FLAG));
    if (Date.now() > deadline)
      throw new CheckFailure(`Another run is still at work in ${other}.\n  Wait for it to end, then try again.`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20 + 80 * Math.random());
  }
}

/** Takes a step while no other run with a work folder beside this one takes its own. */
export function exclusively<T>(work: string, step: () => T): T {
  becomeBusy(work);
  try {
    return step();
  } finally {
    rmSync(join(work, FLAG), { force: true });
  }
}

/** Keeps other runs from working in a folder, until the function that it returns is called or the process ends. */
export function lockFolder(folder: string): () => void {
  const work = workFolder(folder);
  becomeBusy(work);
  return () => removeWorkFolder(work);
}
