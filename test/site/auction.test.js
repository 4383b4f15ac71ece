import { expect, test } from 'vitest';
import { formatNumber } from '../../src/support/format.ts';
import { settled } from '../helpers/browser.js';
import { builtSite, readJson } from '../helpers/folders.js';
import { useSite } from '../helpers/site-fixture.js';
import { paste } from '../publication/citations/published-runs.js';

const CHAPTER = 'chapters/data-centers/';
const open = useSite();
const { cells } = readJson(builtSite(), 'results.json');
const built = (address, sign = 1) => formatNumber(sign * cells[address].value, cells[address]);

/** The rows of the result, each as its figures as cleared, now, and their change. */
async function result(island) {
  await settled(island);
  const rows = await island.locator('[data-output] tbody tr').allInnerTexts();
  const [price, others, low, high, cost, allOthers, short] = rows.map((row) => row.split('\t').slice(1));
  return { price, others, low, high, cost, allOthers, short };
}

test('the live auction gives the build’s results for every zone, and for another year and cap', async () => {
  const { page, complaints } = await open(CHAPTER);
  const island = page.locator('auction-model');
  const field = (name) => island.locator(`[name=${name}]`);
  for (const { id } of readJson(builtSite(), 'tables/zone-costs.json').rows.toReversed()) {
    await field('zone').selectOption(id);
    const { others, low, high } = await result(island);
    const columns = ['added-to-others', 'household-low', 'household-high'];
    expect([others[2], low[2], high[2]]).toEqual(columns.map((column) => built(`zone-costs/${id}/${column}`, -1)));
  }
  await field('year').selectOption('2027-28');
  await field('withdraw').check();
  expect((await result(island)).allOthers[2]).toBe(built('data-center-cost/2027-28/added-to-others-elastic', -1));

  await field('year').selectOption('2028-29');
  await field('removed').fill('0');
  await field('cap').fill('200');
  const { cost, short } = await result(island);
  expect([cost[1], short[1]]).toEqual(
    ['cost', 'short'].map((column) => built(`cost-by-cap/cap-200/${column}-elastic`)),
  );
  expect(complaints).toEqual([]);
});

test('its state is in the address, and its command gives the same cost', async () => {
  const { page, complaints } = await open(`${CHAPTER}?year=2027/28&zone=BGE&removed=50&cap=150&utm_source=x`);
  const island = page.locator('auction-model');
  const first = await result(island);
  expect(first.price).toEqual(['333.44', '150.00', '−183.44']);
  const { cost } = JSON.parse(await paste(`${await island.locator('code').textContent()} --format json`));
  expect(first.cost[1]).toBe((cost / 1e9).toFixed(2));

  await island.locator('[name=withdraw]').check();
  const second = await result(island);
  expect(new URL(page.url()).search).toBe('?zone=bge&year=2027-28&removed=50&cap=150&withdraw=1');
  await page.reload();
  expect(await result(island)).toEqual(second);
  await island.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => new URL(page.url()).search).toBe('');
  expect(complaints).toEqual([]);
});

test('a bad address is ignored with a remark, and a year with no large load says so', async () => {
  const { page } = await open(`${CHAPTER}?year=2025-26&zone=<b>x&removed=900&withdraw=yes`);
  const island = page.locator('auction-model');
  expect((await result(island)).cost).toEqual(['14.69', '14.69', '0.00']);
  expect(await island.locator('[data-problem]').textContent()).toMatch(/zone=<b>x.*no such zone.*removed=900.*0 or 1/);
  expect(await island.locator('.verdict').textContent()).toContain('list no large load');
});

test('without scripts the page holds every zone’s result', async () => {
  const { page } = await open(CHAPTER, { javaScriptEnabled: false });
  expect(await page.locator('#zone-costs tbody tr').count()).toBe(21);
  expect(await page.locator('auction-model .verdict').textContent()).toContain(built('zone-costs/dom/added-to-others'));
});

test('the explorer’s numbers stand apart in its text, as it is copied or indexed', async () => {
  const { page } = await open('explore/?sigma=0.9&theta=1');
  await settled(page.locator('model-explorer'));
  expect(await page.locator('.pair tr', { hasText: 'Reliability value' }).textContent()).toMatch(
    /^[A-Za-z ]+( [+−][\d.]+){3}$/,
  );
});
