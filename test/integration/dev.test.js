import { spawn } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, settled } from '../helpers/browser.js';
import { BIN, CHECKOUT, edit, read, userEnvironment } from '../helpers/folders.js';
import { chapter, EXAMPLE_EXHIBITS, labelFromHelper, put, smallReport, square } from '../helpers/small-report.js';

let root, server, url;
let log = '';

beforeAll(async () => {
  root = smallReport(
    {
      ...EXAMPLE_EXHIBITS,
      'content/claims.ts': `import { LEAST } from '../lib/least.ts';\nexport default { gains: ({ at }) => -at('policy-effects/sigma-@severe/mc') > LEAST };\n`,
      'lib/least.ts': 'export const LEAST = 1;\n',
      'content/exhibits/_old.cjs': `module.exports = 'Its own';\n`,
      'content/exhibits/data.txt': 'as read',
      'content/exhibits/reader.ts': `import { readFileSync } from 'node:fs';\nimport title from './_old.cjs';\nimport table from './price-by-stress.ts';
const caption = readFileSync(new URL('data.txt', import.meta.url), 'utf8');
export default { ...table, id: 'reader', title, caption: () => caption };`,
      'content/exhibits/_words.ts': `export const NONE = 'Left alone';\n`,
      'content/chapters/02-more.mdx': chapter(
        'More',
        'The stock is <Value of="inputs/equipment-supply/used" />.\n\n![A square](./square.svg)',
      ),
      'content/chapters/square.svg': square('red'),
      'content/years/2027-28.yaml': read(CHECKOUT, 'content/years/2027-28.yaml'),
    },
    ['policy-effects', 'inputs', 'effects-by-year', 'uncertainty', 'phase-diagram'],
  );
  labelFromHelper(root);
  cpSync(join(CHECKOUT, 'test/stored/format-1'), root, { recursive: true });
  server = spawn(process.execPath, [BIN, 'dev', '--port', '0'], { cwd: root, env: userEnvironment() });
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  await new Promise((resolve) => server.stdout.once('data', resolve));
  [url] = /http:\S+/.exec(log);
});
afterAll(() => server.kill());

const get = async (path) => (await fetch(url + path)).text();

test('an open page follows the calibration, shows an error and recovers, and new prose solves nothing', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}chapters/more/`);
  const text = () =>
    page
      .locator('body')
      .innerText()
      .catch(() => '');
  await expect.poll(text).toContain('8,311');

  const calibration = 'content/calibration.yaml';
  edit(root, calibration, 'value: 8311 MW', 'value: 8123 MW');
  await expect.poll(text).toContain('8,123');
  edit(root, calibration, 'value: 8123 MW', 'value: 8123');
  await expect.poll(text).toContain('equipment_supply.value: "8123" has no unit');
  log = '';
  edit(root, calibration, 'value: 8123', 'value: 8456 MW');
  await expect.poll(text).toContain('8,456');
  await expect.poll(() => log).toContain('Up to date');

  log = '';
  edit(root, 'content/chapters/02-more.mdx', 'The stock', 'The supply');
  await expect.poll(text).toContain('The supply');
  await expect.poll(() => log).toContain('after 0 solves');

  await page.goto(`${url}explore/?sigma=0`);
  await settled(page.locator('model-explorer'));
  expect(await text()).toContain('8,456');
});

test('a page that is still loading when a file is saved does not stay behind', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const [other, page] = [await browser.newPage(), await browser.newPage()];
  // Vite would keep the order for the next page if no other were listening.
  await Promise.all([
    other.waitForEvent('console', (line) => line.text().includes('connected')),
    other.goto(`${url}glossary/`),
  ]);
  const saveBeforeConnecting = async (route) => {
    edit(root, 'content/chapters/02-more.mdx', 'The supply', 'The hoard');
    // The server has now told every page that was listening.
    await get('chapters/more/');
    await route.continue();
  };
  await page.route('**/@vite/client', saveBeforeConnecting, { times: 1 });
  await page.goto(`${url}chapters/more/`, { waitUntil: 'commit' });
  await expect.poll(() => page.content().catch(() => '')).toContain('The hoard');
});

// Each is asked for at once, before any watcher could have spoken.
test.each([
  ['the study', 'tables/policy-effects/', 'content/study.yaml', '- 0.9', '- 0.95', 'sigma-0.95'],
  ['a picture', 'content/chapters/square.svg', 'content/chapters/square.svg', 'red', 'tan', 'tan'],
  ['a module that the claims import', 'chapters/first/', 'lib/least.ts', '1', '999', 'No longer holds'],
  [
    'a module that an exhibit imports',
    'tables/price-by-stress/',
    'content/exhibits/_words.ts',
    'alone',
    'as is',
    'Left as is',
  ],
  [
    'an exhibit, in its download',
    'tables/price-by-stress.json',
    'content/exhibits/price-by-stress.ts',
    'The price of',
    'The cost of',
    'The cost of',
  ],
  ['a CommonJS helper', 'tables/reader/', 'content/exhibits/_old.cjs', 'Its own', 'Its new', 'Its new'],
  ['a file that an exhibit reads', 'tables/reader/', 'content/exhibits/data.txt', 'as read', 'read anew', 'read anew'],
  ['a year', 'model.json', 'content/years/2027-28.yaml', 'name: ', 'name: Renamed ', 'Renamed'],
  ['the settings', 'glossary/', 'content/report.yaml', 'A small report', 'A short report', 'A short report'],
])('nothing stale shows after a change to %s', async (_, path, file, from, to, sign) => {
  expect(await get(path)).not.toContain(sign);
  edit(root, file, from, to);
  expect(await get(path)).toContain(sign);
});

test('chapters, years and public files come and go', async () => {
  const status = async (path) => (await fetch(url + path)).status;
  expect([await status('chapters/new/'), await status('note.txt')]).toEqual([404, 404]);
  expect(await get('tables/effects-by-year/')).not.toContain('2026-27');
  put(root, {
    'content/chapters/03-new.mdx': chapter('New', 'Fresh.'),
    'content/years/2026-27.yaml': read(CHECKOUT, 'content/years/2026-27.yaml'),
    'public/note.txt': 'A note',
  });
  expect([await get('chapters/new/'), await get('note.txt')]).toEqual([expect.stringContaining('Fresh.'), 'A note']);
  expect(await get('tables/effects-by-year/')).toContain('2026-27');
  rmSync(join(root, 'content/chapters/03-new.mdx'));
  expect(await status('chapters/new/')).toBe(404);
});

test('the downloads and the editions are served', async () => {
  expect(await get('report.pdf')).toMatch(/^%PDF/);
  expect(await get('editions/stored/results.json')).toBe(read(root, 'public/editions/stored/results.json'));
  expect(await get('editions/')).toContain('Edition stored');
  expect(await get('changes/')).toContain('Compared with edition stored');
});

test('a mistake in an exhibit shows on its page and in the terminal, with its line', async () => {
  edit(root, 'content/exhibits/price-by-stress.ts', 'lab.solve(sigma, MANDATE).markets[1].price', 'NaN');
  const told = /content\/exhibits\/price-by-stress.ts:\d+ .* is NaN/;
  expect(await get('tables/price-by-stress/')).toMatch(told);
  await expect.poll(() => log).toMatch(told);
});
