import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROWS, sheets, writeWorkbook } from '../economics/calibration/pjm-workbooks.js';
import { edit, read, reportFolder, succeed } from '../helpers/folders.js';

const STAYS = /proposals\.year: The proposals stay on 2028-29, and content\/years has a later year, 2029-30\./;

async function importYear(root, year, out) {
  await writeWorkbook(root, 'plan.xlsx', sheets(ROWS.with(0, [ROWS[0][0].replace('2031/2032', year)])));
  return succeed(['import', 'pjm', 'plan.xlsx', '--out', out], { cwd: root });
}

test('a later year starts from the one before, and the import says that the proposals stay behind', async () => {
  const root = reportFolder();
  appendFileSync(join(root, 'content/study.yaml'), 'proposals: { year: 2028-29 }\n');
  edit(root, 'content/years/2028-29.yaml', 'value: 5000 MW', 'value: 7500 MW');
  const { stdout, stderr } = await importYear(root, '2029/2030', 'content/years/2029-30.yaml');
  expect(stderr).toMatch(STAYS);
  expect(stdout).toContain('markets.A.pipeline: 7500 MW');
  expect(read(root, 'content/years/2029-30.yaml')).toContain('value: 7500 MW');

  for (const [year, out] of [
    ['2029/2030', 'elsewhere.yaml'],
    ['2028/2029', 'content/years/2028-29.yaml'],
  ])
    expect((await importYear(root, year, out)).stderr).not.toContain('proposals');
});

test('a study that cannot be read does not fail an import', async () => {
  const root = reportFolder();
  writeFileSync(join(root, 'content/study.yaml'), 'format: [');
  expect((await importYear(root, '2029/2030', 'content/years/2029-30.yaml')).stdout).toContain('Wrote');
});
