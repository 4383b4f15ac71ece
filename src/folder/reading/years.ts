import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Year } from '../../economics/study/years.ts';
import { attempt, InputError, type Problem } from '../../support/errors.ts';
import { loadTwoMarkets } from './calibration-source.ts';

/** The years of a report folder, the earliest first, with the text of their files and their warnings. */
export interface LoadedYears {
  years: Year[];
  files: Record<string, string>;
  warnings: Problem[];
}

function yearId(name: string): string {
  const [, first, second] = /^(\d{4})-(\d\d)\.yaml$/.exec(name) ?? [];
  if (first && (Number(first) + 1) % 100 === Number(second)) return `${first}-${second}`;
  throw new InputError({
    place: `content/years/${name}`,
    cause: 'This is not the name of a delivery year.',
    fix: 'Name the file for its two years, as in 2027-28.yaml, or move it out of this folder.',
  });
}

/** Reads content/years/, which may be missing. Throws `InputError` with the problems of all its files. */
export function loadYears(root: string): LoadedYears {
  const folder = join(root, 'content/years');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.ya?ml$/i.test(name)) : [];
  const loaded: LoadedYears = { years: [], files: {}, warnings: [] };
  const problems: Problem[] = [];
  for (const name of names.sort()) {
    const file = `content/years/${name}`;
    attempt(problems, { place: file }, () => {
      const id = yearId(name);
      const { calibration, warnings, text } = loadTwoMarkets({ root, calibration: join(root, file) }, file);
      loaded.years.push({ id, calibration });
      loaded.files[`content/years/${id}.yaml`] = text;
      // In a year a stale `auction` block is more than a warning, and `checkInputs` reports it.
      loaded.warnings.push(...warnings.filter(({ key }) => key !== 'auction'));
    });
  }
  if (problems.length > 0) throw new InputError(problems);
  return loaded;
}
