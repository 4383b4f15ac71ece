// The command on a machine whose Node is too old, or that lacks what npm installs as optional.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, CHECKOUT, emptyFolder, execute } from '../helpers/folders.js';
import { put, smallReport } from '../helpers/small-report.js';

const OLD_NODE = ['--import', `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'20.19.0'})`];
const BUNDLED = `node_modules/node-${process.platform === 'darwin' ? 'bin-' : ''}${process.platform}-${process.arch}/bin/node`;

test.each([
  ['no bundled Node', OLD_NODE, {}, 'no bundled Node is installed'],
  ['a bundled Node that cannot start', OLD_NODE, { [BUNDLED]: 'not a program' }, 'the bundled Node cannot start'],
  ['no compiled dependencies', [], {}, 'A compiled part'],
])('with %s, it says what to install', async (_, flags, files, message) => {
  const folder = put(emptyFolder(), { 'package.json': '{ "type": "module" }', ...files });
  cpSync(join(CHECKOUT, 'bin'), join(folder, 'bin'), { recursive: true });
  const { status, stderr } = await execute(process.execPath, [...flags, 'bin/capacity-report.js', 'check'], {
    cwd: folder,
    env: { NODE_PATH: '' },
  });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(new RegExp(`${message}.*\\n {2}Install again without --omit=optional.*\\n$`)),
  ]);
});

test('under Yarn’s Plug’n’Play, a build names the setting to change', async () => {
  const plugAndPlay = ['--import', `data:text/javascript,process.versions.pnp='3'`];
  const { status, stderr } = await execute(process.execPath, [...plugAndPlay, BIN, 'build'], { cwd: smallReport() });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^\.yarnrc\.yml .*\n.*"nodeLinker: node-modules".*\n$/)]);
});
