import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';

/** A path with its links and short names resolved, as far as it exists. */
export function realPath(written: string): string {
  const path = resolve(written);
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** Whether a path is a folder, or lies below it. */
export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.([/\\]|$)/.test(way) && !isAbsolute(way);
}

/** The way from a folder to a path, with forward slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll('\\', '/');
}

/** Whether two paths are on one disk, as far as each exists. */
export function isOnSameDisk(one: string, other: string): boolean {
  const diskOf = (path: string): number =>
    existsSync(path) || dirname(path) === path ? statSync(path).dev : diskOf(dirname(path));
  return diskOf(resolve(one)) === diskOf(resolve(other));
}
