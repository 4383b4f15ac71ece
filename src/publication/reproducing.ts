// How a reader with an empty folder comes to run the commands that the site prints.
import type { ReportMetadata } from './citations/metadata.ts';
import { PACKAGE_FILE } from '../support/system/own-package.ts';
import type { Publication } from './publication.ts';

/** The archive of a site's inputs. */
export const INPUTS_FILE = 'inputs.tgz';

/** The folder that it unpacks to. Each version of a report has its own, so nothing is unpacked over another. */
export function inputsFolder({ fingerprint }: ReportMetadata): string {
  return `inputs-${fingerprint}`;
}

/** What to run, in a folder with the two files, before any printed command. */
export function setupCommands(metadata: ReportMetadata): string[] {
  return [`tar -xzf ${INPUTS_FILE}`, `cd ${inputsFolder(metadata)}`, `npm install ../${PACKAGE_FILE}`];
}

/** All that `solve` and `explain` read, each file where this site's flags have them look for it. */
export function inputFiles({ sources, flags, code }: Publication): Record<string, string | Uint8Array> {
  const flag = (name: string): string | undefined =>
    flags.includes(name) ? flags[flags.indexOf(name) + 1] : undefined;
  const settings = Object.entries(sources.files).filter(([path]) =>
    /^content\/(calibration|study|years\/.*)\.yaml$/.test(path),
  );
  const root = flag('--root');
  const files = [...settings, ...Object.entries(code)].map(([path, content]) => [
    root ? `${root}/${path}` : path,
    content,
  ]);
  return {
    // Without one, npm would install into some folder above.
    'package.json': '{ "private": true, "type": "module" }\n',
    ...Object.fromEntries(files),
    [flag('--calibration') ?? `${root ? `${root}/` : ''}content/calibration.yaml`]:
      sources.files['content/calibration.yaml'],
  };
}
