import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { settled, violations } from '../helpers/browser.js';
import { builtSite, readJson } from '../helpers/folders.js';
import { pagesOf } from '../helpers/links.js';
import { useSite } from '../helpers/site-fixture.js';
import { RETIRED } from '../helpers/small-report.js';

const open = useSite();
const ALL = pagesOf(builtSite()).map((path) => path.replace('index.html', ''));
const CHAPTERS = ALL.filter((path) => /^(chapters|appendices)\//.test(path));
// Axe takes long over a table, and the appendices have only more of the same.
const KINDS = [
  ...ALL.filter((path) => !/^(tables|figures|utilities|appendices)\//.test(path)),
  'appendices/equations/',
  'appendices/proposals-in-detail/',
  'utilities/',
  'utilities/aep/',
  'search/?q=mandate',
  'tables/policy-game/#sigma-0-none.none-a',
  'tables/inputs/embed/',
  'figures/phase-diagram/',
  'figures/fragility/embed/',
];
const PHONE = { viewport: { width: 375, height: 667 } };

test.each([
  ['light', {}, KINDS],
  ['dark', PHONE, KINDS.filter((path) => !/^chapters\/(?!data-centers|proposals|mandate|reporting)/.test(path))],
])('axe finds nothing on any kind of page in the %s theme', async (colorScheme, size, paths) => {
  const { page, url } = await open(undefined, { colorScheme, ...size });
  const found = [];
  for (const path of paths) {
    await page.goto(url + path, { waitUntil: /^(search|explore)/.test(path) ? 'networkidle' : 'load' });
    found.push(...(await violations(page)));
  }
  await page.goto(`${url}explore/?sigma=7&theta=1&markets.A.demand_curve.0.price=9000`);
  await settled(page.locator('model-explorer'));
  found.push(...(await violations(page)));
  await page.goto(`${url}tables/spillover/`);
  await page.locator('td a').first().click();
  await page.locator('dialog').waitFor();
  expect([...found, ...(await violations(page))]).toEqual([]);
});

test('at 375 px no page scrolls sideways or complains, and figures’ text is legible', async () => {
  const { page, url, complaints } = await open(undefined, PHONE);
  for (const path of ALL.filter((one) => !/^(tables|figures)\/(?!scorecard|inputs|fragility).*embed/.test(one))) {
    await page.goto(url + path);
    const { width, smallest } = await page.evaluate(async () => {
      await document.fonts.ready;
      document.querySelectorAll('details').forEach((details) => (details.open = true));
      const visible = [...document.querySelectorAll('svg text')].filter(
        (text) => text.getBoundingClientRect().width > 0,
      );
      const sizes = visible.map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
      return { width: document.documentElement.scrollWidth, smallest: Math.min(99, ...sizes) };
    });
    expect(width, path).toBe(375);
    expect(smallest, path).toBeGreaterThanOrEqual(12);
  }
  expect(complaints).toEqual([]);
});

test('with JavaScript off, every chapter, number, figure and live result is there', async () => {
  const { page, url } = await open(undefined, { javaScriptEnabled: false });
  const cellsIn = () => page.locator('td a:visible').evaluateAll((links) => links.map(({ dataset }) => dataset.cell));
  const idsOf = (all) => all.map(({ id }) => id);
  const [inText, onOwnPages, figures] = [[], [], []];
  for (const path of ['', ...CHAPTERS]) {
    await page.goto(url + path);
    inText.push(...(await page.locator('figure:has(td:visible)').evaluateAll(idsOf)));
    figures.push(...(await page.locator('figure:has(.drawing svg:visible)').evaluateAll(idsOf)));
    const verdicts = await page.locator('.live .verdict').allInnerTexts();
    expect(verdicts.filter(Boolean), path).toHaveLength(await page.locator('.live').count());
  }
  const { cells, titles } = readJson(builtSite(), 'results.json');
  for (const id of Object.keys(titles)) {
    await page.goto(`${url}tables/${id}/`);
    onOwnPages.push(...(await cellsIn()));
  }
  // A chapter shows a table without the rows and columns that are only for its data.
  expect(inText).toEqual(expect.arrayContaining(Object.keys(titles).filter((id) => !RETIRED.includes(id))));
  expect(onOwnPages.sort()).toEqual(Object.keys(cells).sort());
  const figureIds = ALL.flatMap((path) => /^figures\/([^/]+)\/$/.exec(path)?.[1] ?? []);
  expect([...new Set(figures)].sort()).toEqual(figureIds.filter((id) => !RETIRED.includes(id)).sort());
});

test('a page loads at most 30 kB of gzipped script before the reader acts', async () => {
  for (const path of ['', 'chapters/mandate/', 'chapters/reporting/', 'figures/phase-diagram/', 'search/']) {
    // Each on a first visit, with nothing in the cache.
    const { page, url } = await open();
    const scripts = [];
    page.context().on('response', (response) => /\.(js|wasm)$/.test(response.url()) && scripts.push(response.body()));
    await page.goto(url + path, { waitUntil: 'networkidle' });
    const sizes = (await Promise.all(scripts)).map((body) => gzipSync(body).length);
    expect(sizes.length).toBeGreaterThan(0);
    expect(
      sizes.reduce((total, size) => total + size),
      path,
    ).toBeLessThan(30_000);
  }
});
