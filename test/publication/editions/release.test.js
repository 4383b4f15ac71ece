import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { publicSources } from '../../../src/folder/publishing/public-sources.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { compare, versionOf } from '../../../src/publication/changes/comparison.ts';
import { otherTextHashes } from '../../../src/publication/changes/snapshot.ts';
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
import { brokenLinks } from '../../helpers/links.js';
import { put, smallReport, square } from '../../helpers/small-report.js';

const EDITION = 'public/editions/first';
let released;

function copyOfReleased() {
  const root = emptyFolder();
  cpSync(released, root, { recursive: true });
  return root;
}

beforeAll(async () => {
  released = smallReport({ 'public/chart.svg': square('red'), 'public/.DS_Store': 'litter' });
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
  expect(read(root, 'dist/changes/index.html')).toMatch(/pictures, files or credits changed/i);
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

test('after new inputs, new prose, a backdated edition and a new base path, the first is the same and works', async () => {
  const root = copyOfReleased();
  const [dist, base] = [join(root, 'dist'), '/moved/'];
  const url = `https://example.net${base}`;
  edit(root, 'content/calibration.yaml', 'value: 8311 MW', 'value: 8200 MW');
  await succeed(['release', 'second', '--url', url], { cwd: root, env: { SOURCE_DATE_EPOCH: '1800000000' } });
  edit(root, 'content/index.mdx', 'An opening', 'A start');
  await succeed(['build', '--url', url], { cwd: root });

  for (const folder of [join(root, EDITION), join(dist, 'editions/first')])
    expect(hashes(folder)).toEqual(hashes(join(released, EDITION)));
  expect(brokenLinks(dist, base)).toEqual([]);
  expect(read(dist, 'editions/index.html')).toMatch(/Edition second[^]*8,311 MW[^]*8,200 MW[^]*For &lt;the&gt; filing/);
  expect(read(dist, 'changes/index.html')).toContain('Compared with edition second. The text was edited.');
  expect((await succeed(['diff', 'first', 'second'], { cwd: root })).stdout).toContain(
    'equipment_supply: 8,311 MW → 8,200 MW',
  );

  const [browser, server] = await Promise.all([launchBrowser(), serveFolder(dist, base)]);
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const { page, complaints } = await openPage(browser, server.url);
  const cell = async (prefix) => {
    await page.goto(`${server.url}${prefix}tables/policy-effects/#sigma-0.9.mc`);
    return page.locator(':target').innerText();
  };
  expect(await cell('')).not.toBe('−39.06');
  expect(await page.locator('main').innerText()).toContain('This is a working draft');
  expect(await cell('editions/first/')).toBe('−39.06');
  await page.getByText('A newer edition exists: second').waitFor();
  await page.goto(`${server.url}editions/first/explore/?sigma=0.9&theta=1`);
  await settled(page.locator('model-explorer'));
  expect(await page.locator('.verdict').innerText()).toContain('$39.06');
  await page.goto(`${server.url}editions/first/search/?q=prose`);
  expect(await page.locator('.search-results a').first().getAttribute('href')).toContain('/moved/editions/first/');
  expect(complaints).toEqual([]);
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

test.each(['../escape', 'a/b', '..', '.', 'C:\\x', 'index.html', 'NUL', '', 'FIRST'])(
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
