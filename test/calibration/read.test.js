import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readCalibration } from '../../src/calibration/read.ts';
import { calibrationSchema } from '../../src/calibration/schema.ts';
import { writeCalibration } from '../../src/calibration/write.ts';
import { CHECKOUT, read } from '../support/folders.js';
import { calibrationWith, PAPER, problemsOf } from '../support/model.js';

const problems = (text, settings) => problemsOf(() => readCalibration(text, 'c.yaml', settings));
const lineOf = (text) => PAPER.split('\n').findIndex((line) => line.includes(text)) + 1;
const SHIPPED = ['content/calibration.yaml', 'examples/pjm-2026-27.yaml'].map((file) => read(CHECKOUT, file));

test('all problems come in one list, each with its line, key and fix', () => {
  const text = PAPER.replace('5500 $/MW-month', '228.81')
    .replace('pipeline: 1400', 'pipelin: 1400')
    .replace('0.75 x', '2 x');
  expect(problems(text)).toMatchObject([
    {
      place: `c.yaml:${lineOf('5500 $')}`,
      key: 'markets.A.net_cone',
      cause: '"228.81" has no unit.',
      fix: expect.stringContaining('$/MW-day'),
    },
    {
      place: `c.yaml:${lineOf('0.75 x')}`,
      key: 'markets.A.demand_curve.1.price',
      cause: 'The demand curve rises here.',
    },
    { key: 'markets.B.pipeline', cause: 'This key is missing.' },
    { place: `c.yaml:${lineOf('1400 MW')}`, key: 'markets.B.pipelin', fix: 'Did you mean pipeline?' },
  ]);
});

const BOMB = `a0: &a0 [x]\n${Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`).join('\n')}\n`;
test.each([
  ['a comma inside braces', PAPER.replace('181274 MW', '{ value: 181,274 MW }'), 'splits "181,274 MW" at the comma'],
  ['a repeated key', `${PAPER}data_center_value: 1 $/MW-month\n`, 'repeated'],
  ['a newer format', PAPER.replace('format: 1', 'format: 2\nnovelty: 1'), 'format 2'],
  ['runaway aliases', BOMB + PAPER, 'aliases expand without bound'],
  ['an alias of itself', `loop: &a [*a]\n${PAPER}`, 'aliases expand without bound'],
  [
    'too many points',
    PAPER.replace('      - at: 66.5%', `${'      - { at: 50%, price: 0 }\n'.repeat(199)}      - at: 66.5%`),
    '201 items',
  ],
  ['points out of order', PAPER.replace('101.6%', '98%'), 'not to the right'],
  ['a key that is markup', PAPER.replace('  B:', '  <b>:'), 'cannot be the key'],
])('%s is refused, once', (_, text, cause) =>
  expect(problems(text)).toMatchObject([{ cause: expect.stringContaining(cause) }]),
);

test('an unlikely value is used, with a warning', () => {
  const { calibration, warnings } = readCalibration(PAPER.replace('93.3%', '80%'), 'c.yaml');
  expect(calibration.inputs['markets.A.existing_capacity'].value).toBeCloseTo(0.8 * 181_274);
  expect(warnings).toMatchObject([{ place: `c.yaml:${lineOf('93.3%')}`, key: 'markets.A.existing_capacity' }]);
});

test('--set moves what follows the input, and gets the same checks', () => {
  expect(calibrationWith('markets.A.net_cone=7000 $/MW-month').inputs['markets.A.demand_curve.0.price'].value).toBe(
    10_500,
  );
  expect(calibrationWith('markets.A.demand_curve[2].at=110%').inputs['markets.A.demand_curve.2.at'].value).toBeCloseTo(
    1.1 * 181_274,
  );
  const settings = [
    'markets.A.net_cone=7000',
    'markets.A.pipline=1 MW',
    'markets.C.pipeline=1 MW',
    'nonsense',
    '__proto__=1',
  ];
  expect(
    problems(PAPER, settings)
      .map(({ place, key }) => `${place} ${key}`)
      .sort(),
  ).toEqual(settings.map((text) => `--set ${text.split('=')[0]}`).sort());
});

test('a written calibration reads back the same', () => {
  for (const text of [PAPER, ...SHIPPED]) {
    const { calibration } = readCalibration(text, 'c.yaml');
    expect(readCalibration(writeCalibration(calibration), 'again.yaml').calibration).toEqual(calibration);
  }
});

test('a damaged file loads or is refused, and never crashes', () => {
  const junk = fc.constantFrom('', ':', '\n', '{', '[', '"', '- ', '*a', '&a ', '\t', ',', '? ', '!!', '---\n', '\0');
  const property = fc.property(fc.nat(PAPER.length), fc.nat(40), junk, (at, length, insert) => {
    for (const problem of problems(PAPER.slice(0, at) + insert + PAPER.slice(at + length)))
      expect(problem.fix).toBeTruthy();
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test('the JSON Schema is up to date, takes the shipped files and catches common mistakes', async () => {
  await expect(`${JSON.stringify(calibrationSchema(), null, 1)}\n`).toMatchFileSnapshot(
    '../../content/calibration.schema.json',
  );
  const validate = new Ajv({ strictTypes: false }).compile(calibrationSchema());
  expect([PAPER, ...SHIPPED].map((text) => validate(parse(text)))).toEqual([true, true, true]);
  const mistakes = [
    ['5500 $/MW-month', '5500'],
    ['5500 $/MW-month', '5500 MW'],
    ['pipeline:', 'pipelin:'],
  ];
  expect(mistakes.map(([from, to]) => validate(parse(PAPER.replace(from, to))))).toEqual([false, false, false]);
});
