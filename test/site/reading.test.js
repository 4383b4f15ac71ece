import { expect, test } from 'vitest';
import { settled } from '../helpers/browser.js';
import { SITE_URL } from '../helpers/folders.js';
import { useSite } from '../helpers/site-fixture.js';

const open = useSite();
const style = (locator, property) => locator.evaluate((element, name) => getComputedStyle(element)[name], property);

test('without JavaScript, a cell’s link scrolls to it and highlights it, with its row label in view', async () => {
  const { page } = await open('tables/policy-game/#sigma-0.9-matched.matched-b', {
    javaScriptEnabled: false,
    viewport: { width: 375, height: 600 },
  });
  const cell = page.locator(':target');
  for (const box of [await cell.boundingBox(), await page.locator('tr:has(:target) th').boundingBox()]) {
    expect([box.x >= 0, box.x + box.width <= 375, box.y >= 0, box.y + box.height <= 600]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  }
  expect(await style(cell, 'backgroundColor')).toBe('rgb(255, 240, 179)');
});

test('a number shows its provenance, copies its citation, and opens its runs in the live model', async () => {
  const { page, complaints } = await open('chapters/mandate/', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.locator('p [data-cell="load-growth/sigma-0.3/growth-10000"]').first().click();
  const dialog = page.getByRole('dialog');
  expect(await dialog.innerText()).toMatch(/Source[^]*working draft[^]*Bluebook(?![^]*Grid-free)/);
  for (const fold of await dialog.locator('summary').all()) await fold.click();
  expect(await dialog.innerText()).toMatch(
    /Formula[^]*Unrounded\s+170\.01\d+[^]*Grid-free[^]*2 runs[^]*VOLL clearing; PJM: Reliability requirement = 191,274 MW/,
  );
  await dialog.getByRole('button', { name: 'Copy APA' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    `${SITE_URL}tables/load-growth/#sigma-0.3.growth-10000`,
  );

  const command = await dialog.locator('.runs pre').first().innerText();
  await dialog.getByRole('link', { name: 'Open in the live model' }).first().click();
  await settled(page.locator('model-explorer'));
  expect((await page.locator('#solve-command').innerText()).replace(/(\.\d{3})\d+/g, '$1')).toBe(
    command.replace(/(\.\d{3})\d+/g, '$1'),
  );
  expect(complaints).toEqual([]);
});

test('a table, its dialog and a citation work by keyboard', async () => {
  const { page } = await open('tables/policy-effects/');
  await page.locator('.scroll').focus();
  for (const key of ['Tab', ...Array(4).fill('ArrowDown'), 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  expect(await page.locator('dialog h2').innerText()).toContain('+$20.27');
  await page.keyboard.press('Escape');
  expect(await page.locator(':focus').innerText()).toBe('+20.27');
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  expect(await page.getByRole('dialog').innerText()).toMatch(/Bluebook[^]*APA[^]*BibTeX/);
});

test('references, citations and terms show a preview on hover or focus, until Escape', async () => {
  const { page } = await open('chapters/model/');
  const preview = page.getByRole('tooltip');
  await page.locator('a.term[href$="#mandate"]').first().hover();
  expect(await preview.innerText()).toContain('A rule that new data centers');
  await page.locator('a.cite').first().focus();
  expect(await preview.innerText()).toContain('Joule');
  await page.mouse.move(0, 0);
  await page.locator('a.ref').first().focus();
  await preview.locator('.katex').waitFor();
  await page.keyboard.press('Escape');
  expect(await preview.count()).toBe(0);
});

test('the theme can be switched, is remembered, and does not reach the printer', async () => {
  const { page, url } = await open('');
  const background = () => style(page.locator('body'), 'backgroundColor');
  const light = await background();
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.goto(`${url}chapters/baseline/`);
  expect(await background()).not.toBe(light);
  await page.emulateMedia({ media: 'print' });
  expect([await background(), await style(page.locator('.exhibit').first(), 'breakInside')]).toEqual([light, 'avoid']);
});

test('the 404 page works at any depth, and its search finds pages', async () => {
  const { page } = await open('no/such/page/');
  await page.getByRole('searchbox').fill('stop-loss');
  await page.keyboard.press('Enter');
  await page
    .locator('.search-results')
    .getByRole('link', { name: /^Incentive compatibility/ })
    .first()
    .click();
  await page.waitForURL(/chapters\/reporting\/$/);
  expect(await page.locator('h1').innerText()).toMatch(/^Incentive compatibility/);
});

const BARE_LISTS = 'ol, ul { list-style: none }';
const RESET = `* { margin: 0; padding: 0 } ${BARE_LISTS} h1, h2, h3 { font: inherit } a { text-decoration: inherit } svg { display: block }`;
test.each([
  [
    'in a layer, as Tailwind’s is',
    `@layer base { ${RESET} }`,
    ['listStyleType', 'margin', 'padding', 'fontSize', 'textDecorationLine', 'display'],
  ],
  ['in no layer', BARE_LISTS, ['listStyleType']],
])('the text keeps its look under a project’s CSS reset %s', async (_, content, properties) => {
  const { page } = await open('reproduce/');
  await page
    .locator('main ul')
    .evaluate((list) => list.insertAdjacentHTML('afterend', '<ol><li>One<ul><li>Two</ul></ol>'));
  const look = () =>
    page
      .locator('main :is(h2, p, ul, ol, a), .masthead svg')
      .evaluateAll(
        (nodes, names) => nodes.map((node) => names.map((name) => getComputedStyle(node)[name])),
        properties,
      );
  const before = await look();
  expect(before.map(([marker]) => marker)).toEqual(expect.arrayContaining(['disc', 'decimal', 'circle']));
  await page.addStyleTag({ content });
  expect(await look()).toEqual(before);
});
