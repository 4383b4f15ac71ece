import { join, relative, resolve } from 'node:path';
import { parseSiteUrl } from '../../folder/reading/about.ts';
import type { FolderOptions } from '../../folder/reading/calibration-source.ts';
import { expectReplaceable, outputFolder } from '../../integration/output-folder.ts';
import { buildWithAstro, projectAt } from '../../integration/run-astro.ts';
import { atPlace } from '../../support/errors.ts';
import { realPath } from '../../support/system/paths.ts';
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
  const [project, observer] = [projectAt(root), terminalObserver()];
  // Astro has checks of its own, whose messages would not name the flag.
  if (project.configFile && out) expectReplaceable(root, realPath(out), out);
  const destination = project.configFile ? undefined : outputFolder(root, out ?? relative('.', join(root, 'dist')));
  await buildWithAstro(project, { calibration, set, url, strict, observer, destination }, out && resolve(out));
  if (timings) tell(observer.timings());
}
