import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { publicSources } from '../../../src/folder/publishing/public-sources.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { compare } from '../../../src/publication/changes/comparison.ts';
import { otherTextHashes } from '../../../src/publication/changes/snapshot.ts';
import { versionOf } from '../../../src/publication/changes/version.ts';
import { storedVersion } from '../../../src/publication/editions/stored-version.ts';
import { verifyEditions } from '../../../src/publication/editions/verify.ts';
import { sha256 } from '../../../src/support/system/hash.ts';
import { launchBrowser, openPage, serveFolder, settled } from '../../helpers/browser.js';
import {
  BIN,
  CHECKOUT,
  cli,
  edit,
  emptyFolder,
  execute,
  hashes,
  read,
  readJson,
  SITE_URL,
  succeed,
  userEnvironment,
} from '../../helpers/folders.js';
import { brokenLinks, documentOf } from '../../helpers/links.js';
import { chapter, put, smallReport, square } from '../../helpers/small-report.js';

const EDITION = 'public/editions/first';
let released;

function copyOfReleased() {
  const root = emptyFolder();
  cpSync(released, root, { recursive: true });
  return root;
}

beforeAll(async () => {
  released = smallReport({
    'content/index.mdx': chapter(
      'About',
      'An opening. A mandate gains <Value of="policy-effects/sigma-@severe/mc" negate />.',
    ),
    'public/chart.svg': square('red'),
    'public/.DS_Store': 'litter',
  });
  await succeed(['release', 'first', '--url', SITE_URL, '--note', 'For <the> filing'], {
    cwd: released,
    env: { SOURCE_DATE_EPOCH: '1900000000' },
  });
});

test('an edition has a manifest of every file, its own inputs, and no litter', async () => {
  const folder = join(released, EDITION);
  const { files, ...manifest } = readJson(folder, 'manifest.json');
  expect({ ...files, 'manifest.json': expect.any(String) }).toEqual(hashes(folder));
  expect(manifest).toMatchObject({
    id: 'first',
    date: '2030-03-17',
    note: 'For <the> filing',
    generator: { name: 'capacity-report' },
    solver: { name: 'GLPK' },
  });
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['.nojekyll', 'capacity-report.tgz', 'chart.svg']));
  expect(files).not.toHaveProperty(['.DS_Store']);
  expect((await succeed(['check', '--root', EDITION], { cwd: released })).stdout).toContain('hold');
});

test('a site with a changed picture no longer cites the edition', async () => {
  const root = put(copyOfReleased(), { 'public/chart.svg': square('blue') });
  expect((await succeed(['build'], { cwd: root })).stdout).toContain('a working draft');
  expect(read(root, 'dist/changes/index.html')).toMatch(
    /Compared with edition first[^]*Pictures, files or credits changed/,
  );
  expect(read(root, 'dist/tables/spillover/index.html')).toContain('This is a working draft');
});

test('diff with one argument compares an edition with the folder as it stands', async () => {
  const root = copyOfReleased();
  const diff = async (...rest) => succeed(['diff', 'first', ...rest], { cwd: root });
  expect((await diff()).stdout).toBe('From first to the folder as it stands. No input, result or sentence changed.\n');

  const year = 'content/years/2027-28.yaml';
  put(root, { [year]: read(CHECKOUT, year) });
  edit(root, 'content/report.yaml', '  - gains\n', '  - spillover\n');
  const { inputs, results, added, removed, ...rest } = JSON.parse((await diff('--format', 'json')).stdout);
  const tables = (cells) => [...new Set(cells.map(({ address }) => address.split('/')[0]))];
  expect([inputs.map(({ key }) => key), results]).toEqual([['years.2027-28'], []]);
  expect([tables(added), tables(removed)]).toEqual([['gains'], ['spillover']]);
  expect(rest).toMatchObject({ textChanged: false, filesChanged: false });
  expect((await diff(year)).stderr).toContain('run: diff first');
});

test('text whose files are untouched is not called edited, though a later generator hashes it another way', () => {
  const sources = readSources({ root: released });
  const stored = storedVersion(released, 'first');
  const upgraded = (from) =>
    versionOf({ ...stored.snapshot, text: 'another' }, otherTextHashes(from, publicSources(from)).slice(0, 1));
  expect(compare(stored, upgraded(sources)).textChanged).toBe(false);
  sources.chapters.at(-1).source += 'One more sentence.';
  expect(compare(stored, upgraded(sources)).textChanged).toBe(true);
});

test('the docs’ git add takes the edition and all that it was built from', async () => {
  const root = copyOfReleased();
  const git = (...args) => execute('git', args, { cwd: root });
  await git('init');
  await git(.../^git (add[^&\n]*)/m.exec(read(CHECKOUT, 'docs/publishing.md'))[1].trim().split(' '));
  const needed = [...readJson(root, EDITION, 'manifest.json').sources, 'content/editions.json', `${EDITION}/.nojekyll`];
  expect((await git('ls-files')).stdout.split('\n')).toEqual(expect.arrayContaining(needed));
});

test('nothing builds into an edition', async () => {
  expect(await cli(['build', '--root', EDITION], { cwd: released })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('inside a released edition'),
  });
});

describe('after new inputs, new prose, a backdated edition and a new base path', () => {
  const base = '/moved/';
  const url = `https://example.net${base}`;
  const CELL = 'tables/policy-effects/#sigma-0.9.mc';
  let root, dist, browser, server, newValue;

  beforeAll(async () => {
    root = copyOfReleased();
    dist = join(root, 'dist');
    edit(root, 'content/calibration.yaml', 'value: 8311 MW', 'value: 8200 MW');
    edit(root, 'content/index.mdx', 'An opening', 'A start');
    const env = { SOURCE_DATE_EPOCH: '1800000000' };
    await succeed(['release', 'second', '--url', url, '--note', 'Fewer turbines'], { cwd: root, env });
    await succeed(['build', '--url', url], { cwd: root });
    const { printed } = readJson(dist, 'provenance/policy-effects.json').cells['policy-effects/sigma-0.9/mc'];
    newValue = printed.replace(/\s/g, ' ');
    [browser, server] = await Promise.all([launchBrowser(), serveFolder(dist, base)]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  const wordsOf = (element) => element.textContent.replace(/\s+/g, ' ');
  const isInView = (locator) =>
    locator.evaluate((element) => {
      const { top, bottom, left, width } = element.getBoundingClientRect();
      return (
        top >= 0 && bottom <= innerHeight + 1 && element.contains(document.elementFromPoint(left + width / 2, top + 5))
      );
    });

  test('the first is the same and works', async () => {
    for (const folder of [join(root, EDITION), join(dist, 'editions/first')])
      expect(hashes(folder)).toEqual(hashes(join(released, EDITION)));
    expect(brokenLinks(dist, base)).toEqual([]);
    expect(read(dist, 'editions/index.html')).toMatch(
      /Edition second[^]*8,311 MW[^]*8,200 MW[^]*For &lt;the&gt; filing/,
    );
    expect(readJson(dist, 'editions/index.json').map(({ id }) => id)).toEqual(['first', 'second']);

    const { page, complaints } = await openPage(browser, server.url);
    const cell = async (prefix) => {
      await page.goto(server.url + prefix + CELL);
      return page.locator(':target').innerText();
    };
    expect(await cell('')).not.toBe('−39.06');
    expect(await cell('editions/first/')).toBe('−39.06');
    await page.goto(`${server.url}editions/first/explore/?sigma=0.9&theta=1`);
    await settled(page.locator('model-explorer'));
    expect(await page.locator('.verdict').innerText()).toContain('$39.06');
    await page.goto(`${server.url}editions/first/search/?q=prose`);
    expect(await page.locator('.search-results a').first().getAttribute('href')).toContain('/moved/editions/first/');
    expect(complaints).toEqual([]);
  });

  test.each(['', 'editions/second/'])(
    '%schanges/ shows the latest edition against the one before, as diff does',
    async (prefix) => {
      const main = documentOf(dist, `${prefix}changes/index.html`).querySelector('main');
      const story = [
        'Fewer turbines',
        'The front page’s numbers',
        'from 8,311 MW to 8,200 MW',
        'A mandate gains',
        '−$39.06 million a month',
        newValue,
        'Inputs',
        'Results in $M/month',
      ];
      const inOrder = new RegExp(story.map((words) => words.replace(/[$.]/g, '\\$&')).join('.*'));
      expect(wordsOf(main)).toContain('Compared with edition first');
      expect(wordsOf(main)).toMatch(inOrder);
      const links = [...main.querySelectorAll('.old-and-new a')].map(
        (link) => new URL(link.getAttribute('href'), `${url}${prefix}changes/`).href,
      );
      expect(links.slice(0, 2)).toEqual([`${url}editions/first/${CELL}`, url + prefix + CELL]);
      const { stdout } = await succeed(['diff', 'first', 'second'], { cwd: root });
      expect(stdout.replace(/\s+/g, ' ')).toMatch(inOrder);
    },
  );

  test('the feed has each edition’s note and headline numbers, under the id that it was released with', async () => {
    const { page } = await openPage(browser, server.url);
    await page.goto(server.url);
    const entries = await page.evaluate(async () => {
      const xml = await (await fetch(document.querySelector('link[type="application/atom+xml"]').href)).text();
      const parse = (text, type) => new DOMParser().parseFromString(text, type);
      return [...parse(xml, 'text/xml').getElementsByTagNameNS('http://www.w3.org/2005/Atom', 'entry')].map((entry) => [
        ...['id', 'updated'].map((name) => entry.querySelector(name).textContent),
        entry.querySelector('link').getAttribute('href'),
        parse(entry.querySelector('content').textContent, 'text/html').body.textContent.replace(/\s+/g, ' '),
      ]);
    });
    expect(entries).toEqual([
      [
        `${url}editions/second/`,
        '2027-01-15T00:00:00Z',
        `${url}editions/second/changes/`,
        expect.stringMatching(/^Fewer turbines/),
      ],
      [
        `${SITE_URL}editions/first/`,
        '2030-03-17T00:00:00Z',
        `${url}editions/first/`,
        expect.stringMatching(/^For <the> filing.*−\$39.06 million a month$/),
      ],
    ]);
    expect(entries[0][3]).toContain(`${newValue}; it was −$39.06 million a month`);
  });

  test.each([
    ['its page', CELL, '[data-newer]'],
    ['an embed', CELL.replace('#', 'embed/#'), '[data-newer]'],
    ['its panel', '', '.newer-number'],
  ])('on a phone, %s leads a cited number to its new value', async (_, path, selector) => {
    const { page, complaints } = await openPage(browser, server.url, { viewport: { width: 375, height: 400 } });
    await page.goto(`${server.url}editions/first/${path}`);
    if (!path) await page.locator('#about ~ * a.value').click();
    const notice = page.locator(selector);
    await notice.getByText(newValue).waitFor();
    expect(await notice.innerText()).toContain('A newer edition exists: second.');
    expect(await isInView(notice)).toBe(true);
    expect(await notice.locator('a').evaluate(({ href }) => href)).toBe(`${server.url}editions/second/${CELL}`);
    expect(complaints).toEqual([]);
  });

  test('a link copied from a live tool points into the edition', async () => {
    const { page } = await openPage(browser, server.url, { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.goto(`${server.url}explore/?sigma=0.9&theta=1`);
    await settled(page.locator('model-explorer'));
    await page.getByRole('button', { name: 'Copy a link to this' }).click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
      `${url}editions/second/explore/?sigma=0.9&theta=1`,
    );
  });

  test('an embed’s code has a whole address on a site that has none, and its source shows in a short frame', async () => {
    const { page } = await openPage(browser, server.url, { viewport: { width: 375, height: 300 } });
    const address = `${server.url}tables/spillover/`;
    const html = read(dist, 'tables/spillover/index.html').replaceAll(`${url}editions/second/`, '');
    await page.route(address, (route) =>
      route.fulfill({ contentType: 'text/html', body: html.replace(/,(&quot;|&#34;)url\1:\1\1/, '') }),
    );
    await page.goto(address);
    expect(await page.locator('[data-embed] pre').textContent()).toContain(`src="${address}embed/"`);
    await page.goto(`${address}embed/`);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeGreaterThan(400);
    expect(await isInView(page.getByText('From A small report. Edition second'))).toBe(true);
  });

  test('any other page leads to its newer self, and the latest edition to none', async () => {
    const { page } = await openPage(browser, server.url);
    await page.goto(`${server.url}editions/first/chapters/first/`);
    expect(await page.locator('[data-newer] a').getAttribute('href')).toBe(
      `${server.url}editions/second/chapters/first/`,
    );
    await page.goto(`${server.url}editions/second/${CELL}`, { waitUntil: 'networkidle' });
    expect(await page.locator('[data-newer]').textContent()).toBe('');
  });
});

const CSV = 'tables/spillover.csv';
test.each([
  ['a changed file', `${CSV} was changed`, (folder) => appendFileSync(join(folder, CSV), ' ')],
  ['a removed file', `${CSV} was removed`, (folder) => rmSync(join(folder, CSV))],
  ['an added file', '.hidden was added', (folder) => writeFileSync(join(folder, '.hidden'), '')],
  [
    'a file swapped for a link',
    `${CSV} was changed`,
    (folder) => [
      renameSync(join(folder, CSV), join(folder, '../.moved')),
      symlinkSync(join(folder, '../.moved'), join(folder, CSV)),
    ],
  ],
  [
    'a manifest changed to match',
    'manifest.json that was changed',
    (folder) => [
      edit(folder, 'manifest.json', sha256(read(folder, CSV)), sha256('forged')),
      writeFileSync(join(folder, CSV), 'forged'),
    ],
  ],
  ['a removed manifest', 'has no manifest.json', (folder) => rmSync(join(folder, 'manifest.json'))],
  ['a renamed edition', 'under another id', (folder) => renameSync(folder, `${folder}-2`)],
  ['all editions gone', 'was released, and is missing', (folder) => rmSync(join(folder, '..'), { recursive: true })],
])('verifying catches %s', (_, message, tamper) => {
  const root = copyOfReleased();
  tamper(join(root, EDITION));
  expect(() => verifyEditions(root)).toThrow(message);
});

test.each(['verify', 'build', 'check'])('%s refuses a damaged edition', async (command) => {
  const root = copyOfReleased();
  appendFileSync(join(root, EDITION, CSV), ' ');
  expect(await cli([command], { cwd: root })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('was changed'),
  });
});

test('a clone has the same edition and cites it, whatever Git converts or ignores and the system leaves', async () => {
  const [root, clone] = [put(copyOfReleased(), { '.gitignore': '.DS_Store\n*.tgz\n*.pdf\n' }), emptyFolder()];
  const git = (...args) =>
    execute('git', ['-c', 'core.autocrlf=true', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
      cwd: root,
    });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Release'], ['clone', '.', clone]]) await git(...args);
  expect(read(clone, 'content/index.mdx')).toContain('\r\n');
  put(clone, { 'public/editions/Thumbs.db': '', [`${EDITION}/tables/.DS_Store`]: '' });
  expect((await succeed(['verify', 'first'], { cwd: clone })).stdout).toContain('is intact');
  expect((await succeed(['build'], { cwd: clone })).stdout).toContain('the same as edition first');
  expect(read(clone, 'dist/tables/spillover/index.html')).toContain(
    `edition first (Mar. 17, 2030), ${SITE_URL}editions/first/tables/spillover/.`,
  );
});

test.each(['../escape', 'a/b', '..', '.', 'C:\\x', 'index.html', 'NUL', 'Feed.xml', '', 'FIRST'])(
  'the id "%s" is refused',
  async (id) => {
    expect((await cli(['release', id, '--url', SITE_URL], { cwd: released })).status).toBe(2);
    expect(readdirSync(join(released, 'public/editions'))).toEqual(['.gitattributes', '.gitignore', 'first']);
    expect(readdirSync(join(released, 'public'))).toEqual(['.DS_Store', 'chart.svg', 'editions']);
  },
);

test('a release with no address, with a failed claim, or interrupted, leaves nothing behind', async () => {
  const [root, temporary] = [smallReport(), emptyFolder()];
  edit(root, 'content/report.yaml', SITE_URL, '');
  const env = { TMPDIR: temporary, NODE_DISABLE_COMPILE_CACHE: '1' };
  expect(await cli(['release', 'a'], { cwd: root, env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('address'),
  });

  const child = spawn(process.execPath, [BIN, 'release', 'a', '--url', SITE_URL], {
    cwd: root,
    env: { ...userEnvironment(), ...env },
  });
  await expect.poll(() => readdirSync(temporary).length, { interval: 10 }).toBeGreaterThan(1);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);

  edit(root, 'content/claims.ts', '< -20', '> 0');
  expect(await cli(['release', 'a', '--url', SITE_URL], { cwd: root, env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no longer holds'),
  });
  expect([readdirSync(join(root, 'public')), readdirSync(temporary)]).toEqual([[], []]);
  expect(readdirSync(join(root, 'content'))).not.toContain('editions.json');
});
