import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtSite, CHECKOUT, emptyFolder, execute, hashes, readJson } from '../support/folders.js';

test('the packed tarball, under node_modules, starts and builds a report elsewhere and is not written to', async () => {
  const [project, elsewhere] = [emptyFolder(), emptyFolder()];
  const installed = join(project, 'node_modules/capacity-report');
  mkdirSync(installed, { recursive: true });
  const { stdout } = await execute('npm', ['pack', '--silent', '--pack-destination', project]);
  await execute('tar', ['-xzf', join(project, stdout.trim()), '-C', installed, '--strip-components=1']);
  // The checkout's dependencies stand in for an install, which would need the network.
  for (const name of readdirSync(join(CHECKOUT, 'node_modules')).filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(project, 'node_modules', name));
  }
  const before = hashes(installed);
  const run = (...args) =>
    execute(process.execPath, [join(installed, 'bin/capacity-report.js'), ...args], { cwd: elsewhere });

  expect(await run('init', 'my report')).toMatchObject({ status: 0 });
  expect(await run('init', 'my report')).toMatchObject({ status: 2, stderr: expect.stringContaining('already') });
  expect(await run('build', '--root', 'my report')).toMatchObject({ status: 0 });
  expect(readJson(elsewhere, 'my report/dist/results.json')).toEqual(readJson(builtSite(), 'results.json'));
  expect(hashes(installed)).toEqual(before);
});
