import { expect, test } from 'vitest';
import { Lab } from '../../src/economics/study/lab.ts';
import { NO_POLICY } from '../../src/economics/model/economy.ts';
import { mention } from '../../src/exhibits/phrase.ts';
import { Results } from '../../src/exhibits/results.ts';
import { computeTable } from '../../src/exhibits/table.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { CHECKOUT } from '../helpers/folders.js';
import { solver } from '../helpers/model.js';

const { calibration, study } = readSources({ root: CHECKOUT });
const lab = new Lab(calibration, study, solver);
const ROWS = [2027, 2028].map((year) => ({ id: `y${year}`, label: 'A year', of: year }));
const tableWith = (column, more = {}) => {
  const plan = () => ({ stub: '', assumptions: '', rows: ROWS, columns: [{ id: 'c', label: 'C', ...column }] });
  return computeTable({ id: 'own', title: 'Own', isOwn: true, plan, ...more }, lab);
};

test.each([
  ['years', { value: (year) => year }, '2027'],
  ['amounts that look like years', { value: (year) => year, unit: 'MW' }, '2,027 MW'],
  ['other numbers', { value: (year) => (year === 2027 ? year : 15) }, '2,027.00'],
  ['text', { value: (year) => `In ${year}` }, 'In 2027'],
])('a column of %s prints as such', (_, column, expected) => {
  const results = new Results(calibration, study, [tableWith(column)]);
  expect(mention(results, 'own/y2027/c', { round: false }).text.replace('\u00a0', ' ')).toBe(expected);
});

test('a table credits the model only if it solves it, and otherwise its own source', () => {
  const [typed, solved] = [{ value: () => 1 }, { value: () => lab.solve(0.3, NO_POLICY).mu }];
  const source = 'From the county’s permits.';
  expect(tableWith(typed).credit).toContain('publisher’s own data');
  expect(tableWith(typed, { source }).credit).toBe(source);
  expect(tableWith(solved).credit).toMatch(/^Computed with the model of Liu and Mays/);
  expect(tableWith(solved, { source }).credit).toMatch(/^From the county’s permits. Computed with the model/);
});
