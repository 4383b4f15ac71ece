import { expect, test } from 'vitest';
import { builtSite } from '../helpers/folders.js';
import { documentOf } from '../helpers/links.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();

test('the three answers and the figure are on the first screen, and the model’s findings follow', async () => {
  const { page } = await open('');
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.evaluate(() => document.fonts.ready);
  const bottoms = await page
    .locator('.answer, #load-leaving')
    .evaluateAll((all) => all.map((own) => own.getBoundingClientRect().bottom));
  expect(bottoms).toHaveLength(4);
  expect(Math.max(...bottoms)).toBeLessThanOrEqual(800);
  expect((await page.locator('#findings').boundingBox()).y).toBeGreaterThan(Math.max(...bottoms));
});

test('the sidebar and the front page’s contents have the parts', () => {
  const parts = ['Today’s market and the open dockets', 'The model and its findings', 'Appendices'];
  const titles = (path, selector) =>
    [...documentOf(builtSite(), path).querySelectorAll(selector)].map(({ textContent }) => textContent.trim());
  expect(titles('index.html', '.parts h3')).toEqual(parts);
  expect(titles('chapters/model/index.html', '.sidebar > div .part')).toEqual(parts);
});
