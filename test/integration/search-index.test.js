import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { writeSearchIndex } from '../../src/integration/search-index.ts';
import { listFiles } from '../../src/support/system/list-files.ts';
import { builtSite } from '../helpers/folders.js';

vi.mock('pagefind', () => {
  const index = {
    addHTMLFile: async ({ sourcePath }) => ({ errors: sourcePath === 'b.html' ? ['It cannot be parsed.'] : [] }),
    getFiles: async () => ({ errors: ['No files.'], files: [] }),
  };
  return { createIndex: async () => ({ errors: [], index }), close() {} };
});

test('what Pagefind reports is a warning, at the page that it is about', async () => {
  const pages = new Map(['a.html', 'b.html'].map((path) => [path, '<main data-pagefind-body>Words</main>']));
  expect(await writeSearchIndex(pages, () => {})).toMatchObject([
    { place: 'b.html', cause: 'Pagefind reports: It cannot be parsed.' },
    { place: 'pagefind/', cause: 'Pagefind reports: No files.' },
  ]);
});

test('search keeps a term apart from its meaning', () => {
  const folder = join(builtSite(), 'pagefind/fragment');
  const texts = listFiles(folder).map(({ path }) => gunzipSync(readFileSync(join(folder, path))).toString());
  expect(texts.find((text) => text.includes('"/glossary/"'))).toMatch(/Assessment hours\.? Hours of/);
});
