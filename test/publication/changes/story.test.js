import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { folderVersion } from '../../../src/cli/commands/diff.ts';
import { describeComparison } from '../../../src/cli/comparison-text.ts';
import { glpkSolver } from '../../../src/economics/model/solver.ts';
import { solvingOnce } from '../../../src/economics/study/lab.ts';
import { loadStudy } from '../../../src/folder/reading/sources.ts';
import { studyPart } from '../../../src/publication/changes/causes.ts';
import { headlineLabel } from '../../../src/publication/changes/comparison-wording.ts';
import { compare } from '../../../src/publication/changes/comparison.ts';
import { comparedHeadlines } from '../../../src/publication/changes/headlines.ts';
import { loadGlpk } from '../../../src/support/system/glpk.ts';
import { CHECKOUT, edit, read } from '../../helpers/folders.js';
import { chapter, EXAMPLE_EXHIBITS, put, smallReport } from '../../helpers/small-report.js';

const OPENING = `The auction for <Year of="auctioned" bare /> cost <Value of="auctions/@auctioned/cost" round />. Data centers in the U.S. East
add about <Value of="added-cost/@zoned/middle" rough />. A home in Baltimore pays <Value of="homes/bge/charge" />.

A mandate gains <Value of="policy-effects/sigma-@severe/mc" negate />.

<Foldout title="More">

The range starts at <Value of="added-cost/@zoned/low" />.

</Foldout>`;
const SHOWN = ['policy-effects', 'auctions', 'added-cost', 'homes', 'homes-by-year', 'outlook', 'zone-costs'];
const [STUDY, YEAR, HOMES] = ['content/study.yaml', 'content/years/2028-29.yaml', 'content/zone-homes.csv'];
const [FIGURE, DATA] = ['content/exhibits/load-by-zone.ts', 'content/exhibits/load-by-zone.csv'];

const solver = solvingOnce(glpkSolver(await loadGlpk()));

/** A small report with one year, after some edits. */
function versionWith(change = () => {}) {
  const copied = [YEAR, HOMES, 'content/proposals.yaml'].map((file) => [file, read(CHECKOUT, file)]);
  const own = [FIGURE, DATA].map((file) => [file, EXAMPLE_EXHIBITS[file]]);
  const files = { ...Object.fromEntries([...copied, ...own]), 'content/opening.mdx': chapter('Summary', OPENING) };
  const root = smallReport(files, SHOWN);
  change(root);
  return folderVersion(root, solver);
}

/** A made-up 2029/30, in which less clears than in 2028/29. */
function addYear(root) {
  const text = read(root, YEAR).replaceAll('2028/29', '2029/30').replace('cleared: 138317.8 MW', 'cleared: 137000 MW');
  put(root, { 'content/years/2029-30.yaml': text });
}

const plain = (text) => text.replace(/\u00a0/g, ' ');
const causes = ({ headlines }) =>
  Object.fromEntries(headlines.flatMap(({ isMoved, after, inputs }) => (isMoved ? [[after.address, inputs]] : [])));
/** As an edition of an earlier release is read. */
const storedLess = (version) => ({
  ...version,
  snapshot: { ...version.snapshot, guide: { retired: [], tableYears: version.snapshot.guide.tableYears } },
});

let first, nextYear;
beforeAll(async () => {
  [first, nextYear] = [await versionWith(), await versionWith(addYear)];
});

test('the headlines are the numbers of the front page’s own text, each under its sentence', () => {
  expect(compare(first, first).headlines.map(({ context, after }) => [plain(context), after.address])).toEqual([
    ['The auction for 2028/29 cost $16.4 billion a year.', 'auctions/2028-29/cost'],
    ['Data centers in the U.S. East add about $4 billion a year.', 'added-cost/2028-29/middle'],
    [expect.stringMatching(/^A home in Baltimore pays \$[\d.]+ a month\.$/), 'homes/bge/charge'],
    ['A mandate gains $39.06 million a month.', 'policy-effects/sigma-0.9/mc'],
  ]);
});

test('a sentence is its number’s only label, unless it turns the sign', () => {
  const labels = compare(first, first).headlines.map(headlineLabel);
  expect(labels).toEqual(['', '', '', expect.stringContaining('σ = 0.9')]);
});

test('the advice that the front page shows has headlines, and the rest of that chapter has none', async () => {
  const value = (column) => `<Value of="added-cost/@zoned/${column}" />`;
  const advised = await versionWith((root) => {
    put(root, {
      'content/advice.mdx': chapter('Advice', `Save ${value('home')}.\n\n## Why\n\nUp to ${value('high')}.`),
    });
    edit(root, 'content/opening.mdx', '<Foldout', '<Advice />\n\n<Foldout');
  });
  const { headlines } = compare(first, advised);
  expect(headlines.slice(4)).toMatchObject([{ before: { address: 'added-cost/2028-29/home' }, isMoved: false }]);
});

test('a sentence whose claim has failed is not quoted', async () => {
  const failing = await versionWith((root) => {
    edit(root, 'content/opening.mdx', 'A mandate gains', '<Claim id="gains">A mandate gains');
    edit(root, 'content/opening.mdx', 'negate />.', 'negate />.</Claim>');
    edit(root, 'content/claims.ts', '< -20', '> 0');
  });
  expect(compare(first, failing).headlines.at(-1).context).toBe(first.snapshot.titles['policy-effects']);
});

test.each([
  ['this release', (version) => version],
  ['a release that stored no headlines', storedLess],
])('after a new year, each side keeps its own year, in an edition of %s', (_, stored) => {
  const comparison = compare(stored(first), nextYear);
  const moved = comparison.headlines.filter(({ isMoved }) => isMoved);
  expect(moved.map(({ before, after }) => [before.address, before.year, after.address, after.year])).toEqual([
    ['auctions/2028-29/cost', '2028/29†', 'auctions/2029-30/cost', '2029/30†'],
    ['added-cost/2028-29/middle', '2028/29†', 'added-cost/2029-30/middle', '2029/30†'],
    ['homes/bge/charge', '2028/29†', 'homes/bge/charge', '2029/30†'],
  ]);
  expect(Object.values(causes(comparison))).toEqual(Array(3).fill(['years.2029-30']));
  const homes = comparison.results.flatMap(({ moves }) => moves).filter(({ address }) => address.startsWith('homes/'));
  expect(homes.length).toBeGreaterThan(0);
  for (const { label, years } of homes)
    expect([label.includes('2029/30'), years]).toEqual([false, ['2028/29†', '2029/30†']]);
  const lines = plain(describeComparison(comparison)).split('\n');
  expect(
    lines.findIndex((line) =>
      /\$4\.08 billion a year \(2028\/29†\) → \$[\d.]+ billion a year \(2029\/30†\)/.test(line),
    ),
  ).toBe(7);
});

test('a number that moved and left the front page is still told, with its cause', () => {
  const { guide } = nextYear.snapshot;
  const headlines = guide.headlines.filter(({ written }) => !/^(added-cost|policy-effects)/.test(written));
  const comparison = compare(first, {
    ...nextYear,
    snapshot: { ...nextYear.snapshot, guide: { ...guide, headlines } },
  });
  expect(comparison.headlines.slice(headlines.length)).toMatchObject([
    {
      context: expect.stringMatching(/no longer says: “Data centers/),
      after: { address: 'added-cost/2029-30/middle' },
      inputs: ['years.2029-30'],
    },
  ]);
});

test('an edition that stored no headlines gives its own numbers for today’s, and none of today’s sentences', () => {
  const [cost] = comparedHeadlines(undefined, storedLess(first), [], nextYear.snapshot.guide.headlines);
  expect(cost).toMatchObject({ context: first.snapshot.titles.auctions, after: { address: 'auctions/2028-29/cost' } });
});

test('a real year stands beside what the outlook gave for it, once', () => {
  const { projections } = compare(first, nextYear);
  expect(projections.map(({ before, after }) => [before.address, after.address])).toEqual([
    ['outlook/2029-30/price', 'auctions/2029-30/actual-price'],
    ['outlook/2029-30/short', 'auctions/2029-30/short'],
    ['outlook/2029-30/cost', 'auctions/2029-30/cost'],
    ['outlook/2029-30/home', 'homes-by-year/region/2029-30'],
    ['outlook/2029-30/added', 'added-cost/2029-30/middle'],
  ]);
  expect(plain(describeComparison(compare(first, nextYear)))).toContain('2029/30: $337.83/MW-day → $325.00/MW-day');
  expect(compare(nextYear, nextYear).projections).toEqual([]);
});

test('every changed input has its name and both values, and stands only beside the numbers that can rest on it', async () => {
  const edited = await versionWith((root) => {
    edit(root, STUDY, 'middle: 0.05', 'middle: 0.07');
    edit(root, STUDY, 'peak: 183008 MW', 'peak: 184000 MW');
    edit(root, 'content/calibration.yaml', 'value: 8311 MW', 'value: 8200 MW');
    edit(root, YEAR, 'value: 8311 MW', 'value: 8000 MW');
    edit(root, YEAR, '$6.268 billion', '$6.3 billion');
    edit(root, 'content/proposals.yaml', 'may_pause: 20%', 'may_pause: 30%');
    edit(
      root,
      HOMES,
      /^BGE,.*?,\d+,/m.exec(read(root, HOMES))[0],
      /^BGE,.*?,(?=\d+,)/m.exec(read(root, HOMES))[0] + '1500,',
    );
  });
  const comparison = compare(first, edited);
  expect(comparison.inputs.map(({ label, before, after }) => plain(`${label}: ${before} → ${after}`)).sort()).toEqual([
    '2028/29, Auction, monitor, item 1: added: $6.268 billion → $6.3 billion',
    expect.stringMatching(/^2028\/29, .*equipment.*: 8,311 MW → 8,000 MW$/i),
    expect.stringMatching(/equipment.*: 8,311 MW → 8,200 MW$/i),
    'Proposals, flexibility: may pause: 20% → 30%',
    'Study, outlook, 2030-31: peak: 183008 MW → 184000 MW',
    'Study, supply response: middle: 0.05 → 0.07',
    expect.stringMatching(/^Zone homes, BGE: kWh a month: \d+ → 1500$/),
  ]);
  expect(causes(comparison)).toEqual({
    'added-cost/2028-29/middle': ['study.supply_response.middle'],
    'homes/bge/charge': expect.arrayContaining(['zone-homes.BGE.kwh_a_month']),
    'policy-effects/sigma-0.9/mc': ['equipment_supply'],
  });
  expect(causes(comparison)['homes/bge/charge'].join()).not.toMatch(/equipment|proposals|outlook|monitor/);
  expect(describeComparison(comparison)).not.toContain('settings changed');
});

test('each section of the study and each of its files is known by the part that numbers read', () => {
  const sections = Object.keys(parse(read(CHECKOUT, STUDY))).filter((key) => key !== 'format');
  const inputs = [
    ...sections.map((section) => ({ key: `study.${section}`, file: STUDY })),
    { key: 'zone-homes.BGE', file: HOMES },
    { key: 'proposals.mandate', file: 'content/proposals.yaml' },
  ];
  const study = loadStudy(CHECKOUT);
  expect(inputs.map(studyPart).filter((part) => study[part] === undefined)).toEqual([]);
});

test('a number in the CSV behind a figure is an input, and the figure’s data are results', async () => {
  const comparison = compare(first, await versionWith((root) => edit(root, DATA, '905.0', '950.0')));
  expect(comparison.inputs).toMatchObject([
    { label: 'Load by zone, 2028, Central: load', before: '905.0', after: '950.0' },
  ]);
  expect(plain(describeComparison(comparison))).toMatch(
    /^1 input changed and the data of 1 figure changed\.[^]*load-by-zone\/2028, Central\/load +905 MW +950 MW/,
  );
});

test('data that only an edition publishes are not shown by a draft', async () => {
  const withData = (root) =>
    put(root, {
      'content/chapters/02-own.mdx': chapter('Own', `export const file = new URL('./own.csv', import.meta.url);`),
      'content/chapters/own.csv': 'zone,load\nNorth,987654',
    });
  const draft = await versionWith(withData);
  const released = { ...first, files: { ...first.files, 'content/chapters/own.csv': 'zone,load\nNorth,1' } };
  expect(compare(released, draft)).toMatchObject({ inputs: [], filesChanged: true });
});

test('only a report with the same fingerprint is called unchanged', async () => {
  const saidOf = async (change) => describeComparison(compare(first, await versionWith(change)));
  const savedOnWindows = (root) =>
    [STUDY, HOMES, DATA].forEach((file) =>
      writeFileSync(join(root, file), `\ufeff${readFileSync(join(root, file), 'utf8').replaceAll('\n', '\r\n')}`),
    );
  expect(await saidOf(savedOnWindows)).toBe('No input, result or sentence changed.');
  expect(await saidOf((root) => edit(root, FIGURE, 'the largest load', 'the most load'))).toMatch(
    /^The report changed/,
  );
});

test('retired exhibits and the retired verdict are no part of the story', () => {
  const judged = (version, verdict) => {
    const opening = [{ id: 'proposals-that-hold', label: 'Older', verdict, statement: verdict }];
    return { ...version, snapshot: { ...version.snapshot, opening } };
  };
  const retired = (version) =>
    Object.entries(version.snapshot.cells).filter(([address]) => address.startsWith('zone-costs/'));
  expect(retired(nextYear)).not.toEqual(retired(first));
  const comparison = compare(judged(storedLess(first), 'gain'), judged(nextYear, 'lose'));
  expect(comparison.findings).toEqual([]);
  expect(JSON.stringify(comparison)).not.toContain('zone-costs/');
});
