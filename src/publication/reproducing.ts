// How a reader with an empty folder comes to run the commands that the site prints.
import { readFileSync } from 'node:fs';
import type { ReportMetadata } from './citations/metadata.ts';
import { PACKAGE_FILE } from './generator-package.ts';
import type { Publication } from './publication.ts';

/** The archive of a site's inputs. */
export const INPUTS_FILE = 'inputs.tgz';

/**
 * The reader's package.json. locked-dependencies.json is its lockfile: ours, less what only the tests need. npm leaves
 * package-lock.json out of a package, so a test keeps that copy up to date.
 */
export const READERS_PROJECT = {
  private: true,
  type: 'module',
  dependencies: { 'capacity-report': `file:../${PACKAGE_FILE}` },
};

/** The folder that it unpacks to. Each version of a report has its own, so nothing is unpacked over another. */
export function inputsFolder({ fingerprint }: ReportMetadata): string {
  return `inputs-${fingerprint}`;
}

/** What to run, in a folder with the two files, before any printed command. */
export function setupCommands(metadata: ReportMetadata): string[] {
  return [`tar -xzf ${INPUTS_FILE}`, `cd ${inputsFolder(metadata)}`, 'npm ci'];
}

/** All that `solve` and `explain` read, each file where this site's flags have them look for it. */
export function inputFiles({
  published: { inputs, results },
  flags,
}: Publication): Record<string, string | Uint8Array> {
  const flag = (name: string): string | undefined =>
    flags.includes(name) ? flags[flags.indexOf(name) + 1] : undefined;
  const settings = Object.entries(inputs).filter(([path]) =>
    /^content\/((calibration|study|proposals|years\/.*)\.yaml|zone-homes\.csv)$/.test(path),
  );
  const root = flag('--root');
  const files = [...settings, ...Object.entries(results)].map(([path, content]) => [
    root ? `${root}/${path}` : path,
    content,
  ]);
  return {
    'package.json': `${JSON.stringify(READERS_PROJECT, null, 2)}\n`,
    'package-lock.json': readFileSync(new URL('locked-dependencies.json', import.meta.url)),
    ...Object.fromEntries(files),
    [flag('--calibration') ?? `${root ? `${root}/` : ''}content/calibration.yaml`]: inputs['content/calibration.yaml'],
  };
}
