import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { sizeWarnings } from '../publication/editions/size.ts';
import { InputError, type Problem } from '../support/errors.ts';
import { formatCount } from '../support/format.ts';
import { explainWriteError } from '../support/system/disk-errors.ts';
import { exclusively } from '../support/system/exclusive.ts';
import { expectNotFrozen } from '../support/system/frozen.ts';
import { isLitter } from '../support/system/list-files.ts';
import { contains, realPath } from '../support/system/paths.ts';
import {
  freshFolder,
  removeWorkFolder,
  replaceFolder,
  setAside,
  sweep,
  workFolder,
} from '../support/system/work-folder.ts';
import type { Solved } from './jobs/solve.ts';
import type { Observer } from './observer.ts';
import { foreignFiles, isEarlierBuild, writeRecord } from './output-record.ts';

/** Where a site goes: a folder such as dist/, or a new edition. */
export interface OutputFolder {
  /** What messages call it. */
  name: string;
  /** The folder to build in. */
  folder: string;
  /** Called before anything is written there. */
  begin?(): void;
  /** Makes the finished site the one that stands, and returns any warnings. `hashes` has those of some of its files. */
  commit(solved: Solved, hashes: Map<string, string>, observer: Observer): Problem[];
  summary(solved: Solved): string;
  /** Removes or undoes whatever is unfinished. */
  close(): void;
}

function isInTheWay(site: string, path: string): boolean {
  const parts = path.split('/');
  const isFile = (count: number): boolean =>
    lstatSync(join(site, ...parts.slice(0, count)), { throwIfNoEntry: false })?.isFile() ?? false;
  return parts.some((_, i) => isFile(i + 1)) || existsSync(join(site, path));
}

function areSame(one: string, other: string): boolean {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  return isFile(one) && isFile(other) && readFileSync(one).equals(readFileSync(other));
}

/** Copies the user's files from the old output to the new, and warns of them. Throws if one would be lost. */
function carryOver(out: string, fresh: string, name: string): Problem[] {
  const files = (existsSync(out) ? foreignFiles(out, fresh) : []).filter(
    ({ path }) => !areSame(join(out, path), join(fresh, path)),
  );
  // Nothing may be added to an edition, least of all to the copy that readers check.
  const inEdition = (path: string): boolean =>
    /^editions\/[^/]+\//.test(path) && existsSync(join(fresh, ...path.split('/', 2)));
  const kept = files.filter(({ path }) => !(isLitter(path) && inEdition(path)));
  const problems = kept
    .filter(({ path }) => isInTheWay(fresh, path) || inEdition(path))
    .map(({ path, changed }): Problem => ({
      place: join(name, path),
      cause: `${changed ? 'This was changed after a build wrote it' : 'No build wrote this'}, and the new site needs its address.`,
      fix: 'Move it away or delete it, then build again. Your own files belong in public/.',
    }));
  if (problems.length > 0) throw new InputError(problems.slice(0, 20));
  for (const { path } of kept)
    cpSync(join(out, path), join(fresh, path), { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
  const paths = kept.map(({ path }) => path).filter((path) => !isLitter(path));
  if (paths.length === 0) return [];
  const list = paths.length > 5 ? `${paths.slice(0, 5).join(', ')} and ${paths.length - 5} more` : paths.join(', ');
  const fix = 'Move yours to public/, so that a build elsewhere has them too.';
  return [{ place: name, cause: `Kept what no build wrote: ${list}.`, fix }];
}

/** Throws `InputError` unless a build may replace a folder. */
export function expectReplaceable(root: string, out: string, name: string): void {
  const refuse = (cause: string): InputError =>
    new InputError({ place: '--out', cause, fix: 'Name a new or empty folder, or that of an earlier build.' });
  const home = realPath(root);
  expectNotFrozen(out, 'Build somewhere else, with --out DIR.');
  if (contains(out, home) || ['content', 'public'].some((own) => contains(realPath(join(home, own)), out)))
    throw refuse(`${name} overlaps the report’s own files.`);
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw refuse(`${name} is a file.`);
  if (existsSync(join(out, '.git'))) throw refuse(`${name} is a Git checkout, which a build would replace.`);
  const isMeantForIt = out === realPath(join(home, 'dist')) || isEarlierBuild(out);
  if (!isMeantForIt && !readdirSync(out).every(isLitter))
    throw refuse(`${name} holds other files, and no earlier build.`);
}

function summaryOf(name: string, { publication, runs }: Solved): string {
  const { edition, fingerprint } = publication.metadata;
  return `Built ${name} from ${formatCount(runs, 'solve')}: ${edition ? `the same as edition ${edition}` : 'a working draft'}, fingerprint ${fingerprint}.`;
}

function workFolderBeside(root: string, out: string, name: string): string {
  try {
    sweep(dirname(out));
    expectReplaceable(root, out, name);
    mkdirSync(dirname(out), { recursive: true });
    return workFolder(dirname(out));
  } catch (error) {
    throw explainWriteError(error, name);
  }
}

/**
 * An output folder that is replaced once the new site is whole. Files there that no build wrote are kept. With
 * `buildIn`, the site is built in that folder and then copied.
 */
export function outputFolder(root: string, name: string, buildIn?: string): OutputFolder {
  const out = realPath(name);
  const work = workFolderBeside(root, out, name);
  const folder = freshFolder(work);
  return {
    name,
    folder: buildIn ?? folder,
    commit(_, hashes) {
      if (buildIn) cpSync(buildIn, folder, { recursive: true });
      writeRecord(folder, hashes);
      return exclusively(work, () => {
        const warnings = [...carryOver(out, folder, name), ...sizeWarnings([folder], name)];
        replaceFolder(work, basename(out));
        return warnings;
      });
    },
    summary: (solved) => summaryOf(name, solved),
    close: () => removeWorkFolder(work),
  };
}

/**
 * The same for a project, whose other integrations expect the site in Astro's `outDir` as it is built. The old site is
 * set aside, and comes back unless the new one is finished.
 */
export function outputFolderInPlace(root: string, path: string, name: string): OutputFolder {
  const out = realPath(path);
  const work = workFolderBeside(root, out, name);
  let old: ReturnType<typeof setAside>;
  // Exit normally on a signal, so that the exit handler restores the old site.
  const exit = (): never => process.exit(130);
  return {
    name,
    folder: out,
    begin() {
      process.once('SIGINT', exit).once('SIGTERM', exit);
      old = setAside(work, basename(out));
      mkdirSync(out);
    },
    commit(_, hashes) {
      writeRecord(out, hashes);
      const warnings = [...carryOver(old.previous, out, name), ...sizeWarnings([out], name)];
      old.keepNew();
      return warnings;
    },
    summary: (solved) => summaryOf(name, solved),
    close() {
      process.off('SIGINT', exit).off('SIGTERM', exit);
      removeWorkFolder(work);
    },
  };
}
