import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeCalibration } from '../economics/calibration/write.ts';
import { ready, type Deferred } from '../exhibits/deferred.ts';
import { editionName } from '../publication/citations/metadata.ts';
import { provenanceOf } from '../publication/citations/provenance.ts';
import { PACKAGE_FILE, packageTarball } from '../publication/generator-package.ts';
import { placedExhibits, type PlacedExhibit } from '../publication/placed-exhibit.ts';
import type { Publication } from '../publication/publication.ts';
import { inputFiles, inputsFolder } from '../publication/reproducing.ts';
import { exhibitFiles, provenanceFile, yearFile, type ExhibitFile, type SITE_FILES } from '../report/addresses.ts';
import { GENERATOR, PACKAGE_ROOT } from '../support/system/package.ts';
import { tarball } from '../support/system/tarball.ts';
import { cardOf, exhibitCard } from './cards.ts';
import { csvOf } from './csv.ts';
import { reportDocx } from './docx/document.ts';
import { feedOf } from './feed.ts';
import { pngOf, svgFileOf } from './images.ts';
import { jsonOf } from './json.ts';
import { noticesOf } from './notices.ts';
import { exhibitPdf, reportPdf } from './pdf/documents.ts';
import { workpapersOf } from './workpapers/workpapers.ts';
import { xlsxOf } from './xlsx.ts';

/** Makes one file. */
export type Maker = () => string | Uint8Array | Promise<Uint8Array>;

function siteFiles(publication: Publication): Record<Exclude<(typeof SITE_FILES)[number], 'model.json'>, Maker> {
  const { sources, report, metadata } = publication;
  const { calibration, about } = sources;
  return {
    'report.pdf': () => reportPdf(publication),
    'report.docx': () => reportDocx(publication),
    'workpapers.xlsx': () => workpapersOf(publication),
    'results.xlsx': () => xlsxOf(placedExhibits(report), metadata),
    'results.json': () =>
      JSON.stringify({ generator: GENERATOR.name, fingerprint: metadata.fingerprint, ...publication.snapshot }),
    'content/calibration.yaml': () => writeCalibration(calibration),
    'content/study.yaml': () => publication.published.inputs['content/study.yaml'],
    'editions/index.json': () =>
      JSON.stringify(publication.editions.map(({ id, date, note, fingerprint }) => ({ id, date, note, fingerprint }))),
    'editions/feed.xml': () => feedOf(publication),
    'license.txt': () => readFileSync(join(PACKAGE_ROOT, 'LICENSE')),
    'third-party-notices.txt': () => noticesOf(publication.bundled),
    'capacity-report.tgz': packageTarball,
    'inputs.tgz': () => tarball(inputsFolder(metadata), inputFiles(publication)),
    'cards/report.png': () => cardOf(editionName(metadata), about.title, about.publisher),
  };
}

function exhibitFile(
  exhibit: PlacedExhibit,
  file: Exclude<ExhibitFile, 'provenance'>,
  publication: Publication,
): ReturnType<Maker> {
  const { metadata, sources } = publication;
  if (file === 'card') return exhibitCard(exhibit, editionName(metadata), sources.about.title);
  if (file === 'csv') return csvOf(exhibit, metadata);
  if (file === 'json') return jsonOf(exhibit, metadata);
  if (file === 'pdf') return exhibitPdf(exhibit, publication);
  if (exhibit.kind === 'figure') return (file === 'svg' ? svgFileOf : pngOf)(exhibit, metadata);
  return xlsxOf([exhibit], metadata);
}

/** The files that a page fetches as it is read. They carry no fingerprint, so under `dev` they need not wait for the whole report. */
export function pagePartsOf({
  sources,
  flags,
  exhibits,
}: Pick<Publication, 'sources' | 'flags'> & { exhibits: Deferred<PlacedExhibit>[] }): Map<string, Maker> {
  const { calibration, study, years, pictures } = sources;
  const files = new Map<string, Maker>([['model.json', () => JSON.stringify({ calibration, study, years, flags })]]);
  for (const { file, path, bytes } of pictures) if (!file.startsWith('public/')) files.set(path, () => bytes);
  for (const { id, compute } of exhibits) {
    files.set(provenanceFile(id), () => {
      const exhibit = compute();
      return JSON.stringify(
        exhibit.kind === 'table' ? provenanceOf(exhibit, exhibit.name, calibration, flags, years) : {},
      );
    });
  }
  return files;
}

/** Every file of the site that is not a page or an asset, by its address. A build makes all; `dev`, those asked for. */
export function downloadsOf(publication: Publication): Map<string, Maker> {
  const exhibits = placedExhibits(publication.report);
  const tables = exhibits.filter(({ kind }) => kind === 'table').map(ready);
  const files = new Map([
    ...Object.entries(siteFiles(publication)),
    ...pagePartsOf({ ...publication, exhibits: tables }),
  ]);
  // GitHub Pages would otherwise run Jekyll, which rewrites some files and drops others.
  files.set('.nojekyll', () => '');
  for (const path of publication.sources.years.map(yearFile)) files.set(path, () => publication.published.inputs[path]);
  for (const exhibit of exhibits)
    for (const [path, file] of exhibitFiles(exhibit))
      if (file !== 'provenance') files.set(path, () => exhibitFile(exhibit, file, publication));
  return files;
}

/**
 * Makes one thread's share of the downloads. The main thread draws the figures' PNGs, since its Word file shows them,
 * and packs the generator, since it has already read most of the package's content.
 */
export async function makeDownloads(
  publication: Publication,
  thread: 'main' | 'worker',
): Promise<Map<string, string | Uint8Array>> {
  const made = new Map<string, string | Uint8Array>();
  for (const [path, make] of downloadsOf(publication)) {
    const maker = path === PACKAGE_FILE || /^figures\/[^/]+\.png$/.test(path) ? 'main' : 'worker';
    if (maker === thread && !isPrintedReport(path)) made.set(path, await make());
  }
  return made;
}

/** Whether a download is the whole report, as a PDF or for Word. */
export function isPrintedReport(path: string): boolean {
  return path === 'report.pdf' || path === 'report.docx';
}
