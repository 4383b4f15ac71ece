import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { builtSite, emptyFolder, execute } from '../../helpers/folders.js';

const canPrint = ['soffice', 'pdftotext'].every((program) => spawnSync('which', [program]).status === 0);

test.runIf(canPrint)('LibreOffice prints the workpapers on at most 100 pages, each headed and numbered', async () => {
  const folder = emptyFolder();
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const workbook = join(builtSite(), 'workpapers.xlsx');
  await execute('soffice', [profile, '--headless', '--convert-to', 'pdf', '--outdir', folder, workbook]);
  const { stdout } = await execute('pdftotext', ['-layout', join(folder, 'workpapers.pdf'), '-']);
  const pages = stdout.split('\f').slice(0, -1);

  expect(pages.length).toBeGreaterThan(20);
  expect(pages.length).toBeLessThanOrEqual(100);
  pages.forEach((page, i) => expect(page).toContain(`Page ${i + 1} of ${pages.length}`));
  // A page with the columns that did not fit would lack its sheet's name and its first heading.
  const sheets = pages.slice(pages.findIndex((page) => /^\s*Front page\n/.test(page)));
  for (const page of sheets)
    expect(page).toMatch(/^\s*[A-Z][a-z ]+\n[^]*\n *(Table|blackout|Inputs of|Run|Curve|Year) {2}/);
  expect(stdout).not.toMatch(/###|FAILS *\n|Err:\d|#(REF|NAME|VALUE|DIV)/);
  expect(pages[0].match(/Yes, all \d+/g)).toHaveLength(4);
});
