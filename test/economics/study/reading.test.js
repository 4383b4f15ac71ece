import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { rivalLab, withChanges } from '../../../src/economics/robustness/rival-cases.ts';
import { rangeFactors } from '../../../src/economics/robustness/uncertainty.ts';
import { describeChange } from '../../../src/economics/study/changes.ts';
import { readStudy } from '../../../src/economics/study/read-study.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { labWith, problemsOf } from '../../helpers/model.js';

const SHIPPED = parse(read(CHECKOUT, 'content/study.yaml'));
const studyWith = (keys) => readStudy(stringify({ ...SHIPPED, ...keys }), 'study.yaml');
const lab = labWith();

test.each([
  ['a.pipeline', '+2000 MW', 'markets.A.pipeline', 7000],
  ['a.pipeline', '− 1.5 GW', 'markets.A.pipeline', 3500],
  ['a.pipeline', '2000 MW', 'markets.A.pipeline', 2000],
  ['a.pipeline', '–10%', 'markets.A.pipeline', 4500],
  ['b.existing_capacity', '+500 MW', 'markets.B.existing_capacity', 37_000],
  ['data_center_value', '+$740/MW-month', 'data_center_value', 30_000],
  ['data_center_value', '$-260/MW-month', 'data_center_value', 29_000],
  ['penalty.recovery_hours', '+5', 'penalty.recovery_hours', 35],
])('%s: %s is the same in a rival case, a doubt and a range', (dial, text, key, expected) => {
  const { rivalCases, scorecard, uncertainty } = studyWith({
    rival_cases: { own: { if: 'so', reason: 'So.', set: { [dial]: text } } },
    scorecard: { doubts: { own: { moved: { [dial]: text, stress: 'high' }, still: 'as calibrated' } } },
    uncertainty: { seed: 1, draws: 20, ranges: { [dial]: { low: text, high: text } } },
  });
  expect(rivalLab(labWith(), rivalCases[1]).input(key)).toBeCloseTo(expected, 6);
  expect(withChanges(lab, scorecard.doubts[0].levels[0].changes).input(key)).toBeCloseTo(expected, 6);
  expect(rangeFactors(lab, uncertainty.ranges[0])[0] * lab.input(key)).toBeCloseTo(expected, 6);
});

test('a change by an amount prints its sign, and stops at the least that the input can be', () => {
  expect(describeChange({ dial: 'a.pipeline', to: { by: 2000 } })).toMatch(/^\+2,000\sMW$/);
  expect(withChanges(lab, [{ dial: 'a.pipeline', to: { by: -9000 } }]).input('markets.A.pipeline')).toBe(0);
});

test('a range of two changes must be in order', () => {
  const ranges = { 'a.pipeline': { low: '+1 GW', high: '-1 GW' } };
  expect(problemsOf(() => studyWith({ breaking_points: ranges }))).toMatchObject([{ cause: '"low" is above "high".' }]);
});

test('the outlook is put in order, in MW and $/MW-day, however its years are spelled', () => {
  const outlook = {
    '2030/2031': { peak: '183 GW', cap: 'none', second_hand: true },
    '2029-30': { peak: '171,916 MW', cap: '$365/kW-year', floor: '181.91 $/MW-day', source: 'PJM', note: 'Early.' },
  };
  expect(studyWith({ outlook }).outlook).toEqual([
    { id: '2029-30', peak: 171_916, cap: 1000, floor: 181.91, source: 'PJM', note: 'Early.' },
    { id: '2030-31', peak: 183_000, secondHand: true },
  ]);
});

test.each([
  [{ '2029-31': { peak: '1 GW' } }, 'not a delivery year'],
  [{ '2029-30': { peak: '1 GW' }, '2029/30': { peak: '1 GW' } }, 'another spelling'],
  [{ '2029-30': { peak: '171916' } }, 'no unit'],
  [{ '2029-30': { peak: '1 GW', cap: '+100 $/MW-day' } }, 'has a sign'],
  [{ '2029-30': { cap: 'none' } }, 'missing'],
  [{ '2029-30': { peak: '1 GW', cap: '100 $/MW-day', floor: '200 $/MW-day' } }, 'above the cap'],
])('the outlook %j is refused', (outlook, cause) => {
  expect(problemsOf(() => studyWith({ outlook }))).toMatchObject([{ cause: expect.stringContaining(cause) }]);
});

test('three blocks take a note', () => {
  const study = studyWith({
    supply_response: { levels: [0], middle: 0, note: 'One.' },
    scorecard: { note: 'Two.' },
    average_home: { note: 'Three.' },
  });
  expect([study.supplyResponse.note, study.scorecard.note, study.averageHome.note]).toEqual(['One.', 'Two.', 'Three.']);
});

test.each([
  ['', 'The file is empty.'],
  ['```yaml\nformat: 1\n```\n', 'Markdown’s mark for code'],
])('the file %j gets its cause', (text, cause) => {
  expect(problemsOf(() => readStudy(text, 'study.yaml'))).toMatchObject([{ cause: expect.stringContaining(cause) }]);
});
