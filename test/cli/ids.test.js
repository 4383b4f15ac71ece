import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHECKOUT, cli, emptyFolder, read, succeed } from '../helpers/folders.js';
import { BUILT_IN, EXAMPLE_EXHIBITS, smallReport } from '../helpers/small-report.js';

test('ids lists all that omit takes, with a report’s own exhibits and those that it omits already', async () => {
  const root = smallReport(EXAMPLE_EXHIBITS);
  const { stdout } = await succeed(['ids'], { cwd: root });
  // The exhibits are known by the names of their files, and the findings by the shipped text.
  const findings = globSync('content/**/*.mdx', { cwd: CHECKOUT }).flatMap(
    (file) => read(CHECKOUT, file).match(/(?<=<Finding id=")[\w-]+/g) ?? [],
  );
  const own = ['equipment-rent', 'home-under-a-cap', 'load-by-zone', 'price-by-stress'];
  expect(stdout.match(/^\S+/gm).sort()).toEqual([...new Set([...BUILT_IN, ...findings, ...own])].sort());
  expect(stdout).toMatch(/^gains +Table: \w[^]*^price-by-stress +Table: \w[^]*^equipment-rent +Figure: \w/m);
});

test('ids needs a report folder', async () => {
  expect(await cli(['ids'], { cwd: emptyFolder() })).toMatchObject({ status: 2, stdout: '' });
});
