import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, CHECKOUT, read, succeed, userEnvironment } from '../helpers/folders.js';
import { smallReport } from '../helpers/small-report.js';

// Astro's root is a temporary folder. A checkout that is itself in one would hide how Astro treats the usual case.
const top = (path) => realpathSync(path).split('/')[1];
const far = [tmpdir(), '/var/tmp'].find((folder) => existsSync(folder) && top(folder) !== top(CHECKOUT));

function farFolder() {
  const folder = mkdtempSync(join(far, 'capacity-report-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const scriptOf = (html) => /<script type="module" src="([^"]*page\.[^"]*)"/.exec(html)[1];

test.skipIf(!far)('a build has its script when the program and the temporary folder share no path', async () => {
  const root = smallReport();
  await succeed(['build'], { cwd: root, env: { TMPDIR: farFolder() } });
  expect(read(root, 'dist', scriptOf(read(root, 'dist/index.html')))).toContain('theme-switch');
});

test.skipIf(!far)('so does the dev server', async () => {
  const env = { ...userEnvironment(), TMPDIR: farFolder() };
  const server = spawn(process.execPath, [BIN, 'dev', '--port', '0'], { cwd: smallReport(), env });
  onTestFinished(() => server.kill() && once(server, 'exit'));
  const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
  const get = async (path) => (await fetch(new URL(path, url))).text();
  expect(await get(scriptOf(await get('glossary/')).replaceAll('&amp;', '&'))).toMatch(/import .*scripts\/page\.ts/);
});
