import { expect, test } from 'vitest';
import { assetsIn } from '../../src/integration/review.ts';
import { parseHtml } from '../../src/prose/rendered/html-tree.ts';
import { authorsRules } from '../../src/publication/page-styles.ts';
import { builtSite, read } from '../helpers/folders.js';

test('the site’s own styles are not taken for an author’s, and what is bundled with them is', async () => {
  // The build has made the page's addresses relative.
  const page = read(builtSite(), 'index.html').replace(/href="(\.\/)?assets/g, 'href="/assets');
  const files = assetsIn(builtSite());
  const selectors = async (readAsset) =>
    new Set((await authorsRules(page, parseHtml(''), [], readAsset)).map(({ selector }) => selector));
  const joined = async (address) => `.before{color:red}${await files(address)}.after{color:red}`;
  expect([await selectors(files), await selectors(joined)]).toEqual([new Set(), new Set(['.before', '.after'])]);
});
