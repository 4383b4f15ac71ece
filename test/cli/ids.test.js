import { expect, test } from 'vitest';
import { loadCatalog } from '../../src/folder/checking/exhibit-set.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { cli, emptyFolder, succeed } from '../helpers/folders.js';
import { EXAMPLE_EXHIBITS, smallReport } from '../helpers/small-report.js';

test('ids lists all that omit takes, with a report’s own exhibits and those that it omits already', async () => {
  const root = smallReport(EXAMPLE_EXHIBITS);
  const { stdout } = await succeed(['ids'], { cwd: root });
  expect(stdout.match(/^\S+/gm)).toEqual((await loadCatalog(readSources({ root }))).knownIds);
  expect(stdout).toMatch(/^gains +Table: \w[^]*^price-by-stress +Table: \w[^]*^equipment-rent +Figure: \w/m);
});

test('ids needs a report folder', async () => {
  expect(await cli(['ids'], { cwd: emptyFolder() })).toMatchObject({ status: 2, stdout: '' });
});
