import { expect, test } from 'vitest';
import { settingWarnings } from '../../src/integration/astro-settings.ts';
import { CHECKOUT, emptyFolder, readJson } from '../helpers/folders.js';
import { put } from '../helpers/small-report.js';

function warningsAt(root) {
  const config = { publicDir: `file://${root}/public`, build: { format: 'directory' }, experimental: {}, security: {} };
  return settingWarnings(config, { root, astroRoot: root });
}

test('a project with another Astro is told which one was tested', () => {
  const tested = readJson(CHECKOUT, 'package.json').dependencies.astro;
  const projectWith = (version) =>
    put(emptyFolder(), { 'node_modules/astro/package.json': JSON.stringify({ version }) });
  expect(warningsAt(projectWith('99.1.0'))).toEqual([
    expect.objectContaining({
      cause: `This project has Astro 99.1.0, and capacity-report was tested with ${tested}.`,
      fix: expect.stringContaining(`astro@${tested}`),
    }),
  ]);
  expect(warningsAt(projectWith(tested))).toEqual([]);
});
