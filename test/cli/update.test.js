import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RESULTS, sheets, writeWorkbook } from '../economics/calibration/pjm-workbooks.js';
import { CHECKOUT, cli, edit, hashes, read, reportFolder, succeed } from '../helpers/folders.js';
import { documentOf } from '../helpers/links.js';
import { readPdf } from '../helpers/pdf.js';
import { openDocx, wordText } from '../helpers/printing.js';
import { smallReport } from '../helpers/small-report.js';

const SURPLUS = ['--set', 'markets.B.existing_capacity=44000 MW'];

const CHAPTER = 'content/chapters/90-own.mdx';

/** A report folder with a chapter of two claims. The first fails when the neighbor is in surplus. */
function folderWithClaims() {
  const root = smallReport();
  const text = `---
title: Own claims
summary: Two of them.
---

<Claim id="own-neighbor-builds">The neighbor builds.</Claim> <Claim id="own-centers-enter">Data centers enter.</Claim>
`;
  writeFileSync(join(root, CHAPTER), text);
  const tests = `export default {
  'own-neighbor-builds': ({ at }) => at('spillover/sigma-0.9/none-x-b') > 0,
  'own-centers-enter': ({ at }) => at('spillover/sigma-0.9/none-d-a') > 0,`;
  edit(root, 'content/claims.ts', 'export default {', tests);
  return root;
}

test('check passes as shipped, and names each failed claim with its place and numbers', async () => {
  expect((await succeed(['check'])).stdout).toMatch(/all \d+ claims hold/);
  const { status, stdout } = await cli(['check', ...SURPLUS], { cwd: folderWithClaims() });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    new RegExp(`${CHAPTER}:6 +own-neighbor-builds no longer holds.*\n.*\n +spillover/sigma-0.9/none-x-b = 0`),
  );
});

test('an imported year is in the tables with no other edit, and the proposals stay on their own year', async () => {
  const root = reportFolder();
  appendFileSync(join(root, 'content/study.yaml'), 'proposals: { year: 2028-29 }\n');
  await writeWorkbook(root, 'plan.xlsx', sheets());
  await writeWorkbook(root, 'results.xlsx', [RESULTS['stacked blocks']]);
  await succeed(['import', 'pjm', 'plan.xlsx', '--results', 'results.xlsx', '--out', 'content/years/2031-32.yaml'], {
    cwd: root,
  });
  const explain = async (address) => (await succeed(['explain', address], { cwd: root })).stdout;
  expect(await explain('auctions/2031-32/curve-price')).toContain('$275.00/MW-day');
  expect(await explain('proposals/sigma-0.3-backstop/gain')).toContain('--calibration content/years/2028-29.yaml');
});

test('diff gives flipped findings, then inputs, attribution and the largest moves', async () => {
  const root = smallReport();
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
  const root = folderWithClaims();
  const dist = join(root, 'dist');
  const { stderr } = await succeed(['build', ...SURPLUS], { cwd: root });
  expect(stderr).toContain('own-neighbor-builds no longer holds');
  const page = documentOf(dist, 'chapters/own/index.html');
  expect(page.querySelector('[data-claim=own-neighbor-builds]').textContent).toMatch(/^No longer holds:/);
  expect(page.querySelector('[data-claim=own-centers-enter]').textContent).not.toContain('No longer holds');
  const changes = documentOf(dist, 'changes/index.html').querySelector('main');
  expect(changes.textContent).toMatch(/Findings that flipped[^]*Inputs that changed[^]*The neighbor builds/);
  expect(changes.querySelector('a[href$="chapters/own/"]').textContent.trim()).toBe('Own claims');
  expect(changes.textContent).not.toContain('.mdx');
  const { text } = await readPdf(join(dist, 'report.pdf'));
  expect(text).toContain('No longer holds: The neighbor builds');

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

test('a headline that is reworded in content/ reaches the site, the PDF and the Word file', async () => {
  const root = smallReport({
    'content/opening.mdx': read(CHECKOUT, 'content/opening.mdx').replace('builds on a study', 'rests on a study'),
    'content/claims/opening.ts': read(CHECKOUT, 'content/claims/opening.ts'),
  });
  edit(
    root,
    'content/claims.ts',
    'export default {',
    "import opening from './claims/opening.ts';\nexport default { ...opening,",
  );
  await succeed(['build'], { cwd: root });
  const formats = [
    documentOf(join(root, 'dist'), 'index.html').querySelector('#finding-capped-price').textContent,
    (await readPdf(join(root, 'dist/report.pdf'))).text,
    wordText(openDocx(readFileSync(join(root, 'dist/report.docx'))).dom('document')),
  ];
  for (const text of formats) expect(text).toContain('This report rests on a study by Liu and Mays');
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
