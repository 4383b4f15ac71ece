import { join } from 'node:path';
import { atPlace, BadValue } from '../../basics/errors.ts';
import { parseEditionId } from '../../editions/edition-id.ts';
import { expectUnreleased, freeze } from '../../editions/freeze.ts';
import { LEDGER_FILE } from '../../editions/ledger.ts';
import { editionOf } from '../../editions/manifest.ts';
import { parseSiteUrl } from '../../report-folder/about.ts';
import { buildSite } from '../../integration/build.ts';
import { writerInto } from '../../integration/files.ts';
import { temporaryFolder } from '../../integration/scratch.ts';
import { buildObserver } from '../build-observer.ts';
import { clearProgress } from '../terminal.ts';

function parseNote(text: string): string {
  if (text.length > 500) throw new BadValue('The note is too long.', 'Keep it to 500 characters.');
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** `release`: builds outside the report folder, which is touched only once the edition is whole. */
export async function run(options: { root: string; url?: string; note?: string }, written: string): Promise<void> {
  const { root } = options;
  const id = atPlace('release', () => parseEditionId(written));
  const url = options.url === undefined ? undefined : atPlace('--url', () => parseSiteUrl(options.url ?? ''));
  const note = atPlace('--note', () => parseNote(options.note ?? '')) || undefined;
  expectUnreleased(root, id);

  const site = join(temporaryFolder(), 'edition');
  const { publication, glpkVersion } = await buildSite(
    { root, url, release: { id, note }, strict: true },
    site,
    buildObserver(),
  );
  const write = writerInto(site);
  for (const [path, text] of Object.entries(publication.sources.files)) write(path, text);
  const edition = editionOf(publication.editions[publication.editions.length - 1]);
  freeze(root, site, edition, glpkVersion);

  clearProgress();
  console.log(`Released edition ${id}, fingerprint ${edition.fingerprint}, to be served at ${publication.home}`);
  console.log(`Keep public/editions/ and ${LEDGER_FILE} under version control, then build and publish the site.`);
}
