import { isDeepStrictEqual } from 'node:util';
import { reportDocx } from '../downloads/docx/document.ts';
import { withPngs } from '../downloads/images.ts';
import { reportPdf } from '../downloads/pdf/documents.ts';
import { readSources, type Sources } from '../folder/reading/sources.ts';
import { editionOf } from '../publication/editions/manifest.ts';
import { recover } from '../publication/editions/recover.ts';
import { readManifests, verifyEditions } from '../publication/editions/verify.ts';
import { readPrintedTexts } from '../publication/printed-text.ts';
import { siteOf } from '../site/site.ts';
import { CheckFailure, InputError } from '../support/errors.ts';
import { explainWriteError, isOutOfRoom } from '../support/system/disk-errors.ts';
import { lockFolder } from '../support/system/exclusive.ts';
import { writerInto, type Writer } from '../support/system/folder-writer.ts';
import type { PageSource } from './astro-settings.ts';
import { expectFreeAddresses } from './buildable.ts';
import type * as DownloadsJob from './jobs/downloads.ts';
import type * as SolveJob from './jobs/solve.ts';
import { buildNotes } from './messages.ts';
import type { Observer } from './observer.ts';
import type { BuildOptions } from './options.ts';
import { outputFolderInPlace } from './output-folder.ts';
import { bringPages, finishPages } from './pages.ts';
import { assetsIn, expectReleasable, reviewText, unpublishedSources } from './review.ts';
import { writeSearchIndex } from './search-index.ts';
import { copyStaticFiles, staticHashes } from './static-files.ts';
import { today } from './today.ts';
import { startWorker } from './worker.ts';

/**
 * A build, which pauses at each `yield` while Astro takes its turn. The first hands over what the pages are made from,
 * and the one during which Astro renders them is answered with their folder.
 */
export type BuildSteps = AsyncGenerator<PageSource | undefined, undefined, string>;

/** The site's address, and for an edition the path that it will be served at. */
function addressOf(
  { about }: Sources,
  { url = about.url, release }: BuildOptions,
): { url?: string; editionBase?: string } {
  if (!release) return { url };
  if (url) return { url, editionBase: `${new URL(url).pathname}editions/${release.id}/` };
  const cause = 'An edition needs the site’s address, for its citations.';
  const fix = 'Set "url" there, or pass --url https://example.org/report/';
  throw new InputError({ place: 'content/report.yaml', key: 'url', cause, fix });
}

/** Checks the editions as it copies them, so that the site gets the very bytes that were checked. Returns their hashes. */
function copyEditions(root: string, write: Writer): Map<string, string> {
  const hashes = new Map<string, string>();
  verifyEditions(root, {
    sink(path, content, hash) {
      write(`editions/${path}`, content);
      hashes.set(`editions/${path}`, hash);
    },
  });
  return hashes;
}

/** Builds a site or an edition: read, solve, render, print, put in place. */
export async function* build(options: BuildOptions, observer: Observer): BuildSteps {
  const { root, release, strict, project, out } = options;
  // Two builds of one project would share Astro's working files.
  const unlock = project && lockFolder(options.astroRoot);
  const solver = startWorker<typeof SolveJob>('solve');
  let printer: ReturnType<typeof startWorker<typeof DownloadsJob>> | undefined;
  let { destination } = options;
  try {
    observer.step('Reading the sources');
    recover(root);
    destination ??= outputFolderInPlace(root, out.path, out.name);
    const sources = readSources(options);
    observer.warn(sources.warnings);
    const { url, editionBase } = addressOf(sources, options);
    const bases = [...(editionBase ? [editionBase] : []), options.base];
    sources.chapters = sources.chapters.map((chapter) => ({ ...chapter, bases }));
    const [editions, staticFiles] = [readManifests(root).map(editionOf), staticHashes(root)];

    observer.step('Solving the model, and bundling the pages');
    const solving = solver.run({ sources, publishing: { url, date: today(), editions, release, strict, staticFiles } });
    const site = solving.then(siteOf);
    site.catch(() => {});
    const loaded = new Set<string>();
    yield { chapters: async () => sources.chapters, site: () => site, loaded, base: editionBase };
    // Astro is about to empty its output folder.
    destination.begin?.();
    yield;
    // The pages are bundled, and wait for the results.
    printer = startWorker<typeof DownloadsJob>('downloads');
    const { folder } = destination;
    const write = writerInto(folder);
    const hashes = copyEditions(root, release ? () => {} : write);
    const solved = await solving;
    const { publication } = solved;
    const { texts, addresses } = await site;
    expectFreeAddresses(sources, addresses);

    observer.step('Rendering the pages, and making the downloads');
    const downloading = printer.run(publication);
    const pagesFolder = yield;
    bringPages(pagesFolder, folder);
    const printed = await readPrintedTexts(sources, texts, assetsIn(folder));
    const pages = finishPages(folder, publication, { ...options, bases });

    observer.step('Printing the report');
    await writeSearchIndex(pages, write);
    const whole = { ...publication, printed: printed.chapters };
    write('report.pdf', reportPdf(whole));
    const downloads = await downloading;
    for (const [path, content] of downloads) write(path, content);
    write('report.docx', reportDocx(withPngs(whole, downloads)));

    observer.step('Putting the site in place');
    copyStaticFiles(root, folder);
    if (!isDeepStrictEqual(staticHashes(root), staticFiles))
      throw new CheckFailure('public/ changed during the build, so nothing was written.\n  Run the command again.');
    // The project's other integrations now have the whole site to work on.
    yield;
    const { warnings, releaseBlockers } = reviewText(publication.report, { root, folder, texts, printed });
    releaseBlockers.push(...unpublishedSources(publication, loaded));
    if (strict) expectReleasable(releaseBlockers);
    observer.warn([...releaseBlockers, ...warnings]);
    observer.warn(destination.commit(solved, hashes, observer));
    for (const note of buildNotes(publication)) observer.note(note);
    observer.result(destination.summary(solved));
  } catch (error) {
    throw isOutOfRoom(error) ? explainWriteError(error, destination?.name ?? out.name) : error;
  } finally {
    await Promise.all([solver.stop(), printer?.stop()]);
    destination?.close();
    unlock?.();
  }
}
