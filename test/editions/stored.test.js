import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { edit, reportFolder, succeed } from '../support/folders.js';

test('an edition stored in format 1 verifies, and compares with a new calibration', async () => {
  const root = reportFolder();
  cpSync(join(import.meta.dirname, 'format-1'), root, { recursive: true });
  edit(root, 'content/calibration.yaml', '36500 MW', '44000 MW');
  expect((await succeed(['verify'], { cwd: root })).stdout).toContain('Edition stored of 2026-12-20 is intact');
  const { stdout } = await succeed(['diff', 'stored', 'content/calibration.yaml'], { cwd: root });
  expect(stdout).toMatch(/1 finding flipped, 1 input changed[^]*policy-effects\/sigma-0.9\/mc +−39.06 +−34.59/);
});
