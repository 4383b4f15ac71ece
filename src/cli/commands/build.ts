import { join, relative } from 'node:path';
import { atPlace } from '../../basics/errors.ts';
import { formatCount } from '../../basics/format.ts';
import { parseSiteUrl } from '../../report-folder/about.ts';
import { buildSite, type BuildOptions } from '../../integration/build.ts';
import { stageOutput } from '../../integration/output-folder.ts';
import { expectReportFolder } from '../../report-folder/calibration-source.ts';
import { buildObserver, tellFailedClaims } from '../build-observer.ts';
import { clearProgress, tell } from '../terminal.ts';

/** `build`: the previous output stays in place until the new one is whole. */
export async function run(options: BuildOptions & { out?: string; timings?: boolean }): Promise<void> {
  const { root, url: written, out = relative('.', join(root, 'dist')) } = options;
  const url = written === undefined ? undefined : atPlace('--url', () => parseSiteUrl(written));
  expectReportFolder(root);
  const staging = stageOutput(root, out);
  const observer = buildObserver();
  const { publication, runs } = await buildSite({ ...options, url }, staging.folder, observer);
  staging.commit();

  clearProgress();
  tellFailedClaims(publication);
  if (options.timings) tell(observer.timings());
  if (!publication.home)
    tell(
      'The site has no address, so it has no sitemap and its citations are relative. Set "url" in content/report.yaml, or pass --url.',
    );
  const { edition, fingerprint } = publication.imprint;
  console.log(
    `Built ${out} from ${formatCount(runs, 'solve')}: ${edition ? `the same as edition ${edition}` : 'a working draft'}, fingerprint ${fingerprint}.`,
  );
}
