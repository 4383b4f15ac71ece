import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { InputError } from '../basics/errors.ts';
import { MANIFEST_FILE } from '../editions/manifest.ts';
import { GENERATOR } from '../platform/package.ts';
import { temporaryFolder } from './scratch.ts';

function real(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(real(dirname(path)), basename(path));
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.([/\\]|$)/.test(way) && !isAbsolute(way);
}

/** Whether a folder holds an earlier build, and is not an edition or a Git checkout of one. */
function isEarlierBuild(folder: string): boolean {
  const results = join(folder, 'results.json');
  if (!existsSync(results) || [MANIFEST_FILE, '.git'].some((name) => existsSync(join(folder, name)))) return false;
  return readFileSync(results, 'utf8').startsWith(`{"generator":"${GENERATOR.name}"`);
}

/** A folder to build in, beside the output, and the step that puts it in the output's place. */
export interface Staging {
  folder: string;
  commit(): void;
}

/** Prepares to replace an output folder. Refuses one whose replacement would lose anything but an earlier build. */
export function stageOutput(root: string, written: string): Staging {
  const [out, home] = [real(resolve(written)), real(root)];
  const refuse = (cause: string): InputError =>
    new InputError({ place: '--out', cause, fix: 'Name a new or empty folder, or that of an earlier build.' });
  if (contains(out, home) || ['content', 'public'].some((name) => contains(real(join(home, name)), out))) {
    throw refuse(`${written} overlaps the report’s own files.`);
  }
  if (existsSync(out) && (!statSync(out).isDirectory() || (readdirSync(out).length > 0 && !isEarlierBuild(out)))) {
    throw refuse(`${written} holds other files, which a build would delete.`);
  }
  mkdirSync(dirname(out), { recursive: true });
  const holder = temporaryFolder(join(dirname(out), `.${basename(out)}-partial-`));
  const [folder, previous] = [join(holder, 'new'), join(holder, 'old')];
  mkdirSync(folder);
  return {
    folder,
    commit() {
      const replacing = existsSync(out);
      if (replacing) renameSync(out, previous);
      try {
        renameSync(folder, out);
      } catch (error) {
        if (replacing) renameSync(previous, out);
        throw error;
      }
    },
  };
}
