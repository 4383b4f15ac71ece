import { readdirSync, readlinkSync, rmSync, symlinkSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputFolder } from '../../src/integration/output-folder.ts';
import { RECORD_FILE } from '../../src/integration/output-record.ts';
import { expectWholePage } from '../../src/integration/pages.ts';
import { copyStaticFiles, staticHashes } from '../../src/integration/static-files.ts';
import { emptyFolder, hashes, read } from '../helpers/folders.js';
import { put } from '../helpers/small-report.js';

function build(root, files, name = 'dist') {
  const output = outputFolder(root, join(root, name));
  try {
    put(output.folder, files);
    return output.commit(undefined, new Map());
  } finally {
    output.close();
  }
}
const listed = (folder) => Object.keys(hashes(folder)).filter((path) => path !== RECORD_FILE);

test('a build drops what the last one wrote, and keeps everything else, build after build', () => {
  const root = put(emptyFolder(), { 'dist/CNAME': 'example.org' });
  build(root, { 'index.html': 'one', 'tables/old.csv': 'old' });
  put(root, { 'dist/tables/mine.csv': 'mine' });
  symlinkSync('CNAME', join(root, 'dist/link'));
  build(root, { 'index.html': 'two' });
  const [warning] = build(root, { 'index.html': 'three' });
  expect(listed(join(root, 'dist'))).toEqual(['CNAME', 'index.html', 'link', 'tables/mine.csv']);
  expect([read(root, 'dist/index.html'), readlinkSync(join(root, 'dist/link'))]).toEqual(['three', 'CNAME']);
  expect([warning.cause, readdirSync(root)]).toEqual([
    'Kept what no build wrote: CNAME, link, tables/mine.csv.',
    ['dist'],
  ]);
});

test('a build warns as the site, with its editions, nears 1 GB', () => {
  const root = emptyFolder();
  const output = outputFolder(root, join(root, 'dist'));
  const films = ['film.mp4', 'editions/one/film.mp4'];
  put(output.folder, Object.fromEntries(films.map((path) => [path, ''])));
  for (const path of films) truncateSync(join(output.folder, path), 410e6);
  const warnings = output.commit(undefined, new Map(films.map((path) => [path, 'known'])));
  output.close();
  expect(warnings).toMatchObject([{ cause: expect.stringContaining('comes to 820 MB') }]);
});

test.each([
  ['a page that was edited', { 'dist/index.html': 'mine' }, 'was changed after a build wrote it'],
  ['a file at a new page’s address', { 'dist/new/index.html': 'mine' }, 'No build wrote this'],
  ['a file where a folder must go', { 'dist/new': 'mine' }, 'No build wrote this'],
  ['a file added to an edition', { 'dist/editions/one/mine.txt': 'mine' }, 'No build wrote this'],
])('%s stops the build, and stays', (_, files, message) => {
  const root = emptyFolder();
  const site = { 'index.html': 'ours', 'editions/one/index.html': 'frozen' };
  build(root, site);
  put(root, files);
  // An old date must not make it pass for ours.
  utimesSync(join(root, Object.keys(files)[0]), 0, 0);
  const before = hashes(root);
  expect(() => build(root, { ...site, 'new/index.html': 'ours' })).toThrow(message);
  expect(hashes(root)).toEqual(before);
});

test('a build from before there was a list of files loses only its own', () => {
  const ours = ['index.html', 'tables/gone.csv', 'tables/gone/index.html', 'assets/Document.DpXG0wVO.css', 'theme.js'];
  const theirs = ['CNAME', 'assets/logo.png', 'tables/notes.txt'];
  const root = put(emptyFolder(), Object.fromEntries([...ours, ...theirs].map((path) => [`dist/${path}`, 'old'])));
  put(root, { 'dist/results.json': '{"generator":"capacity-report"}' });
  build(root, { 'index.html': 'new', 'results.json': '{}' });
  expect(listed(join(root, 'dist')).sort()).toEqual([...theirs, 'index.html', 'results.json'].sort());
});

test.each([
  ['papers', 'holds other files'],
  ['content/site', 'overlaps'],
  ['.', 'overlaps'],
  ['checkout', 'Git checkout'],
  ['edition/dist', 'inside a released edition'],
])('the output cannot be %s', (name, message) => {
  const root = put(emptyFolder(), {
    'papers/mine.txt': 'mine',
    'checkout/.git/HEAD': '',
    'edition/manifest.json': '{"generator":{"name":"capacity-report"}}',
  });
  const before = hashes(root);
  expect(() => build(root, {}, name)).toThrow(message);
  expect(hashes(root)).toEqual(before);
});

test('litter in public/ is neither served nor counted, and line endings and host settings do not count', () => {
  const root = put(emptyFolder(), { 'public/data/a.csv': 'a\nb\n' });
  const plain = staticHashes(root);
  const litter = ['.DS_Store', 'data/._a.csv', 'data/Thumbs.db', 'data/a.csv~', 'data/~$a.xlsx', 'data/.gitignore'];
  put(root, Object.fromEntries([...litter, 'CNAME'].map((path) => [`public/${path}`, 'x'])));
  put(root, { 'public/data/a.csv': 'a\r\nb\r\n' });
  const site = emptyFolder();
  copyStaticFiles(root, site);
  expect([staticHashes(root), listed(site)]).toEqual([plain, ['CNAME', 'data/a.csv']]);
  rmSync(join(root, 'public/data/a.csv'));
  expect(staticHashes(root)).not.toEqual(plain);
});

test('a page that lost its stylesheet or a script fails the build', () => {
  const page = (head) => `<html data-metadata="{}"><head>${head}</head></html>`;
  const [files, styles] = [new Set(['assets/a.css']), '<link rel="stylesheet" href="/assets/a.css">'];
  expect(() => expectWholePage('index.html', page(styles), files)).not.toThrow();
  expect(() => expectWholePage('index.html', page(''), files)).toThrow('without its stylesheet');
  expect(() => expectWholePage('index.html', page(`${styles}<script src="/assets/b.js">`), files)).toThrow(
    'assets/b.js',
  );
});
