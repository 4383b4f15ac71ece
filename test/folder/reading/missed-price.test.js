import { expect, test } from 'vitest';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { checked, folderWith } from '../../helpers/printing.js';

const FILE = 'content/years/2027-28.yaml';
const YEAR = read(CHECKOUT, FILE);
/** The year with one figure of an area changed. */
const changed = (area, key, value) => ({
  [FILE]: YEAR.replace(new RegExp(`(\\n    ${area}:\\n[^]*?\\n      ${key}: )[\\d.]+`), `$1${value}`),
});

test('the shipped years give back their prices', () => {
  expect(readSources({ root: CHECKOUT }).releaseBlockers).toEqual([]);
});

test.each([
  ['the region’s MW', changed('RTO', 'cleared', 150000), /RTO clears at \$179\.55.*, and \$333\.44/],
  ['an area’s price', changed('DOM', 'price', 250), /DOM clears at \$333\.44.*, and \$250\.00/],
])('a year with %s left over cannot be released', (_, files, prices) => {
  const { releaseBlockers } = checked('', files).report;
  expect(releaseBlockers[0]).toMatchObject({ place: FILE, cause: expect.stringMatching(prices) });
  expect(releaseBlockers[0].cause).toContain('2027/28');
});

test('an edition with such a year still opens', () => {
  const manifest = JSON.stringify({ generator: { name: 'capacity-report' } });
  const root = folderWith({ ...changed('RTO', 'cleared', 150000), 'manifest.json': manifest });
  expect(readSources({ root }).releaseBlockers).toEqual([]);
});
