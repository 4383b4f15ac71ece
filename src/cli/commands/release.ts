import { atPlace, BadValue } from '../../support/errors.ts';
import { parseEditionId } from '../../publication/editions/edition-id.ts';
import { newEdition } from '../../integration/new-edition.ts';
import { buildWithAstro, projectAt } from '../../integration/run-astro.ts';
import { parseSiteUrl } from '../../folder/reading/about.ts';
import { terminalObserver } from '../build-observer.ts';

function parseNote(text: string): string {
  if (text.length > 500) throw new BadValue('The note is too long.', 'Keep it to 500 characters.');
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** `release`: the report folder is touched only once the edition is whole. */
export async function run(
  options: { root: string; url?: string; note?: string; dryRun?: boolean },
  written: string,
): Promise<void> {
  const { root } = options;
  const id = atPlace('release', () => parseEditionId(written));
  const url = options.url === undefined ? undefined : atPlace('--url', () => parseSiteUrl(options.url ?? ''));
  const note = atPlace('--note', () => parseNote(options.note ?? '')) || undefined;
  const project = projectAt(root);
  // Astro moves files from its working folder in a project to its output, so both must be on one disk.
  const output = newEdition(root, id, project.configFile && root, options.dryRun);
  const asked = { url, release: { id, note }, strict: true, output, observer: terminalObserver() };
  await buildWithAstro(project, asked, output.folder);
}
