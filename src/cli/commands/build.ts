import { join, relative, resolve } from 'node:path';
import { parseSiteUrl } from '../../folder/reading/about.ts';
import type { FolderOptions } from '../../folder/reading/calibration-source.ts';
import { expectReplaceable, outputFolder } from '../../integration/output-folder.ts';
import { buildWithAstro, projectAt } from '../../integration/run-astro.ts';
import { unpackEdition } from '../../publication/editions/unpack.ts';
import { atPlace } from '../../support/errors.ts';
import { isOnSameDisk, realPath } from '../../support/system/paths.ts';
import { workFolder } from '../../support/system/work-folder.ts';
import { terminalObserver } from '../build-observer.ts';
import { tell } from '../terminal.ts';

interface Options extends FolderOptions {
  out?: string;
  url?: string;
  strict?: boolean;
  timings?: boolean;
}

/** `build`: the previous output is kept until the new one is whole. */
export async function run({ root, out, url: written, calibration, set, strict, timings }: Options): Promise<void> {
  const url = written === undefined ? undefined : atPlace('--url', () => parseSiteUrl(written));
  const unpacked = unpackEdition(root);
  const [project, observer] = [projectAt(unpacked ?? root), terminalObserver()];
  const asked = { calibration, set, url, strict, observer };
  // Astro moves files from a project to its output, which it cannot do from one disk to another.
  if (project.configFile && !unpacked && (!out || isOnSameDisk(root, out))) {
    // Astro has checks of its own, whose messages would not name the flag.
    if (out) expectReplaceable(root, realPath(out), out);
    await buildWithAstro(project, asked, out && resolve(out));
  } else {
    const outDir = project.configFile && join(workFolder(project.root), 'site');
    const output = outputFolder(root, out ?? relative('.', join(root, 'dist')), outDir);
    await buildWithAstro(project, { ...asked, output }, outDir);
  }
  if (timings) tell(observer.timings());
}
