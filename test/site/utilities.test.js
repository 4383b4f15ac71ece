import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { violations } from '../helpers/browser.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();
const text = async (locator) => (await locator.innerText()).replaceAll('\u00a0', ' ');

test('on a phone, two taps lead from the front page to BGE’s figure, and axe finds nothing', async () => {
  const { page, complaints } = await open('', { viewport: { width: 375, height: 667 }, hasTouch: true });
  await page.getByRole('link', { name: 'Find your utility' }).tap();
  await page.waitForURL(/utilities\/$/);
  const found = await violations(page);
  await page.getByRole('link', { name: /Baltimore Gas/ }).tap();
  await page.waitForURL(/utilities\/bge\/$/);
  expect(await text(page.locator('.quotable'))).toMatch(/estimated \$21 a month.*account for \$0\.40 to \$8 of it/);
  expect([...found, ...(await violations(page)), ...complaints]).toEqual([]);
});

test('a reader’s own use scales the figures, which then lose their citations', async () => {
  const { page } = await open('utilities/bge/');
  const charge = page.locator('own-use [data-amount]', { hasText: /20\.62|41\.24/ });
  const use = page.getByLabel('Your own use');
  await use.fill('1740');
  expect([await text(charge), await charge.locator('a').count()]).toEqual(['$41.24', 0]);
  await use.fill('-5');
  expect([await text(charge), await charge.locator('a').count()]).toEqual(['$20.62', 1]);
  expect(await page.locator('own-use [role=status]').innerText()).toMatch(/^Type a number/);
});

test.each(['bge', 'aep'])('the page of %s is whole without scripts, and prints on one sheet', async (zone) => {
  const { page } = await open(`utilities/${zone}/`, { javaScriptEnabled: false });
  expect(await text(page.locator('main'))).toMatch(/2024\/25[^]*no estimate[^]*Backstop[^]*of the region’s bill/);
  expect((await getDocumentProxy(new Uint8Array(await page.pdf({ format: 'Letter' })))).numPages).toBe(1);
});
