import { expect, test } from 'vitest';
import { settled, violations } from '../helpers/browser.js';
import { cli } from '../helpers/folders.js';
import { useSite } from '../helpers/site-fixture.js';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const open = useSite();
const copied = (page) => page.evaluate(() => navigator.clipboard.readText());

/** The remark that describes a field, which must stand within a few lines of it. */
async function remarkOn(field) {
  await field.and(field.page().locator('[aria-describedby]')).waitFor();
  const remark = field.page().locator(`#${await field.getAttribute('aria-describedby')}`);
  const [above, below] = [await field.boundingBox(), await remark.boundingBox()];
  expect(Math.abs(below.y - above.y)).toBeLessThan(100);
  return remark.textContent();
}

test('an error stands by its field, and nothing is copied or saved until it is mended', async () => {
  const { page } = await open('explore/?markets.A.net_cone=7000', CLIPBOARD);
  const [explorer, field] = [page.locator('model-explorer'), page.locator('[name="markets.A.pipeline"]')];
  const buttons = await explorer.locator('[data-copy]').all();
  await page.evaluate(() => navigator.clipboard.writeText('untouched'));
  await field.fill('-5');
  expect(await remarkOn(field)).toMatch(/pipeline.*must be a number from 0/);
  for (const button of buttons) {
    await button.click();
    expect(await button.textContent()).toMatch(/^Not copied/);
  }
  expect([buttons.length, await copied(page)]).toEqual([2, 'untouched']);
  expect(await page.locator('#solve-command').isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Calibration' }).click();
  expect(await field.evaluate((own) => own === document.activeElement)).toBe(true);

  await field.fill('6000');
  await settled(explorer);
  expect(await explorer.locator('.field-remark, [aria-invalid]').count()).toBe(0);
  await buttons[0].click();
  await expect.poll(() => copied(page)).toContain('markets.A.pipeline=6000 MW');
  await buttons[1].click();
  await expect.poll(() => copied(page)).toMatch(/explore\/\?.*pipeline=6000/);
});

test('what the solver refuses stands by the field that brought it on', async () => {
  const { page } = await open('explore/?markets.A.demand_curve.0.price=9000');
  const field = page.locator('[name="markets.A.demand_curve.1.price"]');
  await field.fill('99999');
  expect(await remarkOn(field)).toContain('out of order at point 2');
  await page.locator('[name=sigma]').fill('0.5');
  await page.locator('[data-status=refused]').waitFor();
  expect(await remarkOn(field)).toContain('out of order at point 2');
});

test('the explorer gives the command’s warnings, by their fields and by the result', async () => {
  const { page } = await open('explore/?markets.A.pipeline=500000&curtailment_cost=900&backstop=90000');
  const field = (name) => page.locator(`[name="${name}"]`);
  const warning = await remarkOn(field('markets.A.pipeline'));
  const flags = ['--set', 'markets.A.pipeline=500000 MW', '--curtailment-cost', '900 $/MW-month'];
  const { stderr } = await cli(['solve', ...flags, '--backstop', '90000 MW']);
  expect(warning).toMatch(/^27[56]/);
  expect(stderr).toContain(warning.split(' It is used')[0]);
  for (const [name, words] of [
    ['curtailment_cost', 'changes nothing while κ is 1'],
    ['backstop', 'more than all the equipment'],
  ])
    for (const text of [stderr, await remarkOn(field(name))]) expect(text).toContain(words);
  expect(await page.locator('.warnings li').count()).toBe(3);
  expect(await violations(page)).toEqual([]);

  await field('backstop').fill('0');
  await field('backstop_price').fill('9000');
  expect(await remarkOn(field('backstop_price'))).toContain('needs a target');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect.poll(() => page.locator('.field-remark, .warnings').count()).toBe(0);
  expect(await page.locator('[aria-pressed=true][data-theta]').count()).toBe(1);
});

test('a chapter’s live model does the same, and offers no link to other values', async () => {
  const { page, url } = await open('chapters/mandate/', CLIPBOARD);
  const island = page.locator('[data-view=mandate]');
  await island.locator('[name=theta]').fill('3');
  expect(await remarkOn(island.locator('[name=theta]'))).toContain('from 0 to 1');
  expect(await island.getByRole('link').count()).toBe(0);

  await page.goto(`${url}chapters/data-centers/`);
  await page.evaluate(() => navigator.clipboard.writeText('untouched'));
  await page.locator('[name=removed]').fill('');
  expect(await remarkOn(page.locator('[name=removed]'))).toContain('must be a number');
  await page.getByRole('button', { name: 'Copy a link' }).click();
  expect([await copied(page), await page.locator('[data-link]').textContent()]).toEqual(['untouched', '']);
});
