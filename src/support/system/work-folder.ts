import { existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { codeOf } from './disk-errors.ts';
import { sha256 } from './hash.ts';
import { realPath } from './paths.ts';
import { renamePatiently } from './rename.ts';

// The name says which process on which machine is at work there, so that a later run can tell what is abandoned.
const NAME = /^\.capacity-report-work-([0-9a-f]{8})-(\d+)-\w{6}$/;
const HOST = sha256(hostname()).slice(0, 8);
const DAY_MS = 86_400_000;
const [FRESH, PREVIOUS, REPLACING, IN_PLACE] = ['fresh', 'previous', 'replacing', 'in-place'];
const own = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process stays listed until its parent asks after it, which in a container may be never.
    return !existsSync(`/proc/${pid}/stat`) || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function isAbandoned(folder: string, host: string, pid: number, touched: number): boolean {
  // Another machine's processes cannot be seen.
  if (host !== HOST) return Date.now() - touched > DAY_MS;
  if (pid !== process.pid) return !isRunning(pid);
  // It is another thread's, or was left by an earlier process that had this one's number, as in a container.
  return !own.has(folder) && touched < Date.now() - 1000 * process.uptime();
}

function pathsIn(parent: string): string[] {
  try {
    const real = realpathSync.native(parent);
    return readdirSync(real).map((name) => join(real, name));
  } catch {
    // It is missing, or may be written to but not read.
    return [];
  }
}

/** The work folders in a folder, and whether the process that made each is gone. */
export function workFoldersIn(parent: string): { folder: string; abandoned: boolean }[] {
  return pathsIn(parent).flatMap((folder) => {
    const [, host, pid] = NAME.exec(basename(folder)) ?? [];
    const found = host ? lstatSync(folder, { throwIfNoEntry: false }) : undefined;
    // A link of that name is not ours, and sweeping it would empty what it points at.
    if (!found?.isDirectory()) return [];
    const isAnothers = found.uid !== (process.getuid?.() ?? found.uid) && dirname(folder) === realPath(tmpdir());
    return [{ folder, abandoned: !isAnothers && isAbandoned(folder, host, Number(pid), found.mtimeMs) }];
  });
}

/** Puts back a folder that was moved aside, unless its replacement was finished. Throws if it cannot. */
function undoReplacement(work: string): void {
  const [previous, note] = [join(work, PREVIOUS), join(work, REPLACING)];
  if (!existsSync(note) || !existsSync(join(work, FRESH))) return;
  const target = join(dirname(work), basename(readFileSync(note, 'utf8')));
  // What has been built in its place is unfinished.
  if (existsSync(join(work, IN_PLACE)) && existsSync(target)) renameSync(target, join(work, IN_PLACE, 'unfinished'));
  rmSync(join(work, IN_PLACE), { recursive: true, force: true, maxRetries: 3 });
  if (existsSync(previous)) renameSync(previous, target);
}

/** Where to assemble the folder that `replaceFolder` will put in place. */
export function freshFolder(work: string): string {
  mkdirSync(join(work, FRESH), { recursive: true });
  return join(work, FRESH);
}

function moveAside(work: string, name: string): string {
  const target = join(dirname(work), name);
  writeFileSync(join(work, REPLACING), name);
  if (existsSync(target)) renamePatiently(target, join(work, PREVIOUS));
  return target;
}

/** Puts a work folder's fresh folder in the place of one beside it. After a kill midway, the next run puts the old one back. */
export function replaceFolder(work: string, name: string): void {
  try {
    renamePatiently(join(work, FRESH), moveAside(work, name));
  } finally {
    undoReplacement(work);
  }
}

/**
 * Moves a folder beside a work folder out of the way, so that another can be built in its place. Unless `keepNew` is
 * called, it is put back when the work folder is removed, or after a kill by the next run.
 */
export function setAside(work: string, name: string): { previous: string; keepNew(): void } {
  const unfinished = freshFolder(work);
  moveAside(work, name);
  mkdirSync(join(work, IN_PLACE));
  return { previous: join(work, PREVIOUS), keepNew: () => rmSync(unfinished, { recursive: true }) };
}

/** Removes a work folder, with all that is in it. */
export function removeWorkFolder(folder: string): void {
  try {
    undoReplacement(folder);
    // The .gitignore goes last, so that a kill during this step exposes nothing to Git.
    for (const name of readdirSync(folder))
      if (name !== '.gitignore') rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 3 });
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // It is gone already, or is another user's, or holds files that have nowhere to go yet. A later run tries again.
  }
  own.delete(folder);
}

/** Removes what killed runs left in a folder. */
export function sweep(parent: string): void {
  for (const { folder, abandoned } of workFoldersIn(parent)) if (abandoned) removeWorkFolder(folder);
}

// The last made goes first, so that a lock outlasts the work that it guards.
process.once('exit', () => [...own].reverse().forEach(removeWorkFolder));

/** Makes a folder to work in, which Git ignores. It is removed on exit, or after a kill by the next run. */
export function workFolder(parent = tmpdir()): string {
  sweep(parent);
  const folder = realpathSync.native(mkdtempSync(join(parent, `.capacity-report-work-${HOST}-${process.pid}-`)));
  own.add(folder);
  writeFileSync(join(folder, '.gitignore'), '*\n');
  return folder;
}
