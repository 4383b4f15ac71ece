import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readParameters } from '../../../src/economics/calibration/pjm/parameters.ts';
import { updateCalibration } from '../../../src/economics/calibration/pjm/update.ts';
import { readCalibration } from '../../../src/economics/calibration/read.ts';
import { cli, read, reportFolder } from '../../helpers/folders.js';
import { PAPER, problemsOf } from '../../helpers/model.js';
import { replacing, ROWS, sheets, writeWorkbook } from './pjm-workbooks.js';

const values = ({ requirement, netCone, curve }) =>
  [requirement, netCone, ...curve.flatMap(({ share, price }) => [share, price])].map(({ value }) => value);
const EXPECTED = [180_000, 200, 0.99, 320, 1.02, 120];

async function importInto(root, workbook, out = 'new.yaml') {
  await writeWorkbook(root, 'pjm.xlsx', workbook);
  return cli(['import', 'pjm', 'pjm.xlsx', '--out', out], { cwd: root });
}

test('values are converted to ICAP and traced to their cells', () => {
  const parameters = readParameters(sheets(), 'pjm.xlsx');
  expect(values(parameters)).toEqual(EXPECTED);
  expect(parameters.netCone.source).toBe('PJM 2031/32 planning parameters, B10 × D1 of “Net CONE”');
  expect(parameters.curve[0].share.source).toContain('(B16 − B11) ÷ B9');
});

test('rows and columns may shift, and labels may change case', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: 1, max: ROWS.length })),
    fc.nat(2),
    fc.boolean(),
    (gaps, indent, shout) => {
      const rows = ROWS.map((row) => [
        ...Array(indent).fill(null),
        ...row.map((cell) => (shout && cell?.toUpperCase?.()) || cell),
      ]);
      for (const at of gaps) rows.splice(at, 0, at % 2 ? [] : ['Some new parameter', 7, 8]);
      expect(values(readParameters(sheets(rows), 'pjm.xlsx'))).toEqual(EXPECTED);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 60 });
});

test('a blank for the RTO is never filled from another region', () => {
  const rows = ROWS.map((row) => (/^Net CONE|\(b\) UCAP Level/.test(row[0]) ? [row[0], '*', row[2]] : row));
  const causes = problemsOf(() => readParameters(sheets(rows), 'pjm.xlsx'))
    .map(({ cause }) => cause)
    .join();
  expect(causes).toMatch(/Net CONE.*in cell B10.*Point \(b\) UCAP Level/);
});

test('older years convert both MW and prices by the outage rate', () => {
  const rows = replacing(/^Pool-Wide/, ['Pool-Wide Average EFORd', '20.0%']);
  const parameters = readParameters([{ name: '2021-2022 Parameters', rows: rows.slice(1) }], 'pjm.xlsx');
  expect(values(parameters)).toEqual(EXPECTED);
  expect(parameters).toMatchObject({ year: '2021/22', poolFactor: { value: 0.8 }, referenceFactor: { value: 0.8 } });
});

test('without a row of its own, Net CONE comes from its parts, or from the second sheet', () => {
  const parts = [
    ['Gross CONE, $/MW-Day (UCAP Price)', 700],
    ['E&AS Value, $/MW-Day (UCAP Price)', 450],
  ];
  expect(values(readParameters(sheets(replacing(/^Net CONE/, ...parts)), 'pjm.xlsx'))).toEqual(EXPECTED);
  const [main, second] = sheets(replacing(/^Net CONE/));
  const zones = [
    ['Zone/LDA', 'Net CONE, $/MW-Day, ICAP Price', 'Net CONE,  $/MW-Day,  UCAP Price'],
    ['AE', 1, 2],
    ['CONE Area 2'],
    ['BGE', 3, 4],
    ['RTO', 200, 250],
  ];
  expect(values(readParameters([main, { ...second, rows: [...second.rows, [], ...zones] }], 'pjm.xlsx'))).toEqual(
    EXPECTED,
  );
});

test.each([
  ['a blank curve', ROWS.map((row) => (/^Point/.test(row[0]) ? [row[0]] : row)), /Requirement curve.*early posting/],
  ['a renamed row', replacing(/Peak Load/, ['Summer demand', 1]), /no row for.*Peak Load.*renamed/],
  ['a margin of 20', replacing(/Margin/, ['Installed Reserve Margin', 20]), /must be a fraction.*Check the cell/],
])('%s is refused alone, with advice that fits', (_, rows, message) => {
  const problems = problemsOf(() => readParameters(sheets(rows), 'pjm.xlsx'));
  expect(problems.map(({ cause, fix }) => `${cause} ${fix}`)).toEqual([expect.stringMatching(message)]);
});

test('a curve that runs past a stated collar gets a warning', () => {
  const rows = ROWS.toSpliced(5, 0, ['Price Cap ($/MW-ICAP)', 300], ['Price Floor ($/MW-ICAP)', 120]);
  expect(readParameters(sheets(rows), 'pjm.xlsx').warnings).toMatchObject([
    { cause: 'The curve runs past the price cap in cell B6.' },
  ]);
});

test('a market that shares the first one’s values by alias keeps them', () => {
  const text = PAPER.replace('5500 $/MW-month', '&cone 5500 $/MW-month').replace('5.72 $/kW-month', '*cone');
  const updated = updateCalibration(text, readCalibration(text, 'c').calibration, readParameters(sheets(), 'pjm.xlsx'));
  expect(readCalibration(updated.text, 'c').calibration.inputs['markets.B.net_cone'].value).toBe(5500);
});

test('the import keeps every comment, lists what it left, and backs up what it replaces', async () => {
  const root = reportFolder();
  const file = 'content/calibration.yaml';
  const before = read(root, file);
  const { status, stdout } = await importInto(root, sheets(), file);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /left as it was:[^]*markets.A.existing_capacity: 93.3%, which now comes to 167,940 MW[^]*removes 1,189 MW/,
  );
  for (const [comment] of before.matchAll(/# .*/g)) expect(read(root, file)).toContain(comment);
  expect(readCalibration(read(root, file), file).calibration.inputs['markets.A.net_cone'].entered).toBe(
    '200.00 $/MW-day',
  );
  expect(read(root, `${file}.bak`)).toBe(before);
});

test('an early posting without the curve writes nothing', async () => {
  const root = reportFolder();
  const { status, stderr } = await importInto(root, sheets(ROWS.slice(0, 11)));
  expect([status, existsSync(join(root, 'new.yaml'))]).toEqual([2, false]);
  expect(stderr).toContain('Variable Resource Requirement curve');
});

test.each([
  ['unpacks to more than the limit', () => zipSync({ 'xl/big.xml': new Uint8Array(51_000_000) }, { level: 1 })],
  ['not an .xlsx workbook', () => 'plain text'],
])('a file that %s is refused', async (message, content) => {
  const root = reportFolder();
  writeFileSync(join(root, 'bad.xlsx'), content());
  expect(await cli(['import', 'pjm', 'bad.xlsx', '--out', 'new.yaml'], { cwd: root })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
