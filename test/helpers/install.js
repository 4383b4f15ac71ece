import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, execute } from './folders.js';

/** Does what `npm install FILE` would. The checkout's dependencies stand in for those that need the network. */
export async function install(tarball, project) {
  const modules = join(project, 'node_modules');
  const installed = join(modules, 'capacity-report');
  for (const folder of [installed, join(modules, '.bin')]) mkdirSync(folder, { recursive: true });
  await execute('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1']);
  for (const name of readdirSync(join(CHECKOUT, 'node_modules')).filter((entry) => !entry.startsWith('.')))
    symlinkSync(join(CHECKOUT, 'node_modules', name), join(modules, name));
  symlinkSync('../capacity-report/bin/capacity-report.js', join(modules, '.bin/capacity-report'));
  symlinkSync('../astro/bin/astro.mjs', join(modules, '.bin/astro'));
  return installed;
}
