import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packageFiles } from '../../src/publication/generator-package.ts';
import { builtSite, cli, emptyFolder, execute, hashes, read, readJson, succeed } from '../helpers/folders.js';
import { install } from '../helpers/install.js';
import { documentOf } from '../helpers/links.js';
import { EXAMPLE_EXHIBITS, put, smallReport } from '../helpers/small-report.js';

test('the site’s copy of the generator has the files that npm would pack', async () => {
  const { stdout } = await execute('npm', ['pack', '--dry-run', '--json']);
  const [{ files }] = Object.values(JSON.parse(stdout));
  expect(Object.keys(packageFiles()).sort()).toEqual(files.map(({ path }) => path).sort());
});

test('init starts a project whose own copy of the generator builds it through Astro, and is not written to', async () => {
  const project = join(emptyFolder(), 'my report');
  await succeed(['init', project]);
  expect(await cli(['init', project])).toMatchObject({ status: 2, stderr: expect.stringContaining('already') });
  const { jobs } = parse(read(project, '.github/workflows/report.yml'));
  expect(Object.keys(jobs)).toEqual(['check', 'publish']);
  expect(jobs.publish.steps.filter(({ uses }) => uses?.includes('-pages'))).toMatchObject([
    { uses: 'actions/configure-pages@v6' },
    { uses: 'actions/upload-pages-artifact@v5', with: { 'include-hidden-files': true } },
    { uses: 'actions/deploy-pages@v5' },
  ]);
  expect(parse(read(project, '.yarnrc.yml'))).toEqual({ nodeLinker: 'node-modules' });
  const installed = await install(join(project, 'capacity-report.tgz'), project);
  const before = hashes(installed);

  rmSync(join(project, 'content'), { recursive: true });
  cpSync(join(smallReport(EXAMPLE_EXHIBITS), 'content'), join(project, 'content'), { recursive: true });
  put(project, { 'dist/CNAME': 'mine', 'src/pages/extra.astro': '<h1>A page of my own</h1>' });
  const npm = (...args) => execute('npm', ['run', ...args], { cwd: project });
  expect(await npm('check')).toMatchObject({ status: 0 });
  expect(await npm('build', '--', '--site', 'https://example.net/under')).toMatchObject({ status: 0 });
  const dist = join(project, 'dist');
  expect([read(dist, 'CNAME'), read(dist, 'extra/index.html')]).toEqual(['mine', expect.stringContaining('my own')]);
  expect(readJson(dist, 'tables/price-by-stress.json').source).toContain('https://example.net/under/tables/');
  for (const site of [dist, builtSite()])
    expect(
      readFileSync(join(site, 'capacity-report.tgz')).equals(readFileSync(join(project, 'capacity-report.tgz'))),
    ).toBe(true);
  expect(hashes(installed)).toEqual(before);

  const built = hashes(dist);
  put(project, { 'content/glossary.yaml': 'word: [' });
  const { status, stderr } = await npm('build');
  expect([status, stderr.includes('content/glossary.yaml:1'), stderr.includes('Stack trace')]).toEqual([
    1,
    true,
    false,
  ]);
  expect(hashes(dist)).toEqual(built);
});

test('init leaves a folder’s own files as they are', async () => {
  const mine = { 'package.json': '{}', '.gitignore': 'mine', 'public/logo.png': 'mine' };
  const folder = put(emptyFolder(), mine);
  expect((await succeed(['init', folder])).stdout).toContain('npm install ./capacity-report.tgz');
  expect(Object.keys(mine).map((path) => read(folder, path))).toEqual(Object.values(mine));
  expect(hashes(folder)).toHaveProperty(['content/report.yaml']);
});

test('in an empty folder, the instructions of an edition reproduce a number', async () => {
  const [root, reader] = [smallReport(), emptyFolder()];
  await succeed(['release', 'one'], { cwd: root });
  const edition = join(root, 'public/editions/one');
  const page = documentOf(edition, 'reproduce/index.html');
  for (const { href } of page.querySelectorAll('main li a[download]'))
    cpSync(join(edition, 'reproduce', href), join(reader, 'x', href));

  let [cwd, output] = [reader, ''];
  for (const line of page.querySelector('#commands pre').textContent.split('\n')) {
    if (line.startsWith('cd ')) cwd = join(cwd, line.slice(3));
    else if (line === 'npm ci')
      await install(join(cwd, readJson(cwd, 'package.json').dependencies['capacity-report'].slice(5)), cwd);
    else ({ stdout: output } = await execute('sh', ['-c', line], { cwd }));
  }
  expect(/Printed: +(.*)/.exec(output)?.[1]).toBe(page.querySelector('main a.value').textContent.trim());
  const [, run] = /^ {2}(npx .*)/m.exec(output);
  expect(await execute('sh', ['-c', run], { cwd })).toMatchObject({ status: 0 });
});
