import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, emptyFolder, readJson } from '../helpers/folders.js';
import { timeProgram } from './measure.js';

/** Builds a site of one page and nothing else, in a new folder so that it has no cache. */
export function onePage() {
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
