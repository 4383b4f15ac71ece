import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CheckFailure } from '../errors.ts';
import { sweep, workFoldersIn } from './work-folder.ts';

const PATIENCE_MS = 30_000;

/**
 * Takes a step while no other run with a work folder beside this one takes its own. Each says that it is about to, and
 * only then looks for the others, so two can never both go ahead. A killed run holds nobody up.
 */
export function exclusively<T>(work: string, step: () => T): T {
  const flag = join(work, 'busy');
  const busyElsewhere = (): string | undefined =>
    workFoldersIn(dirname(work)).find(
      ({ folder, abandoned }) => folder !== work && !abandoned && existsSync(join(folder, 'busy')),
    )?.folder;
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    writeFileSync(flag, '');
    const other = busyElsewhere();
    if (!other) break;
    rmSync(flag);
    if (Date.now() > deadline)
      throw new CheckFailure(`Another run is still at work in ${other}.\n  Wait for it to end, then try again.`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20 + 80 * Math.random());
  }
  try {
    sweep(dirname(work));
    return step();
  } finally {
    rmSync(flag, { force: true });
  }
}
