import { cpSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { freeze } from '../../src/publication/editions/freeze.ts';
import { editionOf, listFiles } from '../../src/publication/editions/manifest.ts';
import { BIN, emptyFolder, read, readJson, reportFolder, SITE_URL, succeed } from '../helpers/folders.js';
import { put } from '../helpers/small-report.js';
import { judge, show, sideBySide, timeProgram } from './measure.js';
import { onePage } from './one-page.js';

async function withTwentyEditions() {
  const [root, copy] = [reportFolder(), emptyFolder()];
  await succeed(['release', 'e1', '--url', SITE_URL], { cwd: root });
  cpSync(join(root, 'public/editions/e1'), copy, { recursive: true });
  const manifest = readJson(copy, 'manifest.json');
  for (let number = 2; number <= 20; number++) {
    rmSync(join(copy, 'manifest.json'));
    freeze(root, copy, { ...editionOf(manifest), id: `e${number}` }, manifest.solver.version);
  }
  return root;
}

/** A report with ten times the draws, and as near ten times the phase diagram's cells as a grid allows. */
function tenfold() {
  const root = reportFolder();
  const study = parse(read(root, 'content/study.yaml'));
  study.uncertainty.draws *= 10;
  for (const key of ['stress_points', 'capacity_points'])
    study.phase_diagram[key] = Math.ceil(study.phase_diagram[key] * Math.sqrt(10));
  return put(root, { 'content/study.yaml': stringify(study) });
}

const coldBuild =
  (root, ...flags) =>
  () => {
    rmSync(join(root, 'dist'), { recursive: true, force: true });
    return timeProgram([BIN, 'build', '--url', SITE_URL, '--timings', ...flags], root);
  };

export default async function run() {
  const archived = await withTwentyEditions();
  const [bare, report, year, archive, large] = await sideBySide([
    onePage,
    coldBuild(reportFolder()),
    coldBuild(reportFolder(), '--calibration', 'content/years/2028-29.yaml'),
    coldBuild(archived),
    coldBuild(tenfold()),
  ]);
  show('A one-page Astro site', bare.seconds, 's');
  for (const [name, build] of Object.entries({ 'The report': report, 'The report on 2028/29': year })) {
    show(`${name}, with all downloads`, build.seconds, 's');
    console.log(
      build.stderr
        .match(/^ {2}\S.* s$/gm)
        .map((line) => `  ${line}`)
        .join('\n'),
    );
    judge(`${name} against one page`, build.seconds / bare.seconds, '×', { atMost: 14 });
    judge('Peak memory', build.megabytes, 'MB', { atMost: 1500 });
  }
  judge('Added by twenty editions', 100 * (archive.seconds / report.seconds - 1), '%', { atMost: 20 });
  judge('Ten times the draws and cells: time', large.seconds / report.seconds, '×', { atMost: 10 });
  judge('Ten times the draws and cells: memory', large.megabytes / report.megabytes, '×', { atMost: 10 });
  const edition = join(archived, 'public/editions/e1');
  const bytes = listFiles(edition).reduce((total, { path }) => total + statSync(join(edition, path)).size, 0);
  judge('An edition', bytes / 1e6, 'MB', { atMost: 35 });
}
