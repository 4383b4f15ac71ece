import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { builtSite } from '../helpers/folders.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();
const isStyled = (page) => page.evaluate(() => getComputedStyle(document.body).fontFamily.includes('Source Serif'));

test.each(['tables/spillover', 'tables/spillover/embed'])(
  '%s works without its last slash, on a host that does not redirect',
  async (path) => {
    const { page, url } = await open(`${path}?from=filing#sigma-0.9.none-x-b`);
    expect(page.url()).toBe(`${url}${path}/?from=filing#sigma-0.9.none-x-b`);
    expect([await isStyled(page), await page.locator('td:target').count()]).toEqual([true, 1]);
    expect(await page.locator('link[rel=home]').evaluate(({ href }) => href)).toBe(url);
  },
);

test('a missing address stays as it was typed', async () => {
  const { page, url } = await open('no/such.pdf');
  expect([page.url(), await isStyled(page)]).toEqual([`${url}no/such.pdf`, true]);
});

test('a page opened from a disk says what to do, and its links work', async () => {
  const { page } = await open('');
  expect(await page.locator('.from-disk').isVisible()).toBe(false);
  await page.goto(pathToFileURL(join(builtSite(), 'index.html')).href);
  expect(await page.locator('.from-disk').innerText()).toContain('opened from a disk');
  await page.getByRole('link', { name: 'Glossary' }).first().click();
  await page.waitForURL(/glossary\/index\.html$/);
  expect(await isStyled(page)).toBe(true);
});

test.each([
  ['light', '', 'rgb(255, 255, 255)'],
  ['dark', '', 'rgb(20, 26, 34)'],
  ['dark', 'light', 'rgb(255, 255, 255)'],
  ['light', 'dark', 'rgb(20, 26, 34)'],
])('on a %s system, the choice "%s" gives both sets of colors one theme', async (colorScheme, theme, paper) => {
  const { page } = await open('glossary/', { colorScheme });
  const colors = await page.evaluate((chosen) => {
    document.documentElement.dataset.theme = chosen;
    return [
      getComputedStyle(document.body).backgroundColor,
      getComputedStyle(document.querySelector('.colophon p a')).getPropertyValue('--link'),
    ];
  }, theme);
  expect([colors[0], colors[1].trim()]).toEqual([paper, paper.includes('255') ? '#0a5c94' : '#8cc8f2']);
});
