import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freeze } from '../../src/editions/freeze.ts';
import { editionOf } from '../../src/editions/manifest.ts';
import { BIN, CHECKOUT, emptyFolder, readJson, reportFolder, SITE_URL, succeed } from '../support/folders.js';
import { judge, show, sideBySide, timeProgram } from './measure.js';

/** Builds a site of one page and nothing else, in a new folder so that it has no cache. */
function onePage() {
  const root = emptyFolder();
  for (const folder of ['src/pages', 'node_modules']) mkdirSync(join(root, folder), { recursive: true });
  for (const name of readdirSync(join(CHECKOUT, 'node_modules')).filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(root, 'node_modules', name));
  }
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(root, 'src/pages/index.astro'), '<h1>One page</h1>');
  const { bin } = readJson(CHECKOUT, 'node_modules/astro/package.json');
  return timeProgram([join(CHECKOUT, 'node_modules/astro', bin.astro), 'build'], root);
}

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

const coldBuild = (root) => () => {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  return timeProgram([BIN, 'build', '--url', SITE_URL, '--timings'], root);
};

export default async function run() {
  const [bare, report, archive] = await sideBySide([
    onePage,
    coldBuild(reportFolder()),
    coldBuild(await withTwentyEditions()),
  ]);
  show('A one-page Astro site', bare.seconds, 's');
  show('The report, with all downloads', report.seconds, 's');
  console.log(
    report.stderr
      .match(/^ {2}(model|pages):.*/gm)
      .map((line) => `  ${line}`)
      .join('\n'),
  );
  judge('The report against one page', report.seconds / bare.seconds, '×', { atMost: 6 });
  judge('Peak memory', report.megabytes, 'MB', { atMost: 1500 });
  judge('Added by twenty editions', 100 * (archive.seconds / report.seconds - 1), '%', { atMost: 20 });
}
