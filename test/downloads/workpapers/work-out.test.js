// A disagreement stops the build, so the formulas must be right on any market. ALL_MARKETS=1 tries many more.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeWorkbook } from '../../../src/downloads/spreadsheet/workbook.ts';
import { ESTIMATE_FORMULAS } from '../../../src/downloads/workpapers/auction/estimates.ts';
import { AUCTION_FORMULAS } from '../../../src/downloads/workpapers/auction/formulas.ts';
import { Audit } from '../../../src/downloads/workpapers/audit.ts';
import { INPUT_FORMULAS } from '../../../src/downloads/workpapers/input-formulas.ts';
import { RUN_FORMULAS } from '../../../src/downloads/workpapers/run-formulas.ts';
import { workOut } from '../../../src/downloads/workpapers/work-out.ts';
import { Lab, solvingOnce } from '../../../src/economics/study/lab.ts';
import { supplies } from '../../../src/economics/study/needs.ts';
import { computeTable, numericCells } from '../../../src/exhibits/table.ts';
import { loadCalibration } from '../../../src/folder/reading/calibration-source.ts';
import { loadYears } from '../../../src/folder/reading/years.ts';
import { loadTables } from '../../../src/report/catalog.ts';
import { CheckFailure } from '../../../src/support/errors.ts';
import { CHECKOUT } from '../../helpers/folders.js';
import { solver, study } from '../../helpers/model.js';
import { NAMED, SEEDED } from '../../report/markets/cases.js';
import { randomMarkets } from '../../report/markets/random-markets.js';
import { recalculate } from './recalculate.js';

const WITH_FORMULAS = Object.keys({ ...AUCTION_FORMULAS, ...INPUT_FORMULAS, ...RUN_FORMULAS, ...ESTIMATE_FORMULAS });
const TABLES = (await loadTables()).filter(({ id }) => WITH_FORMULAS.includes(id));
const YEARS = loadYears(CHECKOUT).years;

const calibrationOf = ({ year, set }) =>
  loadCalibration({ root: CHECKOUT, set, calibration: year && join(CHECKOUT, `content/years/${year}.yaml`) })
    .calibration;

/** The lab of one of the cases of cases.js. `changes` are to the study. */
function labOf({ years, added, changes, ...market }) {
  const kept = YEARS.filter(({ id }) => !years || years.includes(id));
  const later = added ? [{ id: '2029-30', calibration: calibrationOf(added) }] : [];
  return new Lab(calibrationOf(market), { ...study, ...changes }, solvingOnce(solver), [...kept, ...later]);
}

const cellsOf = (lab, tables = TABLES) =>
  tables.filter(({ needs }) => supplies(lab, needs)).flatMap((table) => numericCells(computeTable(table, lab)));

const STUDIES = {
  'a credit for none of the load': { changes: { benchmarkKappa: 1 }, years: [] },
  'a credit for all of it, and no equipment': { changes: { benchmarkKappa: 0, stressLevels: [0.3, 1] }, years: [] },
};
const ALL = {
  ...NAMED,
  ...SEEDED,
  ...STUDIES,
  'free curtailing': { set: ['flexibility_cost.low.curtailment_hours=0'] },
  'no pipeline': { set: ['markets.A.pipeline=0', 'markets.B.pipeline=0'] },
  'no equipment': { set: ['equipment_supply=0'] },
  ...Object.fromEntries(randomMarkets(20, 7).map((set, i) => [`drawn market ${i}`, { set, years: [] }])),
};
const USUAL = ['2028-29', 'seeded market 22, with no years', ...Object.keys(STUDIES)];

test('each table with formulas is a table of the report', () => {
  expect(TABLES.map(({ id }) => id).sort()).toEqual(WITH_FORMULAS.sort());
});

test.each(process.env.ALL_MARKETS ? Object.keys(ALL) : USUAL)('every formula gives its number, for %s', (name) => {
  const lab = labOf(ALL[name]);
  const audit = new Audit(lab, []);
  const worked = cellsOf(lab).flatMap(({ address, cell }) => workOut(address, cell, audit)?.worked ?? []);
  expect(worked.length).toBeGreaterThan(300);

  const { inputs, curves, runs, markets, conditions, totals, auctions } = audit;
  const sheets = [inputs.sheet, curves.sheet, runs, markets, conditions, totals, ...Object.values(auctions.sheets)];
  const numbers = { name: 'Numbers', widths: [10], rows: worked.map((cell) => [cell]) };
  expect(recalculate(writeWorkbook([numbers, ...sheets.map((sheet) => sheet.finished())])).stale()).toEqual([]);
});

test('a formula is the same in whatever order its table called the solver', () => {
  const lab = labOf({});
  const audit = new Audit(lab, []);
  const cells = cellsOf(lab).filter(({ cell }) => cell.runs.length > 1 || cell.auctionRuns?.length > 1);
  const formulas = (order) =>
    cells.flatMap(({ address, cell }) => {
      const reordered = { ...cell, runs: order(cell.runs), auctionRuns: cell.auctionRuns && order(cell.auctionRuns) };
      return workOut(address, reordered, audit)?.worked.formula ?? [];
    });
  const asSolved = formulas((runs) => runs);
  expect(asSolved.length).toBeGreaterThan(300);
  expect(formulas((runs) => runs.toReversed())).toEqual(asSolved);
});

test.each([
  ['gains/sigma-0.9/mandate', 0.001],
  ['calibration/voll/a', 1],
  ['data-center-cost/2027-28/added', 0.001],
  ['added-cost/total/middle', 0.001],
  ['added-cost/2028-29/home', 0.01],
  ['scorecard/backstop/bills-high', 0.001],
  ['scorecard-facts/ends-shortage/value', 0.5],
  ['scorecard-facts/lowers-bills/value', -1],
])('a wrong %s is a failed check that names the number', (address, error) => {
  const lab = labOf({});
  const tables = TABLES.filter(({ id }) => address.startsWith(`${id}/`));
  const { cell } = cellsOf(lab, tables).find((own) => own.address === address);
  const wrong = () => workOut(address, { ...cell, value: cell.value + error }, new Audit(lab, []));
  expect(wrong).toThrow(CheckFailure);
  expect(wrong).toThrow(`workpapers.xlsx  ${address}: The report has ${cell.value + error}, and its formula`);
});
