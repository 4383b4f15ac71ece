import { atPlace, BadValue } from '../../support/errors.ts';
import { parseEditionId } from '../../publication/editions/edition-id.ts';
import { LEDGER_FILE } from '../../publication/editions/ledger.ts';
import { startBuild } from '../../integration/build.ts';
import { newEdition } from '../../integration/new-edition.ts';
import { buildWithAstro } from '../../integration/run-astro.ts';
import { parseSiteUrl } from '../../folder/reading/about.ts';
import { buildObserver } from '../build-observer.ts';
import { clearProgress } from '../terminal.ts';

function parseNote(text: string): string {
  if (text.length > 500) throw new BadValue('The note is too long.', 'Keep it to 500 characters.');
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** `release`: the report folder is touched only once the edition is whole. */
export async function run(options: { root: string; url?: string; note?: string }, written: string): Promise<void> {
  const { root } = options;
  const id = atPlace('release', () => parseEditionId(written));
  const url = options.url === undefined ? undefined : atPlace('--url', () => parseSiteUrl(options.url ?? ''));
  const note = atPlace('--note', () => parseNote(options.note ?? '')) || undefined;
  const observer = buildObserver(({ publication: { metadata, home } }) => {
    clearProgress();
    console.log(`Released edition ${id}, fingerprint ${metadata.fingerprint}, to be served at ${home}`);
    console.log(`Keep public/editions/ and ${LEDGER_FILE} under version control, then build and publish the site.`);
  });
  await buildWithAstro(
    await startBuild({ root, url, release: { id, note }, strict: true }, newEdition(root, id), observer),
  );
}
