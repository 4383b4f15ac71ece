import { expect, test } from 'vitest';
import { importZones } from '../../../src/cli/import-zones.ts';
import { readPosting } from '../../../src/economics/calibration/pjm/auction.ts';
import { edit, read, reportFolder, succeed } from '../../helpers/folders.js';
import { writeWorkbook } from './pjm-workbooks.js';
import { planning, results } from './pjm-zone-workbooks.js';

/** Imports the made-up workbooks, after any change to their rows. */
function imported(change = () => {}) {
  const [plan, outcome] = [planning(), results()];
  change({ plan: plan[0].rows, summary: outcome[0].rows, zones: outcome[1].rows });
  const books = [
    { file: 'plan.xlsx', sheets: plan },
    { file: 'results.xlsx', sheets: outcome },
  ];
  return importZones(...books, readPosting(...books), 'no-such-file.yaml');
}

test('the nesting comes from the workbook, whatever the areas are called', () => {
  const { auction, report, warnings } = imported();
  expect(auction.areas.map(({ name, parent, partOf, importLimit }) => [name, parent, partOf, importLimit])).toEqual([
    ['RTO', undefined, undefined, undefined],
    ['SOUTHEND', 'RTO', 'ALPHA', 1000],
    ['WEST', 'RTO', undefined, undefined],
    ['BETA', 'WEST', undefined, 11_803],
  ]);
  expect(auction.zones).toMatchObject([
    { name: 'ALPHA', area: 'RTO', largeLoad: 2000, netLoadPrice: 277.8, source: 'Results D7, E7, B21, C21' },
    { name: 'BETA', area: 'BETA', peak: 18_000 },
    { name: 'DOM', utility: 'Dominion', area: 'WEST' },
  ]);
  expect(auction.areas[1].source).toBe('Planning C10, C9, C11, C12; results B14, B6; curve C13 to C18');
  expect([auction.cap, auction.floor, warnings]).toEqual([undefined, undefined, []]);
  expect(report).toContain('the worst area is $0.00/MW-day from its posted price');
});

test('the region’s peak is read, with its cell', () => {
  expect(imported().auction).toMatchObject({ regionPeak: 150_000, note: expect.stringContaining('peak in B7') });
});

test('an area that is not placed is left out alone, with the way to place it', () => {
  const { auction, warnings } = imported(({ zones }) => [7, 8].forEach((row) => (zones[row][1] = null)));
  expect(auction.areas.map(({ name, parent }) => [name, parent])).toEqual([
    ['RTO', undefined],
    ['SOUTHEND', 'RTO'],
    ['BETA', 'RTO'],
  ]);
  expect(auction.zones.map(({ area }) => area)).toEqual(['RTO', 'BETA', 'RTO']);
  expect(warnings).toMatchObject([
    { cause: expect.stringMatching(/lie in WEST.*left out/), fix: expect.stringContaining('write WEST under LDA1') },
  ]);
});

test.each([
  ['no empty row under the prices', ({ summary }) => summary.splice(8, 1)],
  ['a short title right under the prices', ({ summary }) => summary.splice(8, 2, ['Cleared MW'])],
  ['the zones’ heading right under the cleared MW', ({ summary }) => summary.splice(16, 2)],
])('results with %s read the same', (_, change) => {
  const figures = ({ auction }) => JSON.stringify(auction, (key, value) => (key === 'source' ? undefined : value));
  expect(figures(imported(change))).toBe(figures(imported()));
});

test.each([
  ['a price that the rule misses', ({ summary }) => (summary[5][1] = 409.8), /\$0\.20.*SOUTHEND comes to \$410\.00/],
  ['a broken price', ({ summary }) => (summary[6][1] = '#REF!'), /no price for BETA/],
  ['a missing price', ({ summary }) => (summary[7][1] = null), /no price for WEST/],
  ['a broken import limit', ({ plan }) => (plan[8][2] = '#REF!'), /SOUTHEND has no value for “CETL”/],
  ['an area with no column', ({ plan }) => (plan[7][4] = 'EAST'), /no column for WEST/],
  ['an area with no curve', ({ plan }) => (plan[15][3] = null), /BETA has no value for “Point \(a\) UCAP Level/],
  ['a dearer area that no zone names', ({ zones }) => zones.splice(1, 3), /lie in SOUTHEND.*a price of its own/],
  ['an area in two places', ({ zones }) => zones[8].splice(1, 2, 'BETA', 'WEST'), /put BETA in both WEST and RTO/],
  ['text for a load', ({ zones }) => (zones[6][4] = '#REF!'), /Cell E7 of “BRA Load Pricing Results”/],
  ['a load that is lost', ({ zones }) => (zones[6][4] = null), /do not add up to their total in E10/],
  ['no table of zones', ({ zones }) => zones.splice(5), /No sheet lists the zones/],
  ['more cleared inside than around', ({ summary }) => (summary[14][1] = 46_000), /WEST\.cleared/],
])('%s leaves the region alone, and says why', (_, change, cause) => {
  const { auction, warnings } = imported(change);
  expect(auction).toBeUndefined();
  expect(warnings).toMatchObject([{ place: 'results.xlsx', cause: expect.stringMatching(cause) }]);
});

test('a new year starts from the one before, keeps none of its auction, and keeps its own monitor’s figure', async () => {
  const cwd = reportFolder();
  const file = 'content/years/2031-32.yaml';
  await Promise.all([writeWorkbook(cwd, 'plan.xlsx', planning()), writeWorkbook(cwd, 'results.xlsx', results())]);
  edit(cwd, 'content/years/2028-29.yaml', 'value: 5000 MW', 'value: 16252 MW');
  edit(cwd, 'content/years/2028-29.yaml', '  areas:\n', '  uncleared: 77 MW\n  areas:\n');
  const run = async (...flags) =>
    (await succeed(['import', 'pjm', 'plan.xlsx', '--out', file, ...flags], { cwd })).stdout;

  expect(await run()).toMatch(/^Started from content.years.2028-29\.yaml[^]*zones of 2028\/29[^]*pipeline: 16252 MW/);
  expect(read(cwd, file)).not.toMatch(/^auction:|reclear/m);

  expect(await run('--results', 'results.xlsx')).toContain('Recorded 4 areas and 3 zones, with 3,000 MW of large load');
  expect(read(cwd, file)).not.toMatch(/monitor|uncleared|165953|second_hand|2028\/29/);
  expect(read(cwd, file)).toContain('region_peak: 150000 MW');
  const { stdout } = await succeed(['explain', 'zone-costs/alpha/added'], { cwd });
  expect(stdout).toContain(`reclear --calibration ${file} --remove '100%'`);

  edit(
    cwd,
    file,
    '  areas:\n',
    '  uncleared: { value: 9 MW, second_hand: true }\n  monitor: [{ load_removed: 4 GW, added: $5.5 billion }, { load_removed: 2 GW, cost: $9 billion }]\n  areas:\n',
  );
  await run('--results', 'results.xlsx');
  expect(read(cwd, file)).toMatch(/value: 9 MW\s+second_hand: true[^]*added: \$5.5 billion[^]*cost: \$9 billion/);
});
