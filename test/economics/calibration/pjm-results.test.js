import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { secondHandInputs } from '../../../src/economics/calibration/calibration.ts';
import { readPosting } from '../../../src/economics/calibration/pjm/auction.ts';
import { updateCalibration } from '../../../src/economics/calibration/pjm/update.ts';
import { readCalibration } from '../../../src/economics/calibration/read.ts';
import { auctionOnCurve } from '../../../src/economics/model/auction.ts';
import { economyOf } from '../../../src/economics/model/economy.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { CHECKOUT, cli, read, reportFolder } from '../../helpers/folders.js';
import { PAPER, problemsOf } from '../../helpers/model.js';
import { replacing, RESULTS, ROWS, sheets, writeWorkbook } from './pjm-workbooks.js';

const STACKED = RESULTS['stacked blocks'];
const planning = (rows = ROWS) => ({ file: 'plan.xlsx', sheets: sheets(rows) });
const results = (sheet = STACKED) => ({ file: 'results.xlsx', sheets: [sheet] });
const parsed = (text) => readCalibration(text, 'c.yaml').calibration;
const imported = (text, ...workbooks) => updateCalibration(text, parsed(text), readPosting(...workbooks)).text;
const year = (id) => read(CHECKOUT, `content/years/${id}.yaml`);

test.each(Object.keys(RESULTS))('results in %s are found wherever they stand, and give back the price', (layout) => {
  const property = fc.property(fc.nat(3), fc.nat(2), (down, right) => {
    const rows = [...Array(down).fill([]), ...RESULTS[layout].rows.map((row) => [...Array(right).fill(null), ...row])];
    const calibration = parsed(imported(PAPER, planning(), results({ ...RESULTS[layout], rows })));
    expect(calibration.name).toBe("PJM's 2031/32 auction");
    expect(calibration.inputs).toMatchObject({
      'markets.A.existing_capacity': { entered: '100.5%', source: expect.stringMatching(/\(B16 − B21\) − B11\) ÷ B9/) },
      'markets.A.auction_price': { entered: '275 $/MW-day UCAP' },
      'markets.A.auction_cleared': { entered: '121400 MW UCAP', value: expect.closeTo(121_400 / 0.75) },
    });
    expect(auctionOnCurve(calibration)).toEqual({ actual: expect.closeTo(275), onCurve: expect.closeTo(275) });
  });
  fc.assert(property, { seed: 6, numRuns: 8 });
});

const OTHER_YEAR = { ...STACKED, rows: [['2030-2031 BRA Summary of Auction Results'], ...STACKED.rows.slice(1)] };
const NOTES = { file: 'notes.xlsx', sheets: [{ name: 'Notes', rows: [['Lunch', 12]] }] };
test.each([
  ['swapped', [results(), planning()], /results.xlsx.*plan.xlsx holds the planning.*Swap/],
  ['results alone', [results()], /results.xlsx.*not its planning parameters/],
  ['planning parameters twice', [planning(), planning()], /plan.xlsx.*not an auction’s results/],
  ['of different years', [planning(), results(OTHER_YEAR)], /results.xlsx.*2030\/31.*plan.xlsx.*2031\/32/],
  ['of neither kind', [NOTES], /notes.xlsx.*does not hold/],
  ['without cleared MW', [planning(), results({ ...STACKED, rows: STACKED.rows.slice(0, 7) })], /cleared MW/],
])('workbooks that are %s are refused by name', (_, workbooks, message) => {
  const problems = problemsOf(() => readPosting(...workbooks));
  expect(problems.map(({ place, cause, fix }) => `${place} ${cause} ${fix}`)).toEqual([expect.stringMatching(message)]);
});

test('a posting from before the election of self-supply gets a warning', () => {
  const rows = replacing(/^CETO/, ['Preliminary FRR Obligation', 0, 0]);
  expect(readPosting(planning(rows), results()).warnings).toMatchObject([{ cause: expect.stringContaining('FRR') }]);
});

test('without results, the plant that a percentage creates or removes is recorded, and the old auction goes', () => {
  const grown = imported(PAPER, planning(replacing(/Peak Load/, ['Forecast Peak Load', 160_000])));
  expect(parsed(grown).inputs['markets.A.existing_capacity']).toMatchObject({
    carriedFrom: 169_129,
    note: expect.stringContaining('creates 10,007 MW'),
  });
  expect(parsed(imported(grown, planning())).inputs['markets.A.existing_capacity']).toMatchObject({
    carriedFrom: 179_136,
    note: expect.stringMatching(/^[^.]*removes 11,196 MW[^.]*\.$/),
  });
  expect(imported(grown, planning(), results())).not.toMatch(/carried_from|Carrying/);
  expect(imported(grown.replace('93.3%', '170 GW'), planning())).not.toMatch(/carried_from|Carrying/);

  const { inputs } = parsed(imported(year('2028-29'), planning()));
  expect(Object.keys(inputs).filter((key) => key.includes('auction'))).toEqual([]);
  expect(inputs['markets.A.pool_factor'].value).toBe(0.75);
  expect(secondHandInputs({ inputs }).map(({ key }) => key)).toEqual(['markets.A.existing_capacity']);
  expect(secondHandInputs(parsed(imported(year('2028-29'), planning(), results())))).toEqual([]);
});

test('one import adds a year, under its own name only, and warns of a price that is off the curve', async () => {
  const root = reportFolder();
  await writeWorkbook(root, 'plan.xlsx', sheets());
  await writeWorkbook(root, 'results.xlsx', [{ ...STACKED, rows: STACKED.rows.with(4, ['RTO', 300]) }]);
  const importTo = (out) =>
    cli(['import', 'pjm', 'plan.xlsx', '--results', 'results.xlsx', '--out', out], { cwd: root });
  expect(await importTo('content/years/2030-31.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('2031-32.yaml'),
  });
  expect(existsSync(join(root, 'content/years/2030-31.yaml'))).toBe(false);
  expect((await importTo('results.xlsx')).status).toBe(2);
  expect(await importTo('content/years/2031-32.yaml')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/\$300.00.*\$275.00/),
  });
  expect(read(root, 'content/years/2031-32.yaml')).toContain('$schema=../calibration.schema.json');
});

// The gains were worked out apart from this project: the mandate's and flexibility's, each at σ = 0.3 and 0.9.
test.each([
  ['2024-25', 28.92, [-33.28, -61.89, 0.83, 0.83]],
  ['2025-26', 269.92, [-12.82, -49.68, 3.32, 3.32]],
  ['2026-27', 329.17, [-6.86, -46.04, 4.25, 4.22]],
  ['2027-28', 333.44, [0, 2.5, 6.43, 12.9]],
  ['2028-29', 325, [57.98, 27.67, 17.84, 17.84]],
])('the shipped %s gives its auction’s price and the known gains', (id, price, gains) => {
  const calibration = parsed(year(id));
  expect(auctionOnCurve(calibration)).toEqual({ actual: expect.closeTo(price), onCurve: expect.closeTo(price, 1) });
  const welfare = (sigma, theta, kappa) =>
    gridFreeSolver(economyOf(calibration), { sigma, theta, kappa, clearing: 'vrr' }).welfare;
  const found = [
    [1, 1],
    [0, 0.8],
  ].flatMap((policy) => [0.3, 0.9].map((sigma) => welfare(sigma, ...policy) - welfare(sigma, 0, 1)));
  expect(found).toEqual(gains.map((gain) => expect.closeTo(gain, 2)));
  expect(secondHandInputs(calibration).length > 0).toBe(id === '2028-29');
});
