import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editionName } from '../publication/citations/metadata.ts';
import { placedExhibits } from '../publication/placed-exhibit.ts';
import { provenanceOf } from '../publication/citations/provenance.ts';
import type { Publication } from '../publication/publication.ts';
import { STANDING_PAGES } from '../publication/standing-pages.ts';
import { GENERATOR, PACKAGE_ROOT } from '../support/system/package.ts';
import { writeCalibration } from '../economics/calibration/write.ts';
import { PACKAGE_FILE, packageTarball } from '../support/system/own-package.ts';
import { tarball } from '../support/system/tarball.ts';
import { inputFiles, INPUTS_FILE, inputsFolder } from '../publication/reproducing.ts';
import { csvOf } from './csv.ts';
import { cardOf, exhibitCard } from './cards.ts';
import { pngOf, svgFileOf } from './images.ts';
import { jsonOf } from './json.ts';
import { sitemapOf } from './sitemap.ts';
import { xlsxOf } from './xlsx.ts';

// Only one thread of a build makes PDFs, so the other need not load Typst.
const pdf = (): Promise<typeof import('./pdf/documents.ts')> => import('./pdf/documents.ts');

/** Makes one file. */
export type Maker = () => string | Uint8Array | Promise<Uint8Array>;

/** Every file of the site that is not a page or an asset, by its address. A build makes all; `dev`, those asked for. */
export function downloadsOf(publication: Publication): Map<string, Maker> {
  const { sources, report, metadata, flags, home } = publication;
  const { calibration, study, years, about, chapters } = sources;
  const exhibits = placedExhibits(report);
  const files = new Map<string, Maker>([
    ['report.pdf', async () => (await pdf()).reportPdf(publication)],
    ['report.docx', async () => (await import('./docx/document.ts')).reportDocx(publication)],
    ['workpapers.xlsx', async () => (await import('./workpapers/workpapers.ts')).workpapersOf(publication)],
    ['results.xlsx', () => xlsxOf(exhibits, metadata)],
    [
      'results.json',
      () => JSON.stringify({ generator: GENERATOR.name, fingerprint: metadata.fingerprint, ...publication.snapshot }),
    ],
    ['model.json', () => JSON.stringify({ calibration, study, years, flags })],
    ['content/calibration.yaml', () => writeCalibration(calibration)],
    ['content/study.yaml', () => sources.files['content/study.yaml']],
    [
      'editions/index.json',
      () =>
        JSON.stringify(
          publication.editions.map(({ id, date, note, fingerprint }) => ({ id, date, note, fingerprint })),
        ),
    ],
    ['license.txt', () => readFileSync(join(PACKAGE_ROOT, 'LICENSE'))],
    [PACKAGE_FILE, packageTarball],
    [INPUTS_FILE, () => tarball(inputsFolder(metadata), inputFiles(publication))],
    // GitHub Pages would otherwise run Jekyll, which rewrites some files and drops others.
    ['.nojekyll', () => ''],
    ['cards/report.png', () => cardOf(editionName(metadata), about.title, about.publisher)],
  ]);
  for (const { id } of years) files.set(`content/years/${id}.yaml`, () => sources.files[`content/years/${id}.yaml`]);
  for (const { file, path, bytes } of sources.pictures) if (!file.startsWith('public/')) files.set(path, () => bytes);
  if (home) {
    const paths = [...chapters, ...STANDING_PAGES]
      .map(({ path }) => path)
      .concat(exhibits.map(({ path }) => `${path}/`));
    files.set('sitemap.xml', () => sitemapOf(home, paths));
  }
  for (const exhibit of exhibits) {
    const { id, path, name } = exhibit;
    files.set(`${path}.csv`, () => csvOf(exhibit, metadata));
    files.set(`${path}.json`, () => jsonOf(exhibit, metadata));
    files.set(`${path}.pdf`, async () => (await pdf()).exhibitPdf(exhibit, publication));
    files.set(`cards/${id}.png`, () => exhibitCard(exhibit, editionName(metadata), about.title));
    if (exhibit.kind === 'table') {
      files.set(`${path}.xlsx`, () => xlsxOf([exhibit], metadata));
      files.set(`provenance/${id}.json`, () => JSON.stringify(provenanceOf(exhibit, name, calibration, flags, years)));
    } else {
      files.set(`${path}.svg`, () => svgFileOf(exhibit, metadata));
      files.set(`${path}.png`, () => pngOf(exhibit, metadata));
    }
  }
  return files;
}
