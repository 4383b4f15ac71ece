import { Lab } from '../../src/economics/study/lab.ts';
import { computeTable } from '../../src/exhibits/table.ts';
import { loadTables } from '../../src/report/catalog.ts';
import { years } from './auctions.js';
import { calibrationWith, solver, study } from './model.js';

const tables = await loadTables();

/** A built-in table's numbers and words, by row and column, on the shipped years and study or on others. */
export function tableValues(id, ownYears = years, ownStudy = study) {
  const lab = new Lab(calibrationWith(), ownStudy, solver, ownYears);
  const { rows } = computeTable(
    tables.find((table) => table.id === id),
    lab,
  );
  const valueOf = ([column, cell]) => [column, typeof cell === 'string' ? cell : cell.value];
  return Object.fromEntries(rows.map((row) => [row.id, Object.fromEntries(Object.entries(row.cells).map(valueOf))]));
}

/** The shipped years, with the latest auction, or that of another year, edited. */
export function yearsWith(change, id = years.at(-1).id) {
  const edited = structuredClone(years);
  change(edited.find((year) => year.id === id).calibration.auction);
  return edited;
}

/** Matches numbers that lie within some distance of these. */
export const near = (expected, within) =>
  expected.map((number) => ({
    asymmetricMatch: (actual) => Math.abs(actual - number) <= within,
    toString: () => `${number} ± ${within}`,
  }));
