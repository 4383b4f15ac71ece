import { renameSync } from 'node:fs';
import { InputError } from '../errors.ts';
import { codeOf } from './disk-errors.ts';

const PAUSES_MS = [50, 150, 400, 900];
// Windows will not move a folder while a program has a file in it open, and says so with any of these.
const IN_USE = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];

/** Renames, and tries again for a moment if a file is in use, as by a virus scanner. Throws `InputError` if it stays so. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of [...PAUSES_MS, 0]) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!IN_USE.includes(codeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  throw new InputError({
    place: from,
    cause: 'Another program has this folder, or a file in it, open. Nothing was changed.',
    fix: 'Close it there (report.docx in Word, say, or a workbook in Excel), and run the command again.',
  });
}
