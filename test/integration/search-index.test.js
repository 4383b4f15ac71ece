import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { listFiles } from '../../src/support/system/list-files.ts';
import { builtSite } from '../helpers/folders.js';

test('search keeps a term apart from its meaning', () => {
  const folder = join(builtSite(), 'pagefind/fragment');
  const texts = listFiles(folder).map(({ path }) => gunzipSync(readFileSync(join(folder, path))).toString());
  expect(texts.find((text) => text.includes('"/glossary/"'))).toMatch(/Assessment hours\.? Hours of/);
});
