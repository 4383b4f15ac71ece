import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { edit, emptyFolder, hashes, read, readJson, SITE_URL, succeed } from '../../helpers/folders.js';
import { smallReport } from '../../helpers/small-report.js';

test('an edition stored in format 1 verifies, and compares with a new calibration', async () => {
  const root = smallReport();
  cpSync(join(import.meta.dirname, '../../stored/format-1'), root, { recursive: true });
  edit(root, 'content/calibration.yaml', '36500 MW', '44000 MW');
  expect((await succeed(['verify'], { cwd: root })).stdout).toContain('Edition stored of 2026-12-20 is intact');
  const { stdout } = await succeed(['diff', 'stored', 'content/calibration.yaml'], { cwd: root });
  expect(stdout).toMatch(/1 finding flipped, 1 input changed[^]*policy-effects\/sigma-0.9\/mc +−39.06 +−34.59/);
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
  expect(read(root, 'dist/changes/index.html')).not.toMatch(/text was edited|grids changed/);
});
