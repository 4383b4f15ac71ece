import { existsSync } from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { readCalibration, type CalibrationFile } from '../../economics/calibration/read.ts';
import { pathFrom } from '../../support/system/paths.ts';
import { cutAtHash } from '../../support/yaml/cut-text.ts';
import { readTextFile } from '../../support/yaml/text-file.ts';
import { remembering } from './remembering.ts';

/** Which report folder to use, and any change to its calibration. */
export interface FolderOptions {
  root: string;
  /** A file to use in place of content/calibration.yaml. */
  calibration?: string;
  /** The folder that `calibration` is named from, if not the current one. */
  cwd?: string;
  set?: string[];
  project?: AstroProject;
}

/** What a report folder that is an Astro project has besides. Paths are from the folder. */
export interface AstroProject {
  configFile: string;
  srcDir: string;
  /** What a link from the host's root may start with, the longest first. Each ends in a slash. */
  bases: string[];
}

/** A calibration with the text of its file, which does not show any `--set`. */
export interface LoadedCalibration extends CalibrationFile {
  text: string;
}

/** Throws unless a folder has a content/ folder. */
export function expectReportFolder(root: string): void {
  if (existsSync(join(root, 'content'))) return;
  throw new InputError({
    place: root,
    cause: 'There is no content/ folder here.',
    fix: 'Name a report folder with --root, or start one with: capacity-report init DIR',
  });
}

/** The calibration file that the options point at, and what messages call it. */
export function calibrationPath({ root, calibration, cwd = '.' }: FolderOptions): { path: string; name: string } {
  return {
    path: resolve(cwd, calibration ?? join(root, 'content/calibration.yaml')),
    name: calibration ?? 'content/calibration.yaml',
  };
}

function parseCalibration(text: string, name: string, set?: string[]): LoadedCalibration {
  const file = readCalibration(text, name, set);
  return { ...file, warnings: [...file.warnings, ...cutAtHash(text, name)], text };
}

// A build reads the package's own years too, which are most often the folder's, and `dev` reads all at every save.
const parsedAsWritten = remembering(parseCalibration);

/** Reads the calibration, with any `--set` flags. */
export function loadCalibration(options: FolderOptions, name = calibrationPath(options).name): LoadedCalibration {
  const text = readTextFile(calibrationPath(options).path, name);
  return options.set?.length ? parseCalibration(text, name, options.set) : structuredClone(parsedAsWritten(text, name));
}

/** The same, for the report, which is about two markets. */
export function loadTwoMarkets(options: FolderOptions, name = calibrationPath(options).name): LoadedCalibration {
  const file = loadCalibration(options, name);
  const count = file.calibration.markets.length;
  if (count === 2) return file;
  throw new InputError({
    place: name,
    key: 'markets',
    cause: `The report is about two markets, and this calibration has ${count}.`,
    fix: 'Keep two: the one with the policy, then its neighbor. "solve" takes up to 20.',
  });
}

/** The flags that select this calibration in a command. They are published, so they hold no path outside the folder. */
export function calibrationFlags(options: FolderOptions): string[] {
  const { path } = calibrationPath(options);
  const inside = pathFrom(options.root, path);
  const shown = inside.startsWith('..') || isAbsolute(inside) ? basename(path) : inside;
  return [
    ...(inside === 'content/calibration.yaml' ? [] : ['--calibration', shown]),
    ...(options.set ?? []).flatMap((setting) => ['--set', setting]),
  ];
}
