import { expect, test } from 'vitest';
import { builtSite } from '../helpers/folders.js';
import { documentOf } from '../helpers/links.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();

test('the first message and its chart are on the first screen', async () => {
  const { page } = await open('');
  await page.evaluate(() => document.fonts.ready);
  for (const selector of ['#finding-auction-cost', '#finding-auction-cost + p + p', '#demand-and-supply .drawing']) {
    const { y, height } = await page.locator(selector).boundingBox();
    expect(y + height, selector).toBeLessThanOrEqual(800);
  }
});

test('the note on what has moved shows only to someone who came by the old anchor', async () => {
  const { page, url } = await open('chapters/data-centers/');
  const note = page.locator('#zone-costs');
  expect(await note.isVisible()).toBe(false);
  await page.goto(`${url}chapters/data-centers/#zone-costs`);
  expect(await note.isVisible()).toBe(true);
});

test('the sidebar and the front page’s contents have the parts', () => {
  const parts = ['The cost, and what to do', 'The model of Liu and Mays', 'Limits', 'Appendices'];
  const titles = (path, selector) =>
    [...documentOf(builtSite(), path).querySelectorAll(selector)].map(({ textContent }) => textContent.trim());
  expect(titles('index.html', '.parts :is(h3, summary)')).toEqual(parts);
  expect(titles('chapters/model/index.html', '.sidebar > div .part')).toEqual(parts);
});
