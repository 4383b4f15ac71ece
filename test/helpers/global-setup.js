import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from './browser.js';
import { builtSite, reportFolder, SITE_URL, succeed } from './folders.js';

/** Builds the site once, for every test that only reads it. NO_SITE=1 skips that, to run other tests sooner. */
export default async function setup() {
  const scratch = (process.env.TEST_SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), 'capacity-report-test-'))));
  await Promise.all([
    process.env.NO_SITE ||
      succeed(['build', '--strict', '--url', SITE_URL, '--out', builtSite()], { cwd: reportFolder() }),
    findBrowser(),
  ]);
  return () => rmSync(scratch, { recursive: true, force: true });
}
