// What `print` has Astro do in place of a build: render a filing and the chapters that it attaches.
import { filingDocx } from '../downloads/docx/filing.ts';
import { filingPdf } from '../downloads/pdf/filing.ts';
import { printedFilingOf } from '../downloads/print/printed-filing.ts';
import { describeFailures } from '../folder/checking/claim-failures.ts';
import { checkFiling } from '../folder/checking/filing-text.ts';
import { pagesOf } from '../folder/checking/zone-pages.ts';
import { besideFiling, readFiling } from '../folder/reading/filing.ts';
import { readSources } from '../folder/reading/sources.ts';
import { type Chapter } from '../prose/chapter.ts';
import { computationOf } from '../publication/computation.ts';
import { verifyEditions } from '../publication/editions/verify.ts';
import type { AssetReader } from '../publication/page-styles.ts';
import { placedExhibits } from '../publication/placed-exhibit.ts';
import { readPrintedTexts } from '../publication/printed-text.ts';
import { metadataOf, publish } from '../publication/publication.ts';
import { chaptersWithCode, withRenderedFingerprint } from '../publication/rendered-fingerprint.ts';
import { createSolvers } from '../publication/solvers.ts';
import { textSiteOf, type TextSite } from '../site/site.ts';
import { CheckFailure, InputError } from '../support/errors.ts';
import { formatCount } from '../support/format.ts';
import { loadGlpk } from '../support/system/glpk.ts';
import { TEXT_PAGE } from './astro-settings.ts';
import type { Observer } from './observer.ts';
import type { BuildOptions, FilingOrder } from './options.ts';
import { prerendererTaken } from './prerenderer.ts';
import { assetsIn, expectReleasable, reviewText } from './review.ts';
import { staticHashes } from './static-files.ts';
import type { BuildSteps } from './steps.ts';
import { today } from './today.ts';

function whyDraft(latest?: string): string {
  return latest
    ? `The report has changed since edition ${latest}, so the filing is a draft.\n  To see how, run: capacity-report diff ${latest}. Then undo that, or release again.`
    : 'The report has no edition, so the filing is a draft.\n  Release one with: capacity-report release ID';
}

/** Solves the report, to learn whether it is still its latest edition, and checks the filing against it. */
export async function startFiling(options: BuildOptions, order: FilingOrder, observer: Observer): Promise<BuildSteps> {
  const { root, strict } = options;
  const filing = readFiling(root, order.file);
  const sources = readSources(options);
  const latest = verifyEditions(root).slice(-1);

  observer.step('Solving the model');
  const computation = await computationOf(sources, createSolvers(await loadGlpk()));
  const { exhibits, tests } = computation;
  const url = options.url ?? sources.about.url ?? latest.at(0)?.url;
  const publishing = { url, date: today(), editions: [], staticFiles: staticHashes(root) };
  const publication = publish(sources, publishing, computation);
  const { report } = publication;
  const checked = await checkFiling(filing, sources, report, exhibits.results, tests);

  /** Refuses under --strict, and otherwise warns. */
  function object(objection: string): void {
    if (strict) throw new CheckFailure(`${objection}\n\nNothing was written.`);
    observer.note(`Warning: ${objection}`);
  }
  const failed = checked.text.claims.filter(({ holds }) => !holds);
  if (failed.length > 0) object(`${formatCount(failed.length, 'claim')} failed.\n${describeFailures(failed)}`);

  const toRender = checked.text.chapters;
  const withLeads = { ...checked.text, chapters: [...toRender, ...checked.leads] };
  const own = { ...textSiteOf(checked.sources, withLeads, exhibits), isTextOnly: true, toRender };
  let site: TextSite = own;
  // What the report's code says is a part of its fingerprint, so those chapters are rendered first, as the report's.
  const withCode = chaptersWithCode(sources);
  let fingerprint = withCode.length > 0 ? undefined : publication.metadata.fingerprint;
  async function prerenderCodeChapters(read: AssetReader): Promise<void> {
    const whole = { ...textSiteOf(sources, report, exhibits), isTextOnly: true };
    const pages = withCode.flatMap((chapter) => pagesOf(chapter, sources));
    // The one page stands in for each of the site's in turn.
    const readAny: AssetReader = (address) => {
      site = { ...whole, toRender: pages.filter(({ path }) => `/${path}` === address) };
      return read(address.endsWith('/') ? `/${TEXT_PAGE}/` : address);
    };
    ({ fingerprint } = (await withRenderedFingerprint(publication, publishing, whole.texts, readAny)).metadata);
    site = own;
  }

  observer.step('Rendering the filing');
  const isNeeded = (chapter: Chapter): boolean =>
    withCode.includes(chapter) || chapter.leadEnd !== undefined || toRender.some(({ file }) => file === chapter.file);
  const modules = [checked.sources.chapters[0], ...sources.chapters.filter(isNeeded)];
  return {
    pages: { chapters: async () => modules, site: async () => site, hasOnePage: true },
    prerenderCodeChapters: fingerprint ? undefined : prerenderCodeChapters,
    async afterRendering(folder) {
      if (!fingerprint) throw new InputError(prerendererTaken(sources));
      const { texts, context } = own;
      const metadata = metadataOf(sources, publishing, fingerprint, latest);
      const printed = await readPrintedTexts(checked.sources, texts, assetsIn(folder, TEXT_PAGE));
      const whole = printedFilingOf(checked, printed.chapters, { metadata, exhibits: placedExhibits(report) }, context);
      const files = { pdf: filingPdf(whole, besideFiling(order.file, 'pdf'), printed), docx: filingDocx(whole) };
      const { warnings, releaseBlockers } = reviewText(
        { ...report, ...checked.text },
        { root, folder, texts, printed },
      );
      if (strict) expectReleasable(releaseBlockers);
      observer.warn([...releaseBlockers, ...warnings]);
      if (!metadata.edition) object(whyDraft(latest.at(0)?.id));
      order.printed({ ...files, edition: whole.draftMark ? undefined : metadata.edition });
      // The command ends here. Astro must not go on to tell the other integrations that a site is done.
      await new Promise(() => {});
    },
  };
}
