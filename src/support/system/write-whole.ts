import { accessSync, constants, existsSync, linkSync, lstatSync, mkdirSync, readFileSync } from 'node:fs';
import { chmodSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../errors.ts';
import { codeOf, explainWriteError } from './disk-errors.ts';
import { expectNotFrozen } from './frozen.ts';
import { removeWorkFolder, workFolder } from './work-folder.ts';

/** What to do about a file that is there already. Without either choice, it is refused. */
export interface Replacing {
  /** Whether the file is one that we wrote, and so may be replaced. */
  isOurs?(existing: string): boolean;
  /** Keep any other file as FILE.bak, or FILE.bak2 and so on, and replace it. */
  backUp?: boolean;
}

/** Gives a file a second name, unless that is taken. A link does so in one step, but not every disk has links. */
function claim(file: string, name: string): boolean {
  try {
    linkSync(file, name);
  } catch (error) {
    if (codeOf(error) === 'EEXIST' || lstatSync(name, { throwIfNoEntry: false })) return false;
    renameSync(file, name);
  }
  return true;
}

function keepCopy(path: string, work: string): string {
  const copy = join(work, 'old');
  writeFileSync(copy, readFileSync(path), { flush: true, mode: statSync(path).mode });
  for (let count = 1; ; count++) {
    const backup = `${path}.bak${count > 1 ? count : ''}`;
    if (claim(copy, backup)) return backup;
  }
}

function putInPlace(path: string, content: Buffer, { isOurs, backUp }: Replacing): string | undefined {
  const taken = new InputError({
    place: path,
    cause: 'There is a file here already, which this command did not write.',
    fix: 'Name a new file, or move that one away.',
  });
  const existing = existsSync(path) ? readFileSync(path) : undefined;
  if (existing?.equals(content)) return undefined;
  const foreign = existing !== undefined && !isOurs?.(existing.toString());
  if (foreign && !backUp) throw taken;
  if (existing) accessSync(path, constants.W_OK);
  // A link stays a link, and the file behind it is replaced.
  const target = existing ? realpathSync.native(path) : path;
  mkdirSync(dirname(target), { recursive: true });
  const work = workFolder(dirname(target));
  try {
    const fresh = join(work, 'new');
    writeFileSync(fresh, content, { flush: true });
    if (!existing) {
      if (!claim(fresh, target)) throw taken;
      return undefined;
    }
    chmodSync(fresh, statSync(target).mode);
    const backup = foreign ? keepCopy(path, work) : undefined;
    renameSync(fresh, target);
    return backup;
  } finally {
    removeWorkFolder(work);
  }
}

/**
 * Writes a file of the user's: whole or not at all, never inside an edition, and never over something that we did not
 * write. Makes its folder if need be. Returns the path of the backup, if it kept one. Throws `InputError`.
 */
export function writeWhole(path: string, content: string | Uint8Array, replacing: Replacing = {}): string | undefined {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    // A pipe or a terminal, such as /dev/stdout, holds nothing to lose.
    if (found?.isFIFO() || found?.isCharacterDevice()) return void writeFileSync(path, content);
    expectNotFrozen(path);
    return putInPlace(path, Buffer.from(content), replacing);
  } catch (error) {
    throw explainWriteError(error, path);
  }
}
