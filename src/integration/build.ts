import { isDeepStrictEqual } from 'node:util';
import { CheckFailure, InputError, type Problem } from '../support/errors.ts';
import { once } from '../support/lazy.ts';
import { editionOf } from '../publication/editions/manifest.ts';
import { recover } from '../publication/editions/recover.ts';
import { readManifests, verifyEditions } from '../publication/editions/verify.ts';
import { explainWriteError, isOutOfRoom } from '../support/system/disk-errors.ts';
import { writerInto } from '../support/system/folder-writer.ts';
import type { FolderOptions } from '../folder/reading/calibration-source.ts';
import type { Site } from '../site/current.ts';
import type { PublishOptions } from '../publication/publication.ts';
import { downloadQueue, downloadWriter } from './download-queue.ts';
import { copyPages } from './pages.ts';
import { startPress, type Press, type Solved } from './press.ts';
import { copyStaticFiles, staticHashes } from './static-files.ts';
import { today } from './today.ts';

/** What to build. */
export interface BuildOptions extends FolderOptions, Pick<PublishOptions, 'url' | 'release' | 'strict'> {}

/** Where a site goes: an output folder, or an edition. */
export interface Destination {
  /** What messages call it. */
  name: string;
  /** An empty folder to build in. */
  folder: string;
  /** Puts the whole site in its place, and returns any warnings. `hashes` has those of some of its files. */
  commit(solved: Solved, hashes: Map<string, string>): Problem[];
  close(): void;
}

/** Told of a build's course. The two lanes run side by side. */
export interface Observer {
  step(lane: 'model' | 'pages', step: string): void;
  warn(warnings: Problem[]): void;
  built(solved: Solved): void;
}

/** All of a build but its pages, under way. */
export interface Build {
  /** What the pages are made from. It is solved while Astro bundles them. */
  site(): Promise<Site>;
  /** Takes the pages from Astro's folder, adds the rest, and puts the site in its place. */
  finish(pagesFolder: string): Promise<void>;
  /** Stops all work, and removes what is unfinished. */
  close(): Promise<void>;
}

async function begin(
  options: BuildOptions,
  destination: Destination,
  observer: Observer,
  press: Press,
): Promise<Omit<Build, 'close'>> {
  const { root, release, strict } = options;
  const { folder } = destination;
  observer.step('pages', 'Reading the sources');
  const sources = (await import('../folder/reading/sources.ts')).readSources(options);
  observer.warn(sources.warnings);
  const url = options.url ?? sources.about.url;
  if (release && !url) {
    const cause = 'An edition needs the site’s address, for its citations.';
    const fix = 'Set "url" there, or pass --url https://example.org/report/';
    throw new InputError({ place: 'content/report.yaml', key: 'url', cause, fix });
  }
  recover(root);
  const [queue, staticFiles] = [downloadQueue(folder), staticHashes(root)];
  const editions = readManifests(root).map(editionOf);
  press.run({ sources, publishing: { url, date: today(), editions, release, strict, staticFiles }, queue });

  observer.step('pages', 'Verifying the editions');
  const [write, hashes] = [writerInto(folder), new Map<string, string>()];
  verifyEditions(root, {
    sink(path, content, hash) {
      if (release) return;
      write(`editions/${path}`, content);
      hashes.set(`editions/${path}`, hash);
    },
  });

  observer.step('pages', 'Building the pages');
  const downloads = downloadWriter(queue, 'last');
  const site = once(async () => {
    const [{ siteOf }, { headStart }] = await Promise.all([import('./page-data.ts'), import('./head-start.ts')]);
    await headStart(sources, release?.id, press);
    // The pages must wait for the comparisons, and the downloads need not.
    await downloads.write(await press.reported, () => press.hasReached('compared'));
    return siteOf((await press.solved).publication);
  });
  return {
    site,
    async finish(pagesFolder) {
      const solved = await press.solved;
      const pages = copyPages(pagesFolder, release ? undefined : url ? new URL(url).pathname : '/', write);
      observer.step('pages', 'Indexing, and making the downloads');
      const { writeSearchIndex } = await import('./search-index.ts');
      await Promise.all([writeSearchIndex(pages, write), downloads.write(solved.publication), press.done]);
      copyStaticFiles(root, folder);
      if (!isDeepStrictEqual(staticHashes(root), staticFiles))
        throw new CheckFailure('public/ changed during the build, so nothing was written.\n  Run the command again.');
      observer.warn([...solved.publication.report.warnings, ...destination.commit(solved, hashes)]);
      observer.built(solved);
    },
  };
}

/** Starts solving a report in a second thread. Throws if its files cannot be read, or an edition is damaged. */
export async function startBuild(options: BuildOptions, destination: Destination, observer: Observer): Promise<Build> {
  observer.step('model', 'Starting the solver');
  const press = startPress((step) => observer.step('model', step));
  const close = async (): Promise<void> => {
    await press.stop();
    destination.close();
  };
  const fail = async (error: unknown): Promise<never> => {
    await close();
    throw isOutOfRoom(error) ? explainWriteError(error, destination.name) : error;
  };
  const { site, finish } = await begin(options, destination, observer, press).catch(fail);
  return { site: () => site().catch(fail), finish: (pagesFolder) => finish(pagesFolder).then(close, fail), close };
}
