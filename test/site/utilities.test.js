import { extractText, getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { violations } from '../helpers/browser.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();
const text = async (locator) => (await locator.innerText()).replaceAll('\u00a0', ' ');
const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true };
const largeSentence = (page) => text(page.locator('.zone-text > p').first());
const section = (page, id) => page.locator(`section:has(#${id})`);

test('on a phone, one tap leads to a state’s total and two to BGE’s figure, and axe finds nothing', async () => {
  const { page, complaints } = await open('', PHONE);
  await page.getByRole('link', { name: 'Find your utility' }).tap();
  await page.waitForURL(/utilities\/$/);
  expect(await text(section(page, 'md'))).toMatch(/\$100 million to \$530 million a year[^]*Electric\s+\$0\.90 to \$8/);
  expect(await text(section(page, 'va'))).toMatch(/own their plants[^]*Appalachian Power\s+no figure/);
  const found = await violations(page);
  await page.getByRole('link', { name: /Baltimore Gas/ }).tap();
  await page.waitForURL(/utilities\/bge\/$/);
  expect(await largeSentence(page)).toMatch(/estimated \$21 a month.*account for \$0\.90 to \$8 of that/);
  expect([...found, ...(await violations(page)), ...complaints]).toEqual([]);
});

test('the masthead and the chart of homes lead to the pages', async () => {
  const { page } = await open('chapters/homes/', PHONE);
  await page.locator('#home-charges').getByRole('link', { name: 'PECO' }).tap();
  await page.waitForURL(/utilities\/peco\/$/);
  await page.locator('.masthead').getByRole('link', { name: 'Your bill' }).tap();
  await page.waitForURL(/utilities\/$/);
});

test('every figure of a home follows a reader’s own use, and then loses its citation', async () => {
  const { page } = await open('utilities/bge/');
  const published = await text(page.locator('main'));
  const use = page.getByLabel('Your home’s use');
  await use.fill('1740');
  expect(await largeSentence(page)).toMatch(/a home that uses 1,740 kWh a month.*\$41 a month.*\$2 to \$17 of that/);
  expect(await text(section(page, 'by-year'))).toMatch(/average home here uses 870 kWh[^]*\$41\.23/);
  expect(await text(section(page, 'by-proposal'))).toMatch(/−\$16\.93 to −\$1\.83/);
  expect(await text(section(page, 'why'))).toMatch(/your home’s monthly charge is \$1\.83 to \$4\.90/);
  const cited = await page.locator('main a.value:not(section:has(#business) *)').allInnerTexts();
  expect(cited.filter((number) => number.includes('$'))).toEqual([]);
  await use.fill('-5');
  expect(
    await page
      .getByRole('status')
      .filter({ hasText: /^Type a number of kWh/ })
      .count(),
  ).toBe(1);
  await use.fill('');
  expect(await text(page.locator('main'))).toBe(published);
});

test('a factory’s 5 MW gets an answer, which survives Back and not a fresh visit', async () => {
  const { page, url } = await open('utilities/dom/', PHONE);
  await page.getByLabel('Your home’s use').fill('500');
  await page.getByRole('link', { name: 'a business’s charge' }).tap();
  await page.getByLabel('Your business’s peak').fill('5');
  await page.getByRole('link', { name: 'another utility' }).tap();
  await page.waitForURL(/utilities\/$/);
  await page.goBack();
  expect(await text(section(page, 'business'))).toMatch(
    /a peak of 5 MW costs about \$531,000 a year.*\$130,000 to \$220,000[^]*not published figures/,
  );
  expect(await largeSentence(page)).toContain('uses 500 kWh');
  await page.goto(`${url}utilities/`);
  await page.goto(`${url}utilities/dom/`);
  expect(await largeSentence(page)).toContain('an average home');
});

test.each(['bge', 'aep', 'dpl'])('the page of %s is whole without scripts, and prints on one sheet', async (zone) => {
  const { page } = await open(`utilities/${zone}/`, { javaScriptEnabled: false });
  expect(await text(page.locator('main'))).toMatch(
    /2024\/25[^]*no estimate[^]*2030\/31\s+\$[\d.]+\s+a projection[^]*Backstop[^]*of the region’s bill[^]*fitted/,
  );
  const printed = await extractText(await getDocumentProxy(new Uint8Array(await page.pdf({ format: 'Letter' }))));
  expect(printed.totalPages).toBe(1);
  expect(printed.text[0]).toMatch(/Data Centers and the Price of Capacity\..*\b20\d\d\b/);
});
