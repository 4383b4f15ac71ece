import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse, parseDocument } from 'yaml';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { problemsOf } from '../../helpers/model.js';
import { chapter, CHAPTER, folderWith } from '../../helpers/printing.js';

const STUDY = 'content/study.yaml';
const yearFile = (id) => `content/years/${id}.yaml`;
const [YEAR, LATEST, NEXT] = ['2027-28', '2028-29', '2029-30'].map(yearFile);
const shipped = (...files) => Object.fromEntries(files.map((file) => [file, read(CHECKOUT, file)]));
const sourcesWith = (files) => readSources({ root: folderWith(files) });

/** A shipped file with some values set, by their paths. A path's parts have slashes between. */
function edited(file, changes) {
  const document = parseDocument(read(CHECKOUT, file), { schema: 'failsafe' });
  for (const [path, value] of Object.entries(changes))
    document.setIn(path.split('/'), typeof value === 'object' ? document.createNode(value) : value);
  return document.toString({ lineWidth: 0 });
}

/** The line of a file that a problem points at. */
const lineOf = ({ place }, files) => files[place.split(':')[0]].split('\n')[place.split(':')[1] - 1];

test.each([
  '.',
  ...readdirSync(join(CHECKOUT, 'test/stored'))
    .filter((name) => name.startsWith('version'))
    .map((name) => `test/stored/${name}`),
])('the inputs of %s agree with each other', (folder) => {
  const { releaseBlockers, warnings } = readSources({ root: join(CHECKOUT, folder) });
  expect([...releaseBlockers, ...warnings.filter(({ place }) => /years|study|homes/.test(place))]).toEqual([]);
});

describe('a year', () => {
  test('with its requirement typed before FRR is refused, though its price is at the cap either way', () => {
    const files = { [LATEST]: edited(LATEST, { 'auction/areas/RTO/requirement': '156013 MW' }) };
    const problem = sourcesWith(files).releaseBlockers.find(({ key }) => key === 'auction.areas.RTO.requirement');
    expect(problem.cause).toBe(
      'This comes to 156,013 MW. It should be equal to forecast_pool_requirement × the zones’ peaks, which is 145,149.1 MW.',
    );
    expect(lineOf(problem, files)).toContain('requirement: 156013 MW');
  });

  test.each([
    ['zones/AEP/peak', '23000 MW', /× the zones’ peaks/],
    ['zones/BGE/obligation', '558.5 MW', /sum of the zones’ obligations/],
    ['zones/BGE/net_load_price', '10.15 $/MW-day', /at least the region’s price/],
    ['zones/BGE/net_load_price', '333.69 $/kW-month', /at most the highest price/],
    ['region_peak', '152377 MW', /requirement × pool_factor ÷ forecast_pool_requirement, which is 164,5/],
    ['uncleared', '135000 MW', /at most 50% of what cleared/],
    ['cap', '3334.4 $/MW-day', /the top of RTO’s curve/],
    ['floor', '175 $/MW-day', /the foot of RTO’s curve/],
    ['delivery_year', '2026/27', /named for 2027\/28/],
    ['areas/RTO/cleared', '134578.1 MW', /not the market’s auction_cleared/],
    ['areas/COMED/requirement', '2130 MW', /the peak of its zones/],
    ['areas/COMED/cleared', '1954.9 MW', /what it cannot import/],
    ['areas/COMED/net_cone', '900 $/MW-day', /at most its gross_cone/],
    ['areas/BGE/responsive_demand', '115 GW', /the area’s requirement/],
    ['monitor/0/load_removed', '17 MW', /the zones’ peaks/],
    ['monitor/0/added', '$64.98 billion', /the auction’s cost as posted/],
    ['monitor/1/cost', '$6.2 billion', /a run that removes less/],
  ])('with %s at %s cannot be released', (path, value, cause) => {
    const { releaseBlockers } = sourcesWith({ [YEAR]: edited(YEAR, { [`auction/${path}`]: value }) });
    expect(releaseBlockers).toContainEqual(
      expect.objectContaining({ place: expect.stringContaining(YEAR), cause: expect.stringMatching(cause) }),
    );
  });

  test.each([
    ['markets/A/net_cone/value', '242.52 $/MW-day', /In UCAP this comes to \$314\.96.*RTO’s net_cone/],
    ['markets/A/existing_capacity/value', '99.8449%', /requirement that was met, which is 95\.38/],
    ['markets/A/demand_curve/0/price/value', '333.44 $/MW-day', /the price there on RTO’s curve/],
    ['auction/areas/COMED/net_cone', '37.9 $/MW-day', /The curve of COMED does not follow/],
  ])('with %s at %s gets a warning, since it may be meant', (path, value, cause) => {
    const { releaseBlockers, warnings } = sourcesWith({ [YEAR]: edited(YEAR, { [path]: value }) });
    expect(releaseBlockers).toEqual([]);
    expect(warnings).toContainEqual(expect.objectContaining({ cause: expect.stringMatching(cause) }));
  });

  const warningsOn = (text, files = shipped(LATEST)) =>
    sourcesWith({ ...files, [NEXT]: text }).warnings.filter(({ place }) => place.startsWith(NEXT));

  test('that is copied from the last is told what it repeats, and the monitor apart', () => {
    const [figures, monitor] = warningsOn(edited(LATEST, { 'auction/delivery_year': '2029/30' }));
    expect(figures.cause).toMatch(
      /same as in 2028\/29.*name; markets\.A\.requirement.*region_peak.*the cleared of 9 areas.*the peak of 21 zones/,
    );
    expect(figures.cause).not.toMatch(/cap|price/);
    expect(monitor).toMatchObject({ key: 'auction.monitor', cause: expect.stringContaining('2028/29') });
  });

  test('with one figure left from the last is told of that one', () => {
    const left = parse(read(CHECKOUT, YEAR)).auction.areas.DOM.cleared;
    const files = { ...shipped(YEAR), [LATEST]: edited(LATEST, { 'auction/areas/DOM/cleared': left }) };
    expect(sourcesWith(files).warnings.map(({ cause }) => cause)).toContain(
      'These are the same as in 2027/28, as if copied: the cleared of DOM.',
    );
  });

  test.each(['Dayton P&L', 'DAY-TON'])('that spells a zone %s gets a warning at its line', (name) => {
    const files = { ...shipped(YEAR), [LATEST]: read(CHECKOUT, LATEST).replace('DAYTON:', `${name}:`) };
    const problem = sourcesWith(files).warnings.find(({ key }) => key?.startsWith('auction.zones'));
    expect(problem.cause).toContain(`lacks DAYTON of 2027/28, and has ${name}`);
    expect(lineOf(problem, files)).toContain(name);
  });
});

describe('the study', () => {
  const rival = (set) => ({ own: { if: 'so', reason: 'So.', set } });
  const proposals = (changes) => ({
    ...parse(read(CHECKOUT, 'test/stored/version-1.2', STUDY), { schema: 'failsafe' }).proposals,
    ...changes,
  });

  test.each([
    ['scorecard/low_blackout_value', '350000 $/MWh', /at most the high value.*\$303,/],
    ['scorecard/negligible_gain', '$10000 million', /the auction’s cost/],
    [
      'scorecard/doubts',
      { load: { same: 'as calibrated', less: { 'a.pipeline': '-15000 MW' } } },
      /−780 MW, and the input cannot be below 0/,
    ],
    ['average_home/region_kwh', '9948', /9,948 kWh.*zone-homes\.csv/],
    ['household/high', '25 kW', /the average home’s/],
    ['value_sweep', ['25000 $/MW-day'], /calibrated data_center_value/],
    ['load_growth', ['0 MW', '2.5 MW'], /the requirement/],
    ['deeper_deficit', '35000 MW', /the neighbor’s existing capacity/],
    ['rival_cases', rival({ 'b.existing_capacity': '2000 MW' }), /from 50% to 200% of the calibrated value/],
    ['rival_cases', rival({ 'a.net_cone': '200 $/MW-month' }), /the calibrated value/],
    ['breaking_points/a.pipeline', { low: '6000 MW', high: '+10%' }, /at most the high end, which is 5,500 MW/],
    ['uncertainty/ranges/a.pipeline', { low: '-6000 MW', high: '+10%' }, /cannot be below 0/],
    ['proposals', proposals({ backstop: { target: '8720 MW', price_limit: '555 $/MW-month' } }), /Net CONE/],
    ['outlook', { '2029-30': { peak: '150000 MW' } }, /2028\/29’s peak without its large load, which is 151,733/],
    ['outlook', { '2029-30': { peak: '1719160 MW' } }, /at most 200% of 2028\/29’s peak/],
    ['outlook', { '2029-30': { peak: '171916 MW', cap: '337.83 $/MW-month' } }, /2028\/29’s Net CONE/],
  ])('with %s at %j builds, and cannot be released', (path, value, cause) => {
    const files = { ...shipped(LATEST, 'content/zone-homes.csv'), [STUDY]: edited(STUDY, { [path]: value }) };
    const { releaseBlockers } = sourcesWith(files);
    expect(releaseBlockers).toMatchObject([
      { place: expect.stringMatching(/study\.yaml:\d+$/), cause: expect.stringMatching(cause) },
    ]);
    expect(releaseBlockers[0].key).toContain(path.replaceAll('/', '.'));
  });
});

test.each([
  ['cap: 250 $/MW-month', 'cap'],
  ['floor: 250 $/kW-month, cap: none', 'floor'],
  ['backstop: { price_limit: 555 $/MW-month }', 'backstop.price_limit'],
  ['backstop: { price_limit: 555 $/MW-day, target: 6831 GW }', 'backstop.target'],
])('a proposal with %s is out of scale with the auction', (terms, key) => {
  const files = {
    ...shipped(LATEST),
    'content/proposals.yaml': `format: 1\nproposals:\n  own: { name: Own, ${terms} }\n`,
  };
  expect(sourcesWith(files).releaseBlockers).toMatchObject([
    { place: 'content/proposals.yaml:3', key: `proposals.own.${key}` },
  ]);
});

test('the low cost of curtailing may not be above the high one', () => {
  const file = 'content/calibration.yaml';
  const { releaseBlockers } = sourcesWith({
    [file]: edited(file, { 'flexibility_cost/low/compute_value': '60000 $/MWh' }),
  });
  expect(releaseBlockers).toMatchObject([
    { key: 'flexibility_cost.low', cause: expect.stringContaining('at most the high') },
  ]);
});

describe('Git’s conflict markers', () => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> theirs\n`;
  const at = (place) => [{ place, cause: expect.stringContaining('Git has marked a conflict') }];
  const importing = (path) => ({ [CHAPTER]: chapter(`import '${path}';\n\nText.`) });

  test.each([
    [`${CHAPTER}:5`, { [CHAPTER]: chapter(conflict('Ours.', 'Theirs.')) }],
    [`${CHAPTER}:7`, { [CHAPTER]: chapter('Half mended.\n\n>>>>>>> theirs') }],
    [
      'styles/own.css:1',
      {
        ...importing('../../styles/own.css'),
        'styles/own.css': conflict('p { color: red }', '').replaceAll('\n', '\r\n'),
      },
    ],
    [
      'content/references.bib:1',
      { 'content/references.bib': conflict('@book{a, title={A}, year=2020}', '@book{b, title={B}, year=2021}') },
    ],
    ['content/exhibits/data.csv:2', { 'content/exhibits/data.csv': `a,b\n${conflict('x,1', 'x,2')}` }],
    ['public/data/notes.txt:1', { 'public/data/notes.txt': conflict('a', 'b') }],
    ['content/claims.ts:2', { 'content/claims.ts': `/*\n${conflict('a', 'b')}*/\nexport default {};\n` }],
  ])('in %s let a draft build, and stop a release', (place, files) => {
    expect(sourcesWith(files).releaseBlockers).toMatchObject(at(place));
  });

  test.each([
    ['content/report.yaml:2', { 'content/report.yaml': `title: T\n${conflict('publisher: A', 'publisher: B')}` }],
    [`${YEAR}:1`, { [YEAR]: conflict('name: A', 'name: B') }],
    [`${CHAPTER}:2`, { [CHAPTER]: `---\n${conflict('title: A', 'title: B')}---\n` }],
    [
      'content/zone-homes.csv:2',
      { 'content/zone-homes.csv': `zone,states,utilities,kwh_a_month\n${conflict('BGE,MD,A,870', 'BGE,MD,B,870')}` },
    ],
    [
      'content/_tests.ts:1',
      { 'content/claims.ts': "import './_tests.ts';\n", 'content/_tests.ts': conflict('const a = 1;', 'const a = 2;') },
    ],
  ])('in %s, which cannot be read with them, are the one error', (place, files) => {
    expect(problemsOf(() => sourcesWith(files))).toMatchObject(at(place));
  });

  test('are not seen in an underlined heading, a draft, a merge tool’s copy or an edition', () => {
    const marked = conflict('a', 'b');
    const unused = [
      'content/chapters/_draft.mdx',
      'content/_old.ts',
      `${CHAPTER}.orig`,
      'public/editions/first/index.html',
    ];
    const files = {
      [CHAPTER]: chapter('Heading\n=======\n\nText.'),
      ...Object.fromEntries(unused.map((file) => [file, marked])),
    };
    expect(sourcesWith(files).releaseBlockers).toEqual([]);
  });
});
