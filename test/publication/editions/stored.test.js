import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { yearOfRuns } from '../../../src/publication/editions/stored-version.ts';
import { cli, edit, emptyFolder, hashes, read, readJson, SITE_URL, succeed } from '../../helpers/folders.js';
import { documentOf } from '../../helpers/links.js';
import { chapter, put, smallReport } from '../../helpers/small-report.js';

test('an edition stored in format 1 verifies, and compares with a new calibration', async () => {
  const root = smallReport();
  cpSync(join(import.meta.dirname, '../../stored/format-1'), root, { recursive: true });
  edit(root, 'content/calibration.yaml', '36500 MW', '44000 MW');
  expect((await succeed(['verify'], { cwd: root })).stdout).toContain('Edition stored of 2026-12-20 is intact');
  const { stdout } = await succeed(['diff', 'stored', 'content/calibration.yaml'], { cwd: root });
  expect(stdout).toMatch(/1 finding flipped, 1 input changed[^]*policy-effects\/sigma-0.9\/mc +−39.06 +−34.59/);
});

test.each([
  [['2028/29 (second-hand inputs): as cleared', '2028/29 (second-hand inputs): σ = 0.3'], '2028/29†'],
  [['2027/28: as cleared'], '2027/28'],
  [['2027/28: as cleared', '2026/27: as cleared'], undefined],
  [['2027/28: σ = 0.3', 'σ = 0.3'], undefined],
  [[], undefined],
])('in an older edition, a table with the runs %j is for %s', (scenarios, year) => {
  expect(yearOfRuns(JSON.stringify({ runs: scenarios.map((scenario) => ({ scenario })) }))).toBe(year);
});

// Its edition is cut down to a few files. The manifest lists a .DS_Store that Git never kept.
test('a report folder of version 1.0 builds and verifies, and only claims about corrected results fail', async () => {
  const root = emptyFolder();
  cpSync(join(import.meta.dirname, '../../stored/version-1.0'), root, { recursive: true });
  const edition = 'editions/2026-12';
  expect((await succeed(['verify'], { cwd: root })).stdout).toContain('Edition 2026-12 of 2026-12-20 is intact');
  await succeed(['build', '--url', SITE_URL], { cwd: root });
  expect(hashes(join(root, 'dist', edition))).toEqual(hashes(join(root, 'public', edition)));

  const [before, after] = [join('public', edition), 'dist'].map((folder) => readJson(root, folder, 'results.json'));
  expect(after.claims.map(({ id }) => id)).toEqual(before.claims.map(({ id }) => id));
  expect(after.claims.filter(({ holds }) => !holds).map(({ id }) => id)).toEqual([
    'free-flexibility-wins',
    'costly-flexibility-changes-answer',
  ]);
  expect(Object.keys(before.cells).filter((address) => !(address in after.cells))).toEqual([]);
  expect(read(root, 'dist/changes/index.html')).not.toMatch(/text was edited|settings changed/);
});

test('a report folder of version 1.1 builds with every claim and result, and its lenient Markdown', async () => {
  const root = emptyFolder();
  cpSync(join(import.meta.dirname, '../../stored/version-1.1'), root, { recursive: true });
  await succeed(['build', '--strict', '--url', SITE_URL], { cwd: root });
  const [before, after] = ['public/editions/2026-12', 'dist'].map((folder) => readJson(root, folder, 'results.json'));
  expect(after.claims.map(({ id }) => id)).toEqual(before.claims.map(({ id }) => id));
  expect(Object.keys(before.cells).filter((address) => !(address in after.cells))).toEqual([]);
  expect(read(root, 'dist/changes/index.html')).not.toMatch(/text was edited|settings changed/);
  expect((await succeed(['diff', '2026-12'], { cwd: root })).stdout).toMatch(
    /^[^.]+\. \d+ results moved and [\d,]+ results added\.\n/,
  );
  expect(
    documentOf(join(root, 'dist'), 'chapters/lenient/index.html')
      .querySelector('main')
      .textContent.replace(/\s+/g, ' '),
  ).toContain(
    'Loads <100 MW are exempt (~$270), as https://example.org/~rule says. import limits bind in the east.1 indented <code> {too}',
  );
});

test('a report folder of version 1.2 verifies, and builds with every claim, result and verdict, and the new opening', async () => {
  const root = emptyFolder();
  cpSync(join(import.meta.dirname, '../../stored/version-1.2'), root, { recursive: true });
  edit(root, 'content/report.yaml', '\nurl:', '\nomit: [large-load-cost, mandate-idle]\nurl:');
  // A later exhibit has this id too.
  put(root, {
    'content/chapters/99-mine.mdx': chapter('Mine', '## Our scorecard {#scorecard}\n\nSee <Ref to="scorecard" />.'),
  });
  expect((await succeed(['verify'], { cwd: root })).stdout).toContain('Edition 2026-12 of 2026-12-21 is intact');
  await succeed(['build', '--strict'], { cwd: root });
  const [before, after] = ['public/editions/2026-12', 'dist'].map((folder) => readJson(root, folder, 'results.json'));
  expect(after.claims.map(({ id }) => id)).toEqual(before.claims.map(({ id }) => id));
  // Two years' costs and prices are now as posted, and not as cleared again, which differs in the fifth digit.
  const isKept = ([address, { value }]) => Math.abs(after.cells[address]?.value - value) <= 1e-4 * Math.abs(value);
  const moved = Object.entries(before.cells).filter((cell) => !isKept(cell));
  expect(moved.map(([address]) => address)).toEqual([]);
  expect((await succeed(['diff', '2026-12'], { cwd: root })).stdout).not.toMatch(/flipped|settings changed/);
  const front = documentOf(join(root, 'dist'), 'index.html');
  const shown = (id) => front.querySelector(`#finding-${id}`) !== null;
  expect(['auction-cost', 'mandate-leads', 'large-load-cost', 'mandate-idle'].map(shown)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a report folder of version 1.3 verifies, and builds with every claim and result, but for those on half', async () => {
  const root = emptyFolder();
  cpSync(join(import.meta.dirname, '../../stored/version-1.3'), root, { recursive: true });
  expect((await succeed(['verify'], { cwd: root })).stdout).toContain('Edition 2026-12 of 2026-12-30 is intact');
  await succeed(['build', '--strict'], { cwd: root });
  const [before, after] = ['public/editions/2026-12', 'dist'].map((folder) => readJson(root, folder, 'results.json'));
  expect(Object.keys(before.cells).filter((address) => !(address in after.cells))).toEqual([]);
  // A rule on half was measured from a market with half of the load. The doubts' shares count those rules too.
  const isCorrected = (address) =>
    /^(scorecard\/[a-z-]+-half\/(gain|loses)|proposal-gains\/half-|doubts\/.*\/half)/.test(address);
  const isKept = ([address, { value }]) => Math.abs(after.cells[address].value - value) <= 1e-4 * Math.abs(value);
  const moved = Object.entries(before.cells).filter((cell) => !isKept(cell) && !isCorrected(cell[0]));
  expect(moved.map(([address]) => address)).toEqual([]);
  expect(read(root, 'dist/tables/scorecard.csv').match(/^[a-z-]+(?=,)/gm)).toEqual(
    read(root, 'public/editions/2026-12/tables/scorecard.csv').match(/^[a-z-]+(?=,)/gm),
  );
  expect(existsSync(join(root, 'dist/chapters/advice'))).toBe(false);
});

test('what version 1.0 built and cannot be frozen gets a warning from build, and is refused by check, --strict and release', async () => {
  const text =
    '<svg width="9" height="9"><rect width="9" height="9" /></svg>\n\n![Far](https://example.org/a.png)\n\n[Gone](/gone/)';
  const root = put(smallReport(), {
    'content/chapters/02-old.mdx': chapter('Old', text),
    'content/chapters/parts/01-a.mdx': chapter('A', ''),
  });
  const places = ({ stderr }) => stderr.match(/content\/chapters\/\S+(?= {2})/g);
  const expected = [
    'content/chapters/parts/01-a.mdx',
    'content/chapters/02-old.mdx:8',
    'content/chapters/02-old.mdx:10',
  ];
  expect(places(await succeed(['build'], { cwd: root }))).toEqual(expected);
  expect(read(root, 'dist/chapters/old/index.html')).toMatch(
    /img-src [^;]*https:\/\/example.org[^]*<rect[^]*src="https:\/\/example.org\/a.png"/,
  );
  const before = hashes(root);
  for (const command of [['check'], ['build', '--strict'], ['release', 'one']]) {
    const result = await cli(command, { cwd: root });
    expect([result.status, places(result)]).toEqual([2, expected]);
  }
  expect(hashes(root)).toEqual(before);
});
