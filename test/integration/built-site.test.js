import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sizeWarnings } from '../../src/publication/editions/size.ts';
import { packageFiles } from '../../src/publication/generator-package.ts';
import { publishedTables } from '../../src/report/paper/replication/paper.ts';
import {
  BASE,
  builtSite,
  CHECKOUT,
  hashes,
  read,
  readJson,
  reportFolder,
  SITE_URL,
  succeed,
} from '../helpers/folders.js';
import { brokenLinks, documentOf, pagesOf } from '../helpers/links.js';

const site = builtSite();

test('no link, anchor or asset is broken under a base path, or at the root', () => {
  expect(brokenLinks(site, BASE)).toEqual([]);
  expect(
    brokenLinks(
      site,
      '/',
      pagesOf(site).filter((path) => path !== '404.html'),
    ),
  ).toEqual([]);
});

test('every published cell has its address, in the JSON and on its page', () => {
  for (const [id, { columns, rows }] of Object.entries(publishedTables())) {
    const json = readJson(site, `tables/${id}.json`);
    expect(json.rows.map((row) => [row.id, Object.keys(row.values)])).toEqual(
      Object.keys(rows).map((row) => [row, columns]),
    );
    const page = documentOf(site, `tables/${id}/index.html`);
    expect([...page.querySelectorAll('td[id]')].map((cell) => cell.id)).toEqual(
      Object.keys(rows).flatMap((row) => columns.map((column) => `${row}.${column}`)),
    );
  }
  expect(documentOf(site, 'replication/index.html').querySelectorAll('main details tbody tr')).toHaveLength(476);
});

test('every page has a policy, one title, ids of its own, a card, and at most 150 kB of gzipped HTML', () => {
  for (const path of pagesOf(site)) {
    const page = documentOf(site, path);
    const ids = [...page.querySelectorAll('[id]')].map(({ id }) => id);
    expect(page.querySelector('meta[http-equiv=Content-Security-Policy]').content, path).toContain(
      "default-src 'self'",
    );
    expect([page.querySelectorAll('h1').length, new Set(ids).size], path).toEqual([1, ids.length]);
    expect(
      existsSync(join(site, page.querySelector('[property="og:image"]').content.replace(SITE_URL, ''))),
      path,
    ).toBe(true);
    expect(gzipSync(readFileSync(join(site, path))).length, path).toBeLessThan(150_000);
    expect(read(site, path), path).not.toMatch(/NaN|undefined|\u2060|\[object/);
  }
});

test('the shipped report gets no warning about its size, until it has some twenty editions', () => {
  expect(sizeWarnings(Array(15).fill(site), 'dist')).toEqual([]);
  expect(sizeWarnings(Array(35).fill(site), 'dist')[0].cause).toMatch(/comes to \d{3,4} MB.*GitHub Pages.* 1 GB/);
});

test('the site links to notices that name the very solver that it serves, and each library with its license', () => {
  const notices = read(site, 'third-party-notices.txt');
  const [, wasmHash] = Object.entries(hashes(join(site, 'assets'))).find(([name]) => /^glpk-.*\.wasm$/.test(name));
  const { dependencies } = readJson(CHECKOUT, 'package.json');
  for (const words of [wasmHash, `npm pack glpk.js@${dependencies['glpk.js']}`, '/glpk-5.0.tar.gz'])
    expect(notices).toContain(words);
  const entries = notices.split(/\n-{80}\n/).slice(1);
  const served = ['glpk.js', 'pagefind', 'katex', 'morphdom', 'd3-array', '@fontsource-variable/source-serif-4'];
  for (const name of served)
    expect(
      entries.find((entry) => entry.startsWith(`${name}@${dependencies[name]} (`)),
      name,
    ).toMatch(/copyright|permission/i);
  expect(notices).not.toContain(CHECKOUT);
  for (const page of ['index.html', 'reproduce/index.html'])
    expect(read(site, page)).toContain('/third-party-notices.txt"');
});

test('the files suit Jekyll, Excel on Windows and older browsers', () => {
  expect(existsSync(join(site, '.nojekyll'))).toBe(true);
  const paths = Object.keys(hashes(site));
  expect(paths.filter((path) => path.endsWith('.csv') && !read(site, path).startsWith('\uFEFF'))).toEqual([]);
  expect(paths.filter((path) => /\.(css|html)$/.test(path) && read(site, path).includes('light-dark('))).toEqual([]);
});

test('no page, script or doc prints a command that could fetch the package from a registry', () => {
  const fetching = /\b(npx|npm (i|install|exec|x)|pnpm dlx|bunx)( -[gyD]| --yes)* capacity-report(?![.-])/;
  const texts = [
    ...Object.keys(hashes(site))
      .filter((path) => /\.(html|js|json)$/.test(path))
      .map((path) => [path, read(site, path)]),
    ...Object.entries(packageFiles()).map(([path, bytes]) => [path, bytes.toString()]),
  ];
  expect(texts.filter(([, text]) => fetching.test(text)).map(([path]) => path)).toEqual([]);
});

test('the sitemap lists the pages that ask to be indexed', () => {
  const listed = [...read(site, 'sitemap.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);
  const canonical = pagesOf(site).flatMap(
    (path) => documentOf(site, path).querySelector('[rel=canonical]')?.href ?? [],
  );
  expect(listed.sort()).toEqual(canonical.sort());
});

test('another folder, locale and time zone give the same fingerprint and the same data files', async () => {
  const root = reportFolder();
  await succeed(['build', '--url', SITE_URL], {
    cwd: root,
    env: { TZ: 'Pacific/Kiritimati', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8', SOURCE_DATE_EPOCH: '86400' },
  });
  const data = (folder) =>
    Object.entries(hashes(folder)).filter(
      ([path]) => /\.(json|csv|xlsx|svg|png|yaml|tgz)$/.test(path) && !path.startsWith('pagefind/'),
    );
  expect(data(join(root, 'dist')).length).toBeGreaterThan(200);
  expect(data(join(root, 'dist'))).toEqual(data(site));
});

test('nothing published names a folder of the machine that built it', () => {
  const leaking = Object.keys(hashes(site)).filter((path) =>
    [CHECKOUT, process.env.TEST_SCRATCH, '/capacity-report-'].some((text) => read(site, path).includes(text)),
  );
  expect(leaking).toEqual([]);
});
