import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProposalFile } from '../../../src/economics/study/read-proposal-file.ts';
import { years } from '../../helpers/auctions.js';
import { problemsOf, study } from '../../helpers/model.js';
import { proposalFile } from '../../helpers/proposals.js';

const read = (text, warnings, own = study) => readProposalFile(text, 'proposals.yaml', { study: own, years }, warnings);
/** One record, whose keys start on line 5. */
const record = (...lines) =>
  `format: 1\nproposals:\n  mine:\n    name: Mine\n${lines.map((line) => `    ${line}\n`).join('')}`;

test('a record’s keys combine, in any unit of price', () => {
  const text = record(
    'must: Build-or-pause',
    'covers: 25%',
    'floor: none',
    'cap: 109.5 $/kW-year',
    'backstop: { price_limit: $555/MW-day UCAP, target: 2 GW }',
  );
  expect(read(text)).toEqual([
    {
      ...{ id: 'mine', name: 'Mine', group: 'Mine', must: 'build or pause', covers: 0.25 },
      ...{ cap: 300, floor: null, backstop: { priceLimit: 555, target: 2000 } },
    },
  ]);
});

test.each([
  [['must: pause'], 5, /not a duty/],
  [['must: build', 'may_pause: 20%'], 6, /a duty or an offer/],
  [['covers: 50%'], 5, /no rule/],
  [['summary: Nothing.'], 3, /changes nothing/],
  [['must: build', 'covers: 50'], 6, /50/],
  [['must: build', 'covers: DOM'], 6, /\{ DOM: 100% \}/],
  [['must: build', 'covers: { DOMM: 100% }'], 6, /no zone "DOMM" in 2028\/29.*DOM/],
  [['must: build', 'covers: { Dominion: 100% }'], 6, /Did you mean DOM\?/],
  [['must: build', 'covers: { DOM: 100%, dom: 50% }'], 6, /named twice/],
  [['cap: 250'], 5, /no unit/],
  [['cap: 250 $/MW-day ICAP'], 5, /UCAP/],
  [['cap: 250 $/MW-day', 'floor: 300 $/MW-day'], 6, /above the cap/],
  [['floor: 400 $/MW-day'], 5, /above the posted cap of \$325/],
  [['backstop: { target: 100 MW }'], 5, /missing/],
  [['must: build', 'cover: 50%'], 6, /unknown.*covers/],
])('%j is refused at line %d', (lines, line, words) => {
  const problems = problemsOf(() => read(record(...lines)));
  expect(problems.map(({ place }) => place)).toEqual([`proposals.yaml:${line}`]);
  expect(`${problems[0].cause} ${problems[0].fix}`.replace(/[“”]/g, '"')).toMatch(words);
});

test('an id must fit in an address, and a name must be its own', () => {
  const text = proposalFile({ 'My Rule': { name: 'A', must: 'build' }, other: { name: 'a', must: 'build' } });
  expect(problemsOf(() => read(text)).map(({ key }) => key)).toEqual(['proposals.My Rule', 'proposals.other.name']);
});

test('a named zone with no large load gets a warning at its line', () => {
  const warnings = [];
  read(record('must: build', 'covers: { RECO: 100%, DOM: 100% }'), warnings);
  expect(warnings).toMatchObject([
    { place: 'proposals.yaml:6', cause: expect.stringMatching(/^RECO has no large load/) },
  ]);
});

test('too many proposals are refused before any is solved, and sooner with more doubts', () => {
  const many = (count) =>
    proposalFile(
      Object.fromEntries(Array.from({ length: count }, (_, i) => [`p${i}`, { name: `P ${i}`, must: 'build' }])),
    );
  expect(read(many(20))).toHaveLength(20);
  expect(problemsOf(() => read(many(21)))).toMatchObject([{ fix: 'Keep at most 20.' }]);
  const { doubts } = study.scorecard;
  const doubtful = { ...study, scorecard: { ...study.scorecard, doubts: [...doubts, ...doubts.slice(0, 2)] } };
  expect(problemsOf(() => read(many(10), [], doubtful))).toMatchObject([
    { fix: expect.stringMatching(/at most 9, or drop/) },
  ]);
});

test('whatever a record holds, it is read or refused with a place', () => {
  const value = fc.oneof(
    fc.constantFrom(
      'build',
      'build or pause',
      'none',
      '50%',
      '250 $/MW-day',
      '',
      { DOM: '50%' },
      { price_limit: '555 $/MW-day' },
      [],
    ),
    fc.string(),
    fc.integer(),
  );
  const key = fc.constantFrom('name', 'summary', 'group', 'must', 'may_pause', 'covers', 'cap', 'floor', 'backstop');
  const property = fc.property(fc.dictionary(key, value), (keys) => {
    const text = proposalFile({ mine: { name: 'Mine', ...keys } });
    const problems = problemsOf(() =>
      expect(JSON.stringify(read(text), (_, own) => (Number.isNaN(own) ? 'NaN!' : own))).not.toContain('NaN!'),
    );
    for (const { place, cause, fix } of problems)
      expect([place, cause, fix].join('|')).toMatch(/^proposals\.yaml:\d+\|.+\|.+/s);
  });
  fc.assert(property, { seed: 30, numRuns: 300 });
});
