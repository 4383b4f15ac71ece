import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, CHECKOUT, read, succeed, userEnvironment } from '../helpers/folders.js';
import { chapter, smallReport } from '../helpers/small-report.js';

// Astro treats a file that shares no folder with its root in a way of its own, which a checkout beside the report would hide.
const top = (path) => realpathSync(path).split('/')[1];
const far = [tmpdir(), '/var/tmp'].find((folder) => existsSync(folder) && top(folder) !== top(CHECKOUT));

const OWN_COMPONENT = {
  // A project whose packages are not installed.
  'astro.config.mjs': "import 'not-installed';",
  'tsconfig.json': '{ "extends": "astro/tsconfigs/strict" }',
  'src/Aside.astro': '<aside><slot /></aside><style>aside { color: peru }</style>',
  'content/chapters/02-own.mdx': chapter('Own', "import Aside from '../../src/Aside.astro';\n\n<Aside>So.</Aside>"),
};

function farReport() {
  const folder = mkdtempSync(join(far, 'capacity-report-test-'));
  cpSync(smallReport(OWN_COMPONENT), folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const scriptOf = (html) => /<script type="module" src="([^"]*page\.[^"]*)"/.exec(html)[1];

test.skipIf(!far)(
  'a build has its script and a component’s styles when the program and the report share no path',
  async () => {
    const root = farReport();
    await succeed(['build'], { cwd: root, env: { TMPDIR: existsSync('/var/tmp') ? '/var/tmp' : far } });
    expect(read(root, 'dist/chapters/own/index.html')).toMatch(/<aside data-astro-cid[^>]*>So\./);
    expect(read(root, 'dist', scriptOf(read(root, 'dist/index.html')))).toContain('theme-switch');
  },
);

test.skipIf(!far)('so does the dev server', async () => {
  const server = spawn(process.execPath, [BIN, 'dev', '--port', '0'], { cwd: farReport(), env: userEnvironment() });
  onTestFinished(() => server.kill() && once(server, 'exit'));
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
  const get = async (path) => (await fetch(new URL(path, url))).text();
  expect(await get(scriptOf(await get('glossary/')).replaceAll('&amp;', '&'))).toMatch(/import .*scripts\/page\.ts/);
});
