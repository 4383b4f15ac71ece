import { InputError, quoted } from '../../support/errors.ts';
import { startPreview } from '../../integration/dev.ts';
import { refreshNotes } from '../../integration/messages.ts';
import { serveWithAstro } from '../../integration/run-astro.ts';
import type { FolderOptions } from '../../folder/reading/calibration-source.ts';
import { tell } from '../terminal.ts';

/** `dev`: runs until it is interrupted. */
export async function run(options: FolderOptions & { port: string }): Promise<never> {
  if (!/^\d+$/.test(options.port) || Number(options.port) > 65535) {
    throw new InputError({
      place: '--port',
      cause: `${quoted(options.port)} is not a port.`,
      fix: 'Give a whole number up to 65535.',
    });
  }
  const preview = await startPreview(options, {
    refreshed: (...news) => refreshNotes(...news).forEach((note) => tell(note)),
    failed: tell,
  });
  console.log(`Serving the report at ${await serveWithAstro(preview, Number(options.port))}`);
  return new Promise(() => {});
}
