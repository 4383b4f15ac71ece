import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, type Problem } from '../support/errors.ts';
import { explainWriteError } from '../support/system/disk-errors.ts';
import { exclusively } from '../support/system/exclusive.ts';
import { expectNotFrozen } from '../support/system/frozen.ts';
import { isLitter } from '../support/system/list-files.ts';
import { contains, realPath } from '../support/system/paths.ts';
import { freshFolder, removeWorkFolder, replaceFolder, sweep, workFolder } from '../support/system/work-folder.ts';
import type { Destination } from './build.ts';
import { foreignFiles, isEarlierBuild, writeRecord } from './output-record.ts';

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

/** Copies the user's files from the old output to the new, and returns their paths. Throws if one would be lost. */
function carryOver(out: string, fresh: string, name: string): string[] {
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
  return kept.map(({ path }) => path).filter((path) => !isLitter(path));
}

function expectReplaceable(root: string, out: string, name: string): void {
  const refuse = (cause: string): InputError =>
    new InputError({ place: '--out', cause, fix: 'Name a new or empty folder, or that of an earlier build.' });
  const home = realPath(root);
  expectNotFrozen(name, 'Build somewhere else, with --out DIR.');
  if (contains(out, home) || ['content', 'public'].some((own) => contains(realPath(join(home, own)), out)))
    throw refuse(`${name} overlaps the report’s own files.`);
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw refuse(`${name} is a file.`);
  if (existsSync(join(out, '.git'))) throw refuse(`${name} is a Git checkout, which a build would replace.`);
  const isMeantForIt = out === realPath(join(home, 'dist')) || isEarlierBuild(out);
  if (!isMeantForIt && !readdirSync(out).every(isLitter))
    throw refuse(`${name} holds other files, and no earlier build.`);
}

/** Prepares to replace an output folder, once the new site is whole. Files there that no build wrote are kept. */
export function outputFolder(root: string, name: string): Destination {
  const out = realPath(name);
  try {
    sweep(dirname(out));
    expectReplaceable(root, out, name);
    mkdirSync(dirname(out), { recursive: true });
    const work = workFolder(dirname(out));
    const folder = freshFolder(work);
    return {
      name,
      folder,
      commit(_, hashes) {
        writeRecord(folder, hashes);
        const kept = exclusively(work, () => {
          const paths = carryOver(out, folder, name);
          replaceFolder(work, basename(out));
          return paths;
        });
        if (kept.length === 0) return [];
        const list = kept.length > 5 ? `${kept.slice(0, 5).join(', ')} and ${kept.length - 5} more` : kept.join(', ');
        const fix = 'Move yours to public/, so that a build elsewhere has them too.';
        return [{ place: name, cause: `Kept what no build wrote: ${list}.`, fix }];
      },
      close: () => removeWorkFolder(work),
    };
  } catch (error) {
    throw explainWriteError(error, name);
  }
}
