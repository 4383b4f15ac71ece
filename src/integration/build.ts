import { isDeepStrictEqual } from 'node:util';
import { reportDocx } from '../downloads/docx/document.ts';
import { makeDownloads } from '../downloads/downloads.ts';
import { withPngs } from '../downloads/images.ts';
import { reportPdf } from '../downloads/pdf/documents.ts';
import { readSources, type Sources } from '../folder/reading/sources.ts';
import { editionOf } from '../publication/editions/manifest.ts';
import { recover } from '../publication/editions/recover.ts';
import { readManifests, verifyEditions } from '../publication/editions/verify.ts';
import { packageTarball } from '../publication/generator-package.ts';
import type { AssetReader } from '../publication/page-styles.ts';
import { readPrintedTexts, withPrinted } from '../publication/printed-text.ts';
import { chaptersWithCode, withRenderedFingerprint } from '../publication/rendered-fingerprint.ts';
import { siteOf } from '../site/site.ts';
import { CheckFailure, InputError } from '../support/errors.ts';
import { writerInto, type Writer } from '../support/system/folder-writer.ts';
import { expectFreeAddresses } from './buildable.ts';
import type * as DownloadsJob from './jobs/downloads.ts';
import type * as SolveJob from './jobs/solve.ts';
import { buildNotes } from './messages.ts';
import type { Observer } from './observer.ts';
import type { BuildOptions } from './options.ts';
import { outputFolderInPlace } from './output-folder.ts';
import { bringPages, finishPages } from './pages.ts';
import { prerendererTaken } from './prerenderer.ts';
import { assetsIn, expectReleasable, reviewText, unpublishedSources, type Rendering } from './review.ts';
import { writeSearchIndex } from './search-index.ts';
import { copyStaticFiles, staticHashes } from './static-files.ts';
import type { BuildSteps, Defer } from './steps.ts';
import { today } from './today.ts';
import { startWorker } from './worker.ts';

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

/** Checks the editions as it copies them, so that the site gets the very bytes that were checked. Notes their hashes. */
function copyEditions(root: string, write: Writer, hashes: Map<string, string>): void {
  verifyEditions(root, {
    sink(path, content, hash) {
      write(`editions/${path}`, content);
      hashes.set(`editions/${path}`, hash);
    },
  });
}

/** Starts to build a site or an edition: read, solve, render, print, put in place. */
export function startBuild(options: BuildOptions, observer: Observer, defer: Defer): BuildSteps {
  const { root, release, strict, out } = options;
  const solver = startWorker<typeof SolveJob>('solve');
  defer(solver.stop);

  observer.step('Reading the sources');
  recover(root);
  const output = options.output ?? outputFolderInPlace(root, out.path, out.name);
  defer(output.close);
  const sources = readSources(options);
  observer.warn(sources.warnings);
  const { url, editionBase } = addressOf(sources, options);
  const bases = [...(editionBase ? [editionBase] : []), options.base];
  sources.chapters = sources.chapters.map((chapter) => ({ ...chapter, bases }));
  const editions = readManifests(root).map(editionOf);
  const staticFiles = staticHashes(root);

  observer.step('Solving the model, and bundling the pages');
  const publishing = { url, date: today(), editions, release, strict, staticFiles };
  const solving = solver.run({ sources, publishing });
  let site = solving.then(siteOf);
  site.catch(() => {});
  const { folder } = output;
  const write = writerInto(folder);
  const loaded = new Set<string>();
  const served = new Set<string>();
  const hashes = new Map<string, string>();
  // What a step leaves for those after it.
  let solved: SolveJob.Solved;
  let printer: ReturnType<typeof startWorker<typeof DownloadsJob>>;
  let downloading: ReturnType<typeof DownloadsJob.default>;
  let rendering: Rendering;

  const hasCodeChapters = chaptersWithCode(sources).length > 0;
  async function prerenderCodeChapters(read: AssetReader): Promise<void> {
    const { texts } = await site;
    solved = { ...solved, publication: await withRenderedFingerprint(solved.publication, publishing, texts, read) };
    site = Promise.resolve({ ...siteOf(solved), texts });
    downloading = printer.run({ ...solved.publication, bundled: [...served] });
  }

  return {
    pages: { chapters: async () => sources.chapters, site: () => site, loaded, served, base: editionBase },

    beforeBundling: output.begin,

    async beforeRendering() {
      printer = startWorker<typeof DownloadsJob>('downloads');
      defer(printer.stop);
      copyEditions(root, release ? () => {} : write, hashes);
      // This needs no results, so it is packed while the model is being solved.
      await packageTarball();
      solved = await solving;
      expectFreeAddresses(sources, (await site).addresses);
      observer.step('Rendering the pages, and making the downloads');
      if (!hasCodeChapters) downloading = printer.run({ ...solved.publication, bundled: [...served] });
    },

    prerenderCodeChapters: hasCodeChapters ? prerenderCodeChapters : undefined,

    async afterRendering(pagesFolder) {
      if (!downloading) throw new InputError(prerendererTaken(sources));
      const { publication } = solved;
      const { texts } = await site;
      bringPages(pagesFolder, folder);
      const printed = await readPrintedTexts(sources, texts, assetsIn(folder));
      rendering = { root, folder, texts, printed };
      const pages = finishPages(folder, publication, { ...options, bases });

      observer.step('Printing the report');
      printed.warnings.push(...(await writeSearchIndex(pages, write)));
      const whole = withPrinted(publication, printed);
      write('report.pdf', reportPdf(whole, printed));
      const made = await makeDownloads(publication, 'main');
      write('report.docx', reportDocx(withPngs(whole, made)));
      for (const [path, content] of [...made, ...(await downloading)]) write(path, content);

      observer.step('Putting the site in place');
      copyStaticFiles(root, folder);
      if (!isDeepStrictEqual(staticHashes(root), staticFiles))
        throw new CheckFailure('public/ changed during the build, so nothing was written.\n  Run the command again.');
    },

    finish() {
      const { publication } = solved;
      const { warnings, releaseBlockers } = reviewText(publication.report, rendering);
      releaseBlockers.push(...unpublishedSources(publication, loaded));
      if (strict) expectReleasable(releaseBlockers);
      observer.warn([...releaseBlockers, ...warnings]);
      observer.warn(output.commit(solved, hashes, observer));
      for (const note of buildNotes(publication)) observer.note(note);
      observer.result(output.summary(solved));
    },
  };
}
