import { InputError } from '../basics/errors.ts';
import { editionOf } from '../editions/manifest.ts';
import { readManifests, verifyEditions } from '../editions/verify.ts';
import { provideSite } from '../site-data/current.ts';
import type { Occasion } from '../site-data/publication.ts';
import type { FolderOptions } from '../report-folder/calibration-source.ts';
import type { Sources } from '../report-folder/sources.ts';
import { downloadQueue, writeDownloads } from './download-queue.ts';
import { writerInto } from './files.ts';
import { startPress, type Solved } from './press.ts';
import { copyStaticFiles } from './static-files.ts';

/** What to build. */
export interface BuildOptions extends FolderOptions, Pick<Occasion, 'url' | 'release' | 'strict'> {}

/** Told of a build's course. The two lanes run side by side. */
export interface Observer {
  step(lane: 'model' | 'pages', step: string): void;
  sources(sources: Sources): void;
}

/** Today in UTC, or the day of SOURCE_DATE_EPOCH if that is set. */
export function today(): string {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  return new Date(/^\d{1,11}$/.test(epoch) ? Number(epoch) * 1000 : Date.now()).toISOString().slice(0, 10);
}

/** Builds the whole site into an empty folder. */
export async function buildSite(options: BuildOptions, folder: string, observer: Observer): Promise<Solved> {
  const { root, release, strict } = options;
  observer.step('model', 'Starting the solver');
  const press = startPress((step) => observer.step('model', step));
  try {
    observer.step('pages', 'Reading the sources');
    const sources = (await import('../report-folder/sources.ts')).readSources(options);
    observer.sources(sources);
    const url = options.url ?? sources.about.url;
    if (release && !url) {
      const fix = 'Set "url" there, or pass --url https://example.org/report/';
      throw new InputError({
        place: 'content/report.yaml',
        key: 'url',
        cause: 'An edition needs the site’s address, for its citations.',
        fix,
      });
    }

    const queue = downloadQueue(folder);
    const editions = readManifests(root).map(editionOf);
    press.run({ sources, occasion: { url, date: today(), editions, release, strict }, queue });

    observer.step('pages', 'Verifying the editions');
    const write = writerInto(folder);
    verifyEditions(root, { sink: release ? undefined : (path, content) => write(`editions/${path}`, content) });

    observer.step('pages', 'Building the pages');
    const [{ writePages }, { writeSearchIndex }, { siteOf }] = await Promise.all([
      import('./pages.ts'),
      import('./search-index.ts'),
      import('./page-data.ts'),
    ]);
    provideSite(press.solved.then(({ publication }) => siteOf(publication)));
    const basePath = release ? undefined : url ? new URL(url).pathname : '/';
    const [solved, pages] = await Promise.all([
      press.solved,
      writePages(sources.chapters, basePath, write),
      // Loaded now, while Astro has to wait for the model anyway.
      import('../downloads/downloads.ts'),
    ]);

    observer.step('pages', 'Indexing, and making the downloads');
    await Promise.all([writeSearchIndex(pages, write), writeDownloads(solved.publication, queue, 'last'), press.done]);
    copyStaticFiles(root, folder);
    return solved;
  } finally {
    await press.stop();
  }
}
