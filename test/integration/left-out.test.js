// A table that is left out is kept only if it is asked for before the pages are made. Leaving all out is the hardest case.
import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { edit, read, succeed } from '../helpers/folders.js';
import { olderFolder, ownTable } from '../helpers/older-folder.js';
import { chapter } from '../helpers/small-report.js';

test('the package’s pages are built with every built-in exhibit omitted, or given way to an author’s', async () => {
  const own = ['states', 'scorecard', 'business-charges'];
  const root = olderFolder(
    {
      ...Object.fromEntries(own.map((id) => [`content/exhibits/${id}.ts`, ownTable(id)])),
      'content/chapters/01-first.mdx': chapter('First', 'It is <Value of="states/md/added-low" />.'),
    },
    own,
  );
  edit(root, 'content/report.yaml', 'omit:\n', 'omit:\n  - capped-price\n');
  await succeed(['build', '--strict'], { cwd: root });
  const cellsOn = (file) => read(root, 'dist', file).match(/(?<=data-cell=")[^"]*/g) ?? [];
  const borrowed = ['index.html', ...globSync('utilities/**/index.html', { cwd: `${root}/dist` })];
  expect([borrowed.length, borrowed.flatMap(cellsOn)]).toEqual([22, []]);
  expect(read(root, 'dist/chapters/first/index.html')).toMatch(/data-cell="states\/md\/added-low">777</);
  expect(read(root, 'dist/index.html')).not.toMatch(/id="(scorecard|finding-capped-price)"/);
  expect(read(root, 'dist/utilities/bge/index.html')).toContain('data-follows="business"');
});
