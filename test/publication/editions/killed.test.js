import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readLedger } from '../../../src/publication/editions/ledger.ts';
import { recover } from '../../../src/publication/editions/recover.ts';
import { verifyEditions } from '../../../src/publication/editions/verify.ts';
import { BIN, CHECKOUT, cli, emptyFolder, execute, hashes, read, succeed } from '../../helpers/folders.js';
import { put, smallReport } from '../../helpers/small-report.js';

const [SABOTAGE, STRIP] = ['test/helpers/sabotage.js', 'bin/strip-types.js'].map(
  (path) => pathToFileURL(join(CHECKOUT, path)).href,
);
const STEPS = ['--import', STRIP, join(import.meta.dirname, 'last-steps.js')];

/** Runs Node, and says how it ended: 'killed', or with a status and what it said. */
async function sabotaged(sabotage, args, cwd, TMPDIR) {
  const env = { SABOTAGE: JSON.stringify(sabotage), TMPDIR };
  const result = await execute(process.execPath, ['--import', SABOTAGE, ...args], { cwd, env });
  return result.status === 'SIGKILL' ? 'killed' : result;
}
const leftovers = (...folders) =>
  folders.flatMap((folder) => readdirSync(folder, { recursive: true })).filter((path) => path.includes('-work-'));

async function staged(root) {
  const gitDir = ['--git-dir', join(emptyFolder(), 'git'), '--work-tree', root];
  await execute('git', [...gitDir, 'init']);
  return (await execute('git', [...gitDir, 'add', '--dry-run', '.'], { cwd: root })).stdout;
}

test('a build killed at any of its last steps leaves the old site or the new, and the user’s file', async () => {
  const [root, temporary] = [emptyFolder(), emptyFolder()];
  await execute(process.execPath, [...STEPS, 'build', root, 'site 0']);
  put(root, { 'dist/CNAME': 'mine' });
  let after = 1;
  for (let shown = 'site 0'; ; after++) {
    const ending = await sabotaged({ after }, [...STEPS, 'build', root, `site ${after}`], root, temporary);
    expect(await staged(root)).not.toContain('-work-');
    recover(root);
    expect([shown, `site ${after}`]).toContain((shown = read(root, 'dist/index.html')));
    expect([read(root, 'dist/CNAME'), leftovers(root)]).toEqual(['mine', []]);
    if (ending !== 'killed') break;
  }
  expect(after).toBeGreaterThan(10);
});

test('a release killed at any of its last steps is there whole and in the ledger, or not at all', async () => {
  const outcomes = new Set();
  for (let after = 3, ending = 'killed'; ending === 'killed'; after++) {
    const [root, temporary] = [put(emptyFolder(), { 'content/index.mdx': '' }), emptyFolder()];
    // Removing work folders takes many steps, all alike.
    const sabotage = { after, call: 'write|rename|link|cp' };
    ending = await sabotaged(sabotage, [...STEPS, 'release', root, 'one'], root, temporary);
    expect(await staged(root)).not.toContain('-work-');
    recover(root);
    const ids = verifyEditions(root).map(({ id }) => id);
    expect([readLedger(root).map(({ id }) => id), leftovers(root)]).toEqual([ids, []]);
    outcomes.add(`${ending === 'killed'} ${ids}`);
  }
  expect([...outcomes]).toEqual(['true ', 'true one', 'false one']);
});

test('many runs that reach their last steps together lose nothing', async () => {
  const root = put(emptyFolder(), { 'dist/CNAME': 'mine', 'content/index.mdx': '' });
  const run = (kind, id) => execute(process.execPath, [...STEPS, kind, root, id]);
  const ids = ['a', 'b', 'c', 'd'];
  const [builds, releases] = await Promise.all(
    ['build', 'release'].map((kind) => Promise.all(ids.map((id) => run(kind, id)))),
  );
  expect([builds.map(({ status }) => status), read(root, 'dist/CNAME')]).toEqual([[0, 0, 0, 0], 'mine']);
  const released = ids.filter((_, i) => releases[i].status === 0);
  expect(released.length).toBeGreaterThan(0);
  expect(
    readLedger(root)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(released);
  expect([verifyEditions(root).length, leftovers(root)]).toEqual([released.length, []]);
});

test('whole commands, killed, out of room or run two at once, leave nothing after the next run', async () => {
  const [root, temporary] = [smallReport({ 'dist/CNAME': 'mine' }), emptyFolder()];
  const run = (sabotage, ...args) => sabotaged(sabotage, [BIN, ...args], root, temporary);
  expect(await run({ path: 'package\\.json' }, 'build')).toBe('killed');
  expect(await run({ call: 'rename', path: 'fresh.*dist' }, 'build')).toBe('killed');
  expect(await run({ call: 'write', path: 'edition.*index\\.html' }, 'release', 'a')).toBe('killed');
  expect(await staged(root)).not.toContain('-work-');
  expect(await run({ call: 'write', path: 'fresh.*index\\.html', code: 'ENOSPC' }, 'build')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('dist  The disk is full. Nothing was changed.'),
  });
  expect([Object.keys(hashes(join(root, 'dist'))), existsSync(join(root, 'content/editions.json'))]).toEqual([
    ['CNAME'],
    false,
  ]);

  const options = { cwd: root, env: { TMPDIR: temporary } };
  const both = await Promise.all(['a', 'b'].map((id) => cli(['release', id], options)));
  const [won, lost] = both.toSorted((one, other) => one.status - other.status);
  expect([won.status, lost.status, lost.stderr]).toEqual([0, 1, expect.stringContaining('was released while')]);
  expect((await succeed(['verify'], options)).stdout.match(/is intact/g)).toHaveLength(1);
  expect([read(root, 'dist/CNAME'), leftovers(root, temporary)]).toEqual(['mine', []]);
});

test('init on a full disk leaves nothing, and says so', async () => {
  const parent = emptyFolder();
  const ending = await sabotaged(
    { path: 'content', after: 5, call: 'write', code: 'ENOSPC' },
    [BIN, 'init', 'new'],
    parent,
  );
  expect([ending.status, ending.stderr, readdirSync(parent)]).toEqual([2, expect.stringContaining('disk is full'), []]);
});

test.skipIf(!existsSync('/dev/full'))('output that does not fit is an error with a message', async () => {
  const { status, stderr } = await execute('sh', ['-c', '"$@" > /dev/full', 'sh', process.execPath, BIN, 'solve']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('The disk is full. What was printed is cut short.')]);
});
