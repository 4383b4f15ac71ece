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
  const [price, others, home, cost, allOthers, short] = rows.map((row) => row.split('\t').slice(1));
  return { price, others, home, cost, allOthers, short };
}

test('the live auction opens on the published figure, and names each end of its range', async () => {
  const { page } = await open(CHAPTER);
  const island = page.locator('auction-model');
  const menu = island.locator('[name=withdraw]');
  const says = async (column, name) => {
    expect((await result(island)).allOthers[2]).toBe(built(`added-cost/2028-29/${column}`, -1));
    expect(await island.locator('.verdict').textContent()).toContain(name);
    expect(await island.locator('[data-badge]').textContent()).toContain('At the report’s values');
  };
  await says('middle', 'our middle estimate');
  const { levels } = readJson(builtSite(), 'model.json').study.supplyResponse;
  await menu.selectOption(Math.min(...levels) ? `epsilon-${Math.min(...levels)}` : '0');
  await says('high', 'the high end of our range');
  await menu.selectOption(`epsilon-${Math.max(...levels)}`);
  await island.locator('[name=zone]').selectOption('bge');
  await says('low', 'the low end of our range');
  await island.locator('[name=removed]').fill('50');
  await settled(island);
  expect(await island.locator('[data-badge]').textContent()).toContain('Your own scenario');
  expect(await island.locator('.verdict').textContent()).not.toContain('our range');
});

test('a released address that is silent on supply still has every plant stay', async () => {
  const { page } = await open(`${CHAPTER}?zone=bge`);
  expect((await result(page.locator('auction-model'))).others[2]).toBe(built('zone-costs/bge/added-to-others', -1));
});

test('the live auction gives the build’s results for every zone, and for another year and cap', async () => {
  const { page, complaints } = await open(CHAPTER);
  const island = page.locator('auction-model');
  const field = (name) => island.locator(`[name=${name}]`);
  await field('withdraw').selectOption('0');
  for (const { id } of readJson(builtSite(), 'tables/homes.json').rows.slice(1)) {
    await field('zone').selectOption(id);
    const { others, home } = await result(island);
    expect([others[2], home[0]]).toEqual([built(`zone-costs/${id}/added-to-others`, -1), built(`homes/${id}/charge`)]);
  }
  await field('year').selectOption('2027-28');
  await field('withdraw').selectOption('1');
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

  await island.locator('[name=withdraw]').selectOption('1');
  const second = await result(island);
  expect(new URL(page.url()).search).toBe('?zone=bge&year=2027-28&withdraw=1&removed=50&cap=150&only=0');
  await page.reload();
  expect(await result(island)).toEqual(second);
  await island.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => new URL(page.url()).search).toBe('');
  expect(complaints).toEqual([]);
});

test('a bad address is ignored with a remark, and a year with no large load says so', async () => {
  const { page } = await open(`${CHAPTER}?year=2025-26&zone=<b>x&removed=900&only=yes&withdraw=yes`);
  const island = page.locator('auction-model');
  expect((await result(island)).others).toHaveLength(1);
  expect(await island.locator('[data-problem]').textContent()).toMatch(
    /zone=<b>x.*no such zone.*removed=900.*0 or 1.*no such assumption/,
  );
  expect(await island.locator('.verdict').textContent()).toContain('We have no estimate');
});

test('half of one zone’s data centers can leave, and the link that is copied repeats that', async () => {
  const { page } = await open('explore/', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('link', { name: /half of Dominion/ }).click();
  const island = page.locator('auction-model');
  await expect
    .poll(() => island.locator('.verdict').textContent())
    .toMatch(/3,478.MW has left the DOM zone, and no other/);
  const first = await result(island);
  await island.getByRole('button', { name: 'Copy a link to this' }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/zone=dom.*removed=50.*only=1/);
  await page.goto(link);
  await expect.poll(() => result(island)).toEqual(first);
});

test('without scripts the page holds its first result', async () => {
  const { page } = await open(CHAPTER, { javaScriptEnabled: false });
  expect(await page.locator('auction-model .verdict').textContent()).toContain(built('added-cost/2028-29/middle'));
});

test('a point on the diagram of the best proposal gives each proposal’s cases there', async () => {
  const { page, complaints } = await open('chapters/proposals/');
  const island = page.locator('[data-view=best-proposal]');
  const [gains, loses] = ['gains', 'loses'].map((count) => built(`proposal-worth/mandate/low-high-${count}`));
  expect(await island.textContent()).toContain(`gains in ${gains}, loses in ${loses}`);
  const drawing = page.locator('#best-proposal .drawing svg:visible').first();
  await drawing.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await drawing.getByText('nothing', { exact: true }).first().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect.poll(() => island.locator('.verdict').textContent()).toMatch(/No proposal/i);
  expect(complaints).toEqual([]);
});

test('the explorer’s numbers stand apart in its text, as it is copied or indexed', async () => {
  const { page } = await open('explore/?sigma=0.9&theta=1');
  await settled(page.locator('model-explorer'));
  expect(await page.locator('.pair tr', { hasText: 'Reliability value' }).textContent()).toMatch(
    /^[A-Za-z ]+( [+−][\d.]+){3}$/,
  );
});
