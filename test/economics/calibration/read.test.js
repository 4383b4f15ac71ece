import Ajv from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readCalibration } from '../../../src/economics/calibration/read.ts';
import { calibrationSchema } from '../../../src/economics/calibration/schema.ts';
import { writeCalibration } from '../../../src/economics/calibration/write.ts';
import { economyOf } from '../../../src/economics/model/economy.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { calibrationWith, labWith, PAPER, problemsOf } from '../../helpers/model.js';

const problems = (text, settings) => problemsOf(() => readCalibration(text, 'c.yaml', settings));
const lineOf = (text) => PAPER.split('\n').findIndex((line) => line.includes(text)) + 1;
const SHIPPED = ['content/calibration.yaml', 'examples/pjm-2026-27.yaml', 'content/years/2028-29.yaml'].map((file) =>
  read(CHECKOUT, file),
);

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

const STEPS = `extra_supply:
  - { name: 'Batteries, 4 h', capacity: 1.5 GW, premium: { value: 2 $/kW-month, second_hand: True } }
  - { capacity: 3000 MW, premium: 8000 $/MW-month }
`;
const MARKED = PAPER.replace(
  'existing_capacity: 93.3%',
  `existing_capacity: { value: 93.3%, carried_from: 160 GW }
    pool_factor: 0.8
    reference_resource_factor: 0.75
    auction_price: 120 $/MW-day UCAP
    auction_cleared: 100000 MW UCAP`,
).concat(STEPS);

test('an auction, extra supply and the marks on an input are read, and written back', () => {
  const { calibration } = readCalibration(MARKED, 'c.yaml');
  expect(calibration.extraSupply).toEqual(['Batteries, 4 h', 'Step 2']);
  expect(calibration.inputs).toMatchObject({
    'extra_supply.0.capacity': { value: 1500 },
    'extra_supply.0.premium': { value: 2000, secondHand: true },
    'markets.A.existing_capacity': { carriedFrom: 160_000 },
    'markets.A.auction_price': { value: expect.closeTo(2737.5) },
    'markets.A.auction_cleared': { value: 125_000 },
  });
  expect(readCalibration(writeCalibration(calibration), 'again.yaml').calibration).toEqual(calibration);
  expect(new Ajv({ strictTypes: false }).validate(calibrationSchema(), parse(MARKED))).toBe(true);
});

test.each([
  ['1.5 GW', '-5 MW', 'extra_supply.0.capacity', 'out of range'],
  ['8000 $/MW-month', '8000', 'extra_supply.1.premium', 'no unit'],
  ['True', 'perhaps', 'extra_supply.0.premium.second_hand', 'neither true nor false'],
  ['second_hand: True', 'carried_from: 1 MW', 'extra_supply.0.premium.carried_from', 'unknown'],
])('%s written as %s is refused', (from, to, key, cause) =>
  expect(problems(MARKED.replace(from, to))).toMatchObject([{ key, cause: expect.stringContaining(cause) }]),
);

test('overrides can add steps of supply, and the written calibration has them', () => {
  const { calibration } = readCalibration(MARKED, 'c.yaml');
  const overrides = { 'extra_supply.0.premium': 5, 'extra_supply.2.capacity': 700, 'extra_supply.2.premium': 9000 };
  const economy = economyOf(calibration, overrides);
  expect(economy.extraSupply.map(Object.values)).toEqual([
    [1500, 5],
    [3000, 8000],
    [700, 9000],
  ]);
  expect(economyOf(readCalibration(writeCalibration(calibration, overrides), 'c.yaml').calibration)).toEqual(economy);
});

test('a mistyped key is refused with the nearest one, whether read or overridden', () => {
  const lab = labWith();
  expect(() => lab.input('equipment_suply')).toThrow(
    expect.objectContaining({ fix: 'Did you mean equipment_supply?' }),
  );
  expect(() => lab.vary({ 'markets.A.netcone': 1 })).toThrow('There is no input "markets.A.netcone"');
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
    '../../../content/calibration.schema.json',
  );
  const validate = new Ajv({ strictTypes: false }).compile(calibrationSchema());
  expect([PAPER, ...SHIPPED].map((text) => validate(parse(text)))).toEqual([true, true, true, true]);
  const mistakes = [
    ['5500 $/MW-month', '5500'],
    ['5500 $/MW-month', '5500 MW'],
    ['pipeline:', 'pipelin:'],
  ];
  expect(mistakes.map(([from, to]) => validate(parse(PAPER.replace(from, to))))).toEqual([false, false, false]);
});
