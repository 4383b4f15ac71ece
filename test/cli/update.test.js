import { appendFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, cli, edit, hashes, read, reportFolder, succeed } from '../support/folders.js';
import { documentOf } from '../support/links.js';
import { readPdf } from '../support/pdf.js';

const SURPLUS = ['--set', 'markets.B.existing_capacity=44000 MW'];

test('check passes as shipped, and names each failed claim with its place and numbers', async () => {
  expect((await succeed(['check'])).stdout).toMatch(/all \d+ claims hold/);
  const { status, stdout } = await cli(['check', ...SURPLUS]);
  const file = 'content/chapters/04-mandate.mdx';
  const line =
    read(CHECKOUT, file)
      .split('\n')
      .findIndex((text) => text.includes('"neighbor-loses-entry"')) + 1;
  expect(status).toBe(1);
  expect(stdout).toMatch(
    new RegExp(`${file}:${line} +neighbor-loses-entry no longer holds.*\n.*\n +spillover/sigma-0.9/none-x-b = 0`),
  );
});

test('diff gives flipped findings, then inputs, attribution and the largest moves', async () => {
  const root = reportFolder();
  edit(root, 'content/calibration.yaml', '36500 MW', '44000 MW');
  const files = [join(CHECKOUT, 'content/calibration.yaml'), 'content/calibration.yaml'];
  expect((await succeed(['diff', ...files], { cwd: root })).stdout).toMatch(
    /Findings that flipped[^]*Inputs\n.*36,500 MW → 44,000 MW[^]*Shapley[^]*Results in \$M/,
  );
  const { results } = JSON.parse((await succeed(['diff', ...files, '--format', 'json'], { cwd: root })).stdout);
  const sizes = results[0].moves.map(({ change }) => Number(change.replace(/[−+,]/g, '')));
  expect(sizes.filter((size, i) => size > sizes[i - 1] + 1e-9)).toEqual([]);
});

test('build marks failed claims; --strict and bad input leave that output in place', async () => {
  const root = reportFolder();
  const dist = join(root, 'dist');
  const { stderr } = await succeed(['build', ...SURPLUS], { cwd: root });
  expect(stderr).toContain('neighbor-loses-entry no longer holds');
  const page = documentOf(dist, 'chapters/mandate/index.html');
  expect(page.querySelector('[data-claim=neighbor-loses-entry]').textContent).toMatch(/^No longer holds:/);
  expect(page.querySelector('[data-claim=mandate-relabels]').textContent).not.toContain('No longer holds');
  expect(read(dist, 'index.html')).toContain('crowds out no building next door');
  expect(documentOf(dist, 'changes/index.html').querySelector('main h2').textContent).toBe('Findings that flipped');
  expect((await readPdf(join(dist, 'report.pdf'))).text).toContain('No longer holds: Both therefore start short');

  const before = hashes(dist);
  expect((await cli(['build', '--strict', ...SURPLUS], { cwd: root })).status).toBe(1);
  expect(await cli(['build', '--set', 'equipment_supply=lots'], { cwd: root })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('equipment_supply'),
  });
  appendFileSync(join(root, 'content/index.mdx'), '\n$$\\nosuchcommand$$\n');
  expect(await cli(['build'], { cwd: root })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('content/index.mdx'),
  });
  expect(hashes(dist)).toEqual(before);
  expect(readdirSync(root).sort()).toEqual(['content', 'dist', 'public']);
});

test.each(['.', 'content', 'public/editions/x', 'notes'])('build will not write over %s', async (out) => {
  const root = reportFolder();
  mkdirSync(join(root, 'notes'));
  writeFileSync(join(root, 'notes/mine.txt'), 'keep');
  expect(await cli(['build', '--out', out], { cwd: root })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--out'),
  });
  expect(existsSync(join(root, 'notes/mine.txt'))).toBe(true);
});
