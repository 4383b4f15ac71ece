import { extractText, getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();
const letters = (text) => text.normalize('NFKC').replace(/\P{L}/gu, '');

test.each(['', 'chapters/homes/'])(
  'printed from the browser, /%s has its fold-outs and its exhibits’ notes',
  async (path) => {
    const { page } = await open(path, { javaScriptEnabled: false });
    const folded = await page.locator('main :is(.foldout, .actions > details) > p:last-of-type').allTextContents();
    const { text } = await extractText(await getDocumentProxy(new Uint8Array(await page.pdf())), { mergePages: true });
    expect(folded.length).toBeGreaterThan(1);
    // A page's end may fall within a paragraph, but hardly within its first words too.
    expect(folded.filter((words) => !letters(text).includes(letters(words).slice(0, 40)))).toEqual([]);
    expect(text).not.toMatch(/Cite\s+PDF/);
  },
);
