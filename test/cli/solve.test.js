import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { parseValues } from '../../src/cli/sweep.ts';
import { cli, emptyFolder, read, succeed } from '../helpers/folders.js';
import { PAPER } from '../helpers/model.js';

const solve = async (...flags) => JSON.parse((await succeed(['solve', '--format', 'json', ...flags])).stdout);

test('JSON has the keys of the contract, and the defaults', async () => {
  const numbers = (...names) => Object.fromEntries(names.map((name) => [name, expect.any(Number)]));
  const market = numbers(
    'x',
    'y',
    'd',
    'Q',
    'price',
    'gamma',
    'reliability',
    'dataCenterValue',
    'investment',
    'welfare',
  );
  expect(await solve()).toMatchObject([
    { sigma: 0.3, theta: 0, kappa: 1, clearing: 'vrr', ...numbers('mu', 'welfare'), markets: { A: market, B: market } },
  ]);
});

test('every combination is solved, and CSV has a line for each', async () => {
  const { stdout } = await succeed([
    'solve',
    '--sigma',
    '0:1:0.01',
    '--theta',
    '0,1',
    '--clearing',
    'vrr,voll',
    '--exact',
    '--format',
    'csv',
  ]);
  const lines = stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  expect(lines).toHaveLength(1 + 101 * 2 * 2);
  expect(new Set(lines.map(({ length }) => length)).size).toBe(1);
  expect(lines.at(-1).slice(0, 4)).toEqual(['1', '1', '1', 'voll']);
});

test('a range keeps both ends and has no binary noise', () => {
  const property = fc.property(fc.nat(50), fc.nat(10), fc.integer({ min: 1, max: 5 }), (start, steps, step) => {
    const expected = Array.from({ length: steps + 1 }, (_, i) => (start + i * step) / 100);
    expect(parseValues(`${expected[0]}:${expected.at(-1)}:${step / 100}`)).toEqual(expected);
  });
  fc.assert(property, { seed: 6 });
});

test('HiGHS solves the written LP to the same quantities and duals', async () => {
  const file = join(emptyFolder(), 'run.lp');
  const [{ mu, markets }] = await solve('--sigma', '0.7', '--theta', '1', '--kappa-of', 'B=0.9', '--write-lp', file);
  const { Columns, Rows } = (await loadHighs()).solve(read(file));
  const dual = (name) => Rows.find((row) => row.Name === name).Dual;
  expect(Object.keys(Columns).length).toBeGreaterThan(4000);
  expect([Columns.y_A.Primal, Columns.d_B.Primal, dual('equipment'), dual('mandate_A')]).toEqual(
    [markets.A.y, markets.B.d, mu, markets.A.gamma].map((value) => expect.closeTo(value, 2)),
  );
});

test('the additions take amounts with units, and their columns come after the older ones', async () => {
  const flags = [
    ...['--calibration', 'content/years/2028-29.yaml', '--kappa', '0', '--theta-firm', '0.5,1', '--exact'],
    ...[
      '--curtailment-cost',
      '17.5 $/kW-month',
      '--backstop',
      '783.4 MW UCAP',
      '--backstop-price',
      '555 $/MW-day UCAP',
    ],
  ];
  expect((await solve(...flags))[1]).toMatchObject({
    thetaFirm: 1,
    curtailmentCost: 17_500,
    backstop: 1000,
    backstopPrice: expect.closeTo(13_336, 0),
    extraSupply: 0,
    markets: { A: { x: 1000, curtailable: expect.any(Number) }, B: { curtailable: 0 } },
  });
  const { stdout } = await succeed(['solve', ...flags, '--format', 'csv']);
  const older = 'x y d Q price dualPrice gamma reliability dataCenterValue investment welfare theta kappa'.split(' ');
  expect(stdout.split('\n')[0].split(',').slice(0, 34)).toEqual([
    ...'sigma theta kappa clearing mu welfare unique'.split(' '),
    ...['A', 'B'].flatMap((key) => older.map((name) => `${key}.${name}`)),
    'A.curtailable',
  ]);
  expect((await succeed(['solve', ...flags])).stdout).toContain('Backstop: 1,000 MW, with a top-up of');
});

test('--write-lp replaces its own file, and no other', async () => {
  const [own, other] = ['run.lp', 'calibration.yaml'].map((name) => join(emptyFolder(), name));
  for (const sigma of ['0.1', '0.2']) await solve('--sigma', sigma, '--write-lp', own);
  expect(read(own)).toContain('sigma = 0.2');
  writeFileSync(other, PAPER);
  expect([(await cli(['solve', '--write-lp', other])).status, read(other)]).toEqual([2, PAPER]);
});

test('three markets can be solved, each with its own policy, but not reported on', async () => {
  const calibration = parse(PAPER);
  calibration.markets['ISO-NE'] = calibration.markets.B;
  const file = join(emptyFolder(), 'three.yaml');
  writeFileSync(file, stringify(calibration));
  const [{ markets }] = await solve('--calibration', file, '--theta-of', 'ISO-NE=0.5');
  expect([markets.B.y, markets['ISO-NE'].y]).toEqual([0, expect.closeTo(markets['ISO-NE'].d / 2)]);
  expect(await cli(['check', '--calibration', file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('about two markets'),
  });
});

test.each([
  [['--sigma', '1.5', '--kappa', 'x'], /--sigma .*out of range[^]*--kappa .*not a number/],
  [['--sigma', '0:1:0'], /does not rise/],
  [['--sigma', '0:1:1e-9'], /too many values/],
  [['--sigma', '0:1:0.001', '--theta', '0:1:0.001'], /1,002,001 runs/],
  [['--set', 'markets.A.net_cone=228.81'], /--set +markets.A.net_cone: "228.81" has no unit/],
  [['--theta', '0,1', '--write-lp', 'never.lp'], /An LP holds one run/],
  [['--backstop', '-5 MW', '--curtailment-cost', '1225'], /--curtailment-cost .*no unit[^]*--backstop .*out of range/],
  [['--backstop-price', '13336 $/MW-month'], /--backstop-price +A price limit needs a target/],
  [['--theta-firm', '2'], /--theta-firm .*out of range/],
  [['--format', 'xml'], /table, json, csv/],
  [['--sigm', '1'], /Did you mean --sigma/],
])('%s is refused with exit 2 and no stack trace', async (flags, message) => {
  const { status, stdout, stderr } = await cli(['solve', ...flags]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
