import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workFolder } from '../../../src/support/system/work-folder.ts';
import { writeWhole } from '../../../src/support/system/write-whole.ts';

function folderWith(files = {}) {
  const folder = join(workFolder(), 'user');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}
const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

test('a file is replaced only if it is ours, or with a backup', () => {
  const folder = folderWith({ a: 'theirs', 'a.bak': 'older' });
  const file = join(folder, 'a');
  expect(() => writeWhole(file, 'new')).toThrow('which this command did not write');
  expect(() => writeWhole(file, 'new', { isOurs: (text) => text === 'ours' })).toThrow('did not write');
  expect(writeWhole(file, 'ours', { backUp: true })).toBe(`${file}.bak2`);
  expect(writeWhole(file, 'new', { isOurs: (text) => text === 'ours' })).toBeUndefined();
  expect(contents(folder)).toEqual({ a: 'new', 'a.bak': 'older', 'a.bak2': 'theirs' });
});

test('a link stays a link', () => {
  const folder = folderWith({ real: 'old' });
  symlinkSync('real', join(folder, 'link'));
  writeWhole(join(folder, 'link'), 'new', { isOurs: () => true });
  expect([readlinkSync(join(folder, 'link')), contents(folder).real]).toEqual(['real', 'new']);
});

test('nothing is written inside an edition', () => {
  const folder = folderWith({ 'manifest.json': '{"generator":{"name":"capacity-report"}}' });
  expect(() => writeWhole(join(folder, 'deep/run.lp'), 'x')).toThrow('inside a released edition');
  expect(readdirSync(folder)).toEqual(['manifest.json']);
});

test.skipIf(process.platform === 'win32')('a write that runs out of room leaves the old file, and says so', () => {
  const folder = folderWith({ a: 'old' });
  const module = new URL('../../../src/support/system/write-whole.ts', import.meta.url).href;
  const script = `import(process.argv[1]).then((m) => m.writeWhole('a', 'x'.repeat(1e6), { backUp: true })).catch((e) => console.log(e.message))`;
  const limited = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, '-e', script, module];
  expect(spawnSync('sh', limited, { cwd: folder, encoding: 'utf8' }).stdout).toContain('Nothing was changed.');
  expect(contents(folder)).toEqual({ a: 'old' });
});
