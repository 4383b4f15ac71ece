import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lab } from '../../../src/economics/study/lab.ts';
import { writeWorkbook } from '../../../src/downloads/spreadsheet/workbook.ts';
import { Audit } from '../../../src/downloads/workpapers/audit.ts';
import { workpapersOf } from '../../../src/downloads/workpapers/workpapers.ts';
import { builtSite, read, readJson } from '../../helpers/folders.js';
import { calibrationWith, solver, study } from '../../helpers/model.js';
import { recalculate } from './recalculate.js';

const AS_PUBLISHED = 'Are the inputs as published?';
const failing = (book) => book.rows('Totals').filter((row) => row.Optimal !== 'OK');
const status = (book) => ['Are the runs optimal?', 'Do the numbers agree?'].map(book.answer);

let recalculated;
/** The built site's workpapers. A test that changes them undoes its change. */
const published = () => (recalculated ??= recalculate(readFileSync(join(builtSite(), 'workpapers.xlsx'))));

test('recalculated from their formulas alone, the workpapers equal the site’s numbers', () => {
  const book = published();
  const { cells } = readJson(builtSite(), 'results.json');
  const worked = new Map(book.rows('Tables').map((row) => [row.Address, row['From the formulas']]));
  for (const [address, value] of worked) expect(value, address).toBeCloseTo(cells[address].value, 5);

  const promised =
    /^(baseline-|mandate-|flexibility-|(policy-effects|spillover|interaction|provision-cost|incumbent-transfer|proposals)\/)/;
  const lacking = Object.keys(cells).filter(
    (address) => promised.test(address) && cells[address].value !== null && !worked.has(address),
  );
  expect(lacking).toEqual([]);
  expect(worked.has('proposals/sigma-0.3-backstop/gain')).toBe(true);
  expect([failing(book), book.stale(), status(book)]).toEqual([
    [],
    [],
    Array(2).fill(expect.stringMatching(/^Yes, all \d+/)),
  ]);
});

test('each number of the front page is listed, and the auction’s costs are live formulas that agree', () => {
  const book = published();
  const { cells } = readJson(builtSite(), 'results.json');
  const shown = [...read(builtSite(), 'index.html').matchAll(/data-cell="([^"]+)"/g)].map(([, address]) => address);
  const rows = book.rows('Front page');
  expect(shown.length).toBeGreaterThan(10);
  const listed = new Set([...rows, ...book.rows('Tables')].map(({ Address }) => Address));
  // An exhibit's caption is not the page's text, and the list of what is unchecked is no number.
  expect(shown.filter((address) => !listed.has(address) && !/^pause-costs|\/unchecked$/.test(address))).toEqual([]);
  const asValues =
    /^(peak-and-supply|outlook|situation)\/|\/(growth-per-peak|explained|short-share|monitor-limit)$|^proposal-facts\/(best-gain|load)/;
  const sheet = book.engine.getSheetId('Front page');
  rows.forEach(({ Address, Agrees, 'From the formulas': worked }, i) => {
    if (asValues.test(Address)) return expect(worked).toBe('No formula');
    expect(book.engine.getCellFormula({ sheet, row: 3 + i, col: 3 }), Address).toMatch(/\w!\$?[A-Z]/);
    expect([Agrees, worked], Address).toEqual(['OK', expect.closeTo(cells[Address].value, 4)]);
  });
});

/** The cover's complaints while a cell holds another number. */
function complaintsWith(book, cell, change) {
  book.engine.setCellContents(cell, change(book.engine.getCellValue(cell)));
  const questions = ['Are the runs optimal?', 'Do the numbers agree?', 'Is each price on its curve?', AS_PUBLISHED];
  const complaints = questions.filter((question) => !/^Yes/.test(book.answer(question)));
  book.engine.undo();
  return complaints;
}

test('every changed input trips a check, and those of the results move a formula too', () => {
  const book = published();
  const sheet = book.engine.getSheetId('Inputs');
  const inert = book.rows('Inputs').flatMap(({ 'Inputs of': set, Key }, i) => {
    const complaints = complaintsWith(book, { sheet, row: 3 + i, col: 2 }, (value) => 1.05 * value + 0.001);
    expect(complaints, `${set} ${Key}`).toContain(AS_PUBLISHED);
    return complaints.length === 1 && Key ? [`${set.split(' (')[0]} ${Key}`] : [];
  });
  // No number here rests on these: points of a curve that no run comes near, and what a year's tables do not use.
  const unused =
    /demand_curve|^\d.* (markets\.B\.loss_of_load_hours|markets\.\w\.forced_outage_rate|penalty\.|flexibility_cost\.)/;
  expect(inert.filter((input) => !unused.test(input))).toEqual([]);
  expect(inert.filter((input) => /^2028.* (flexibility_cost|markets\.A\.forced)/.test(input))).toEqual([]);
});

test('a changed figure of an area or a zone trips a check', () => {
  const book = published();
  for (const [name, count] of [
    ['Areas', 6],
    ['Zones', 3],
  ]) {
    for (let col = 3; col < 3 + count; col++)
      expect(
        complaintsWith(
          book,
          { sheet: book.engine.getSheetId(name), row: book.rows(name).length + 2, col },
          (value) => value + 1,
        ),
      ).toContain(AS_PUBLISHED);
  }
});

test('a searched share holds only while bills start to fall between its two clearings', () => {
  const book = published();
  const { engine } = book;
  const searched = () => book.rows('Front page').find(({ Address }) => Address.includes('lowers-bills'));
  const found = searched().Published;
  expect(searched().Agrees).toBe('OK');
  for (const [percent, change] of [
    [found, 50],
    [found - 1, -50],
  ]) {
    const clearings = book.rows('Clearings').filter((row) => row['Share of large load removed'] === percent / 100);
    const prices = book
      .rows('Prices')
      .flatMap(({ Run }, i) => (clearings.some((own) => own.Run === Run) ? [3 + i] : []))
      .map((row) => ({ sheet: engine.getSheetId('Prices'), row, col: 2 }));
    const before = prices.map((cell) => engine.getCellValue(cell));
    const move = (by) => engine.batch(() => prices.forEach((cell, i) => engine.setCellContents(cell, before[i] + by)));
    move(change);
    const { Agrees } = searched();
    move(0);
    expect(Agrees, `${percent}%`).toBe('FAILS');
  }
});

test('the cases that are listed give the scorecard’s counts', () => {
  const { cells } = readJson(builtSite(), 'results.json');
  const rows = published().rows('Cases');
  const gains = rows.filter((row) => Object.values(row)[0] === 'low-high').map((row) => row['Mandate ($B/year)']);
  expect([rows.length, gains.filter((gain) => gain > 0.01).length]).toEqual([
    216,
    cells['proposal-worth/mandate/low-high-gains'].value,
  ]);
});

test('the formulas put every auction price on its curve, and a changed price or requirement off it', () => {
  const book = published();
  const { engine } = book;
  const { cells } = readJson(builtSite(), 'results.json');
  const worked = new Set(book.rows('Tables').map((row) => row.Address));
  const promised =
    /^((data-center-cost|zone-costs)\/.*\/(cost|added|household)(?!-to-zones)|cost-by-cap|monitor-.*ours)/;
  expect(Object.keys(cells).filter((at) => promised.test(at) && cells[at].value !== null && !worked.has(at))).toEqual(
    [],
  );

  const verdict = () => book.answer('Is each price on its curve?');
  expect(verdict()).toMatch(/^Yes, all \d{3}/);
  const onSlope = book.rows('Areas').findIndex(({ Year, Area }) => Year === '2025/26' && Area === 'RTO');
  for (const cell of [
    { sheet: engine.getSheetId('Prices'), row: 3, col: 2 },
    { sheet: engine.getSheetId('Areas'), row: 3 + onSlope, col: 3 },
  ]) {
    engine.setCellContents(cell, 1.001 * engine.getCellValue(cell));
    expect(verdict()).toMatch(/^\d+ of \d+ are not/);
    engine.undo();
  }
});

test('a changed input or a changed answer shows in the conditions', () => {
  const book = published();
  const { engine } = book;
  const row = (key) => 3 + book.rows('Inputs').findIndex(({ Key }) => Key === key);
  const [inputs, runs] = ['Inputs', 'Runs'].map((name) => engine.getSheetId(name));
  const keys = ['equipment_supply', 'data_center_value', 'markets.A.net_cone', 'markets.B.existing_capacity'];
  const answers = Object.keys(book.rows('Runs')[0]).flatMap((heading, col) =>
    /^Solver’s (x|d|rent)/.test(heading) ? [col] : [],
  );
  expect(answers).toHaveLength(5);
  const interior = book.rows('Runs').findIndex((run) => answers.every((col) => Object.values(run)[col] > 0));
  for (const cell of [
    ...keys.map((key) => ({ sheet: inputs, row: row(key), col: 2 })),
    ...answers.map((col) => ({ sheet: runs, row: 3 + interior, col })),
  ]) {
    engine.setCellContents(cell, 1.02 * engine.getCellValue(cell));
    expect(status(book)[0], JSON.stringify(cell)).toMatch(/^\d+ of \d+ are not, and need a new solve/);
    engine.undo();
  }
  expect(failing(book)).toEqual([]);
});

test.each([
  ['the paper’s inputs', []],
  ['a surplus and no pipeline next door', ['markets.A.existing_capacity=104%', 'markets.B.pipeline=0']],
  [
    'a cap below Net CONE, and extra supply',
    [
      'markets.A.demand_curve=[{at: 100%, price: 0.9 x net_cone}]',
      'extra_supply=[{capacity: 900 MW, premium: 6000 $/MW-month}]',
    ],
  ],
])('the formulas prove any run optimal, with %s', (_, settings) => {
  const some = fc.constantFrom;
  const run = fc.record({
    sigma: some(0, 0.3, 0.7, 0.9, 1),
    theta: some(0, 0, 0.4, 1),
    kappa: some(0, 0.8, 1),
    thetaFirm: some(undefined, 0.5, 1),
    curtailmentCost: some(undefined, 1225, 8250, 12_000, 17_500),
    backstop: some(undefined, 500, 5700, 20_000),
    backstopPrice: some(undefined, 5000, 13_336),
    demandCurve: some(undefined, [
      { quantity: 175_000, price: 12_000 },
      { quantity: 195_000, price: 0 },
    ]),
    clearing: some('vrr', 'voll'),
    others: some(undefined, { B: { theta: 1, kappa: 0.8 } }),
    overrides: some(
      {},
      { 'markets.A.net_cone': 7000 },
      { 'extra_supply.1.capacity': 1500, 'extra_supply.1.premium': 2000 },
    ),
  });
  const audit = new Audit(new Lab(calibrationWith(...settings), study, solver), []);
  for (const each of fc.sample(run, { seed: 31, numRuns: Number(process.env.MODEL_RUNS ?? 600) / 6 })) audit.of(each);
  const { inputs, curves, runs, markets, conditions, totals } = audit;
  const book = recalculate(
    writeWorkbook([inputs.sheet, curves.sheet, runs, markets, conditions, totals].map((sheet) => sheet.finished())),
  );
  expect([failing(book), book.stale()]).toEqual([[], []]);
});

test('a report with none of the tables still has its inputs, and users’ text stays text', async () => {
  const text = '=HYPERLINK("x") <b>&';
  const calibration = calibrationWith(`markets.A.name=${text}`, `equipment_supply.source=${text}`);
  const book = recalculate(
    await workpapersOf({
      sources: { calibration, study, years: [] },
      report: { tables: [], omittedTables: [], figures: [], chapters: [], outline: { targets: {} } },
      metadata: { title: text, publisher: text, fingerprint: 'abc', date: '2031-01-01' },
      flags: [],
    }),
  );
  expect(book.rows('Inputs')[0].Source).toBe(text);
  expect([book.formulas.filter(({ formula }) => formula.includes('HYPERLINK')), book.stale()]).toEqual([[], []]);
});
