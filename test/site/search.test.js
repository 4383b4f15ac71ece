import { expect, test } from 'vitest';
import { rankedHits } from '../../src/site/scripts/search-hits.ts';
import { respelled } from '../../src/site/scripts/spelling.ts';
import { violations } from '../helpers/browser.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();

/** Types a query, and gives the addresses of the pages that are found, below the site's root. */
async function search({ page, url }, query) {
  await page.locator('site-search [role=status]').evaluate((status) => (status.textContent = ''));
  await page.getByRole('searchbox').fill(query);
  await page.getByText(/pages? found/).waitFor();
  const links = await page.locator('.search-results a').evaluateAll((all) => all.map(({ href }) => href));
  return links.map((link) => link.slice(url.length));
}

test('a city, or any name of a utility, leads to its zone’s page first', async () => {
  const site = await open('search/');
  const zones = {
    Philadelphia: 'peco',
    chicago: 'comed',
    Richmond: 'dom',
    'Commonwealth Edison': 'comed',
    NOVEC: 'dom',
    ComEd: 'comed',
    Dominion: 'dom',
    'BG&E': 'bge',
    Baltimore: 'bge',
    PSEG: 'ps',
    Pitsburgh: 'dlco',
  };
  for (const [query, zone] of Object.entries(zones))
    expect((await search(site, query))[0], query).toBe(`utilities/${zone}/`);
  expect(site.complaints).toEqual([]);
});

test('a state or a subject finds its page', async () => {
  const site = await open('search/');
  const pages = {
    Ohio: 'utilities/dayton/',
    Maryland: 'utilities/pepco/',
    'phase diagram': 'figures/phase-diagram/',
    incentive: 'chapters/reporting/',
    retirements: 'chapters/why-the-price-rose/',
  };
  for (const [query, path] of Object.entries(pages)) expect(await search(site, query), query).toContain(path);
});

test('chapters come before appendices, those before exhibits, and retired exhibits last', async () => {
  const site = await open('search/');
  const found = await search(site, 'backstop');
  const retired = await site.page.locator('.search-results li', { hasText: 'kept for citations' }).count();
  const kinds = found.map((path) => path.split('/')[0].replace(/tables|figures/, 'exhibits'));
  expect(kinds.lastIndexOf('chapters')).toBeLessThan(kinds.indexOf('appendices'));
  expect(kinds.lastIndexOf('appendices')).toBeLessThan(kinds.indexOf('exhibits'));
  expect(kinds).toContain('chapters');
  expect(found.slice(-retired)).toContain('tables/proposals/');
  expect(found.slice(-retired)).not.toContain('tables/scorecard/');
});

test('the paper’s terms find their chapters, and a price finds its table', async () => {
  const site = await open('search/');
  expect(await search(site, 'flexibility accreditation')).toContain('chapters/flexibility/');
  expect(await search(site, 'BYOC')).toContain('chapters/mandate/');
  expect(await search(site, '$325')).toContain('tables/auctions/');
});

test('a misspelling is put right aloud, and a search that finds nothing offers a way on', async () => {
  const site = await open('search/');
  const { page } = site;
  const found = await search(site, 'blackout');
  expect(await page.getByText('Other ways').isVisible()).toBe(false);
  expect(await search(site, 'blakout')).toEqual(found);
  expect(await page.locator('site-search [role=status]').textContent()).toMatch(/No page has “blakout”.*“blackout”/);
  expect(await search(site, '<b>inxqzzy')).toEqual([]);
  expect(await violations(page)).toEqual([]);
  await page.getByRole('link', { name: 'find your utility by state' }).click();
  await page.waitForURL(/utilities\/$/);
});

test('Back returns to the results, at the one that was chosen', async () => {
  const site = await open('search/');
  const { page } = site;
  const found = await search(site, 'mandate');
  const chosen = page.locator('.search-results a').nth(20);
  await chosen.click();
  await page.waitForURL(site.url + found[20]);
  await page.goBack();
  await chosen.waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('mandate');
  await expect.poll(async () => Math.abs((await chosen.boundingBox()).y - 400)).toBeLessThan(400);
});

const hit = (raw_url, content, names) => ({ raw_url, content, meta: { title: 'A page', names } });

test.each([
  ['$325', 'a cap of $325/MW-day', true],
  ['325', '333.44 325.00', true],
  ['14220', '14,220 MW', true],
  ['$16.4', '16.41', true],
  ['$325', '3,251 and 0.325 and 1,325', false],
])('whether %s is found in “%s”', (query, content, isFound) => {
  expect(rankedHits([hit('/', content)], query)).toHaveLength(Number(isFound));
});

test('a state, or a word within a utility’s name, puts no zone before the chapters', () => {
  const hits = [hit('/utilities/dom/', '', 'Virginia Beach; Mon Power'), hit('/chapters/homes/', 'Virginia power')];
  for (const query of ['Virginia', 'power']) expect(rankedHits(hits, query)).toEqual(hits.toReversed());
});

test('a zone’s name finds no word that merely starts like it', () => {
  const hits = [hit('/chapters/model/', 'Why they come out so'), hit('/utilities/comed/', '', 'ComEd')];
  expect(rankedHits(hits, 'ComEd')).toEqual([hits[1]]);
});

test('only a near miss is respelled, to the commoner word', () => {
  expect(respelled('Pirce of PJM capasity, 2028 Boston', ['price', 'capacity', 'bottom', 'rapacity'])).toBe(
    'price of PJM capacity, 2028 Boston',
  );
});
