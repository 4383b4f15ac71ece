import { expect, test } from 'vitest';
import { assetsIn } from '../../src/integration/review.ts';
import { parseHtml, tagsBelow } from '../../src/prose/rendered/html-tree.ts';
import { pageAround } from '../../src/prose/rendered/page-frame.ts';
import { documentOf } from '../../src/prose/rendered/css-parser.ts';
import { authorsRules } from '../../src/publication/page-styles.ts';
import { builtSite, read } from '../helpers/folders.js';

test('the site’s own styles are not taken for an author’s, and what is bundled with them is', async () => {
  // The build has made the page's addresses relative.
  const page = read(builtSite(), 'index.html').replace(/href="(\.\/)?assets/g, 'href="/assets');
  const files = assetsIn(builtSite());
  const rules = (readAsset) => authorsRules(page, parseHtml(''), [], readAsset);
  const joined = async (address) => `.before{color:red}${await files(address)}.after{color:red}`;
  const authors = (await rules(joined)).filter(({ declarations }) => String(declarations) !== 'display,revert');
  expect([await rules(files), new Set(authors.map(({ selector }) => selector))]).toEqual([
    [],
    new Set(['.before', '.after']),
  ]);
  expect(await rules(async () => undefined)).toContainEqual(
    expect.objectContaining({ doubt: expect.stringMatching(/^@import "\/assets/) }),
  );
});

test.each([
  ['content/opening.mdx', 'index.html', '#findings'],
  ['content/index.mdx', 'index.html', 'section:has(> #about)'],
  ['content/chapters/12-mandate.mdx', 'chapters/mandate/index.html', 'main'],
])('selectors find around %s what the built page has there', (file, path, holder) => {
  const chapter = parseHtml('<p>Words</p>');
  const framed = tagsBelow(pageAround(chapter, file, '').top)
    .filter((node) => tagsBelow(node).includes(chapter.children[0]))
    .map(({ tagName, properties }) => [tagName, properties.className?.join(' ') ?? '', properties.id ?? '']);
  const built = [];
  for (
    let node = documentOf(read(builtSite(), path)).querySelector(holder);
    node.parentElement;
    node = node.parentElement
  )
    built.unshift([node.localName, node.className, node.id]);
  expect(framed).toEqual(built);
});
