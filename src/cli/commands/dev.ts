import { InputError, quoted } from '../../support/errors.ts';
import { projectAt, serveWithAstro } from '../../integration/run-astro.ts';
import type { FolderOptions } from '../../folder/reading/calibration-source.ts';
import { terminalObserver } from '../build-observer.ts';
import { tell } from '../terminal.ts';

/** `dev`: runs until it is interrupted. */
export async function run(options: FolderOptions & { port?: string }): Promise<never> {
  if (options.port !== undefined && (!/^\d+$/.test(options.port) || Number(options.port) > 65535)) {
    throw new InputError({
      place: '--port',
      cause: `${quoted(options.port)} is not a port.`,
      fix: 'Give a whole number up to 65535.',
    });
  }
  const { root, calibration, set, port } = options;
  const observer = { ...terminalObserver(), result: tell };
  const address = await serveWithAstro(
    projectAt(root),
    { calibration, set, observer },
    port === undefined ? undefined : Number(port),
  );
  console.log(`Serving the report at ${address}`);
  return new Promise(() => {});
}
