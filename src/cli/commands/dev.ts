import { InputError, messageOf, quoted } from '../../basics/errors.ts';
import { formatCount } from '../../basics/format.ts';
import type { FolderOptions } from '../../report-folder/calibration-source.ts';
import { serve } from '../../integration/dev.ts';
import { tellFailedClaims } from '../build-observer.ts';
import { clearProgress, showProgress, tell, warn } from '../terminal.ts';

/** `dev`: runs until it is interrupted. */
export async function run(options: FolderOptions & { port: string }): Promise<never> {
  if (!/^\d+$/.test(options.port) || Number(options.port) > 65535) {
    throw new InputError({
      place: '--port',
      cause: `${quoted(options.port)} is not a port.`,
      fix: 'Give a whole number up to 65535.',
    });
  }
  showProgress('Solving …');
  const address = await serve(options, Number(options.port), {
    refreshed(publication, runs) {
      warn(publication.sources.warnings);
      tellFailedClaims(publication);
      tell(`Up to date after ${formatCount(runs, 'solve')}.`);
    },
    failed: (error) => tell(messageOf(error)),
  });
  clearProgress();
  console.log(`Serving the report at ${address}`);
  return new Promise(() => {});
}
