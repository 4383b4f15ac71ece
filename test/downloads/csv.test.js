import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { listFiles } from '../../src/support/system/list-files.ts';
import { builtSite, read, readJson } from '../helpers/folders.js';

const rowsOf = (path) => parse(read(builtSite(), path), { bom: true, columns: true });

test('every CSV says what each of its columns is, and ends in the released three', () => {
  const paths = listFiles(builtSite())
    .map(({ path }) => path)
    .filter((path) => /^(figures|tables)\/.*\.csv$/.test(path));
  expect(paths).toContain('figures/phase-diagram.csv');
  for (const path of paths) {
    const [first] = rowsOf(path);
    expect(read(builtSite(), path).split('\n')[0], path).toMatch(/,units,source,edition$/);
    for (const { id, label } of readJson(builtSite(), path.replace(/csv$/, 'json')).columns)
      expect(first.column_labels.split(' | '), path).toContain(`${id}: ${label}`);
  }
});

test('a chart whose axis is in percent has that column too', () => {
  for (const id of ['phase-diagram', 'policy-ranking']) {
    const rows = rowsOf(`figures/${id}.csv`);
    expect(rows[0].units).toContain('stress: %');
    expect(rows.find(({ sigma }) => sigma === '0.58').stress).toBe('58');
  }
});

test('the released numbers whose sign is not the chart’s say so, beside those that are drawn', () => {
  const cells = rowsOf('figures/phase-diagram.csv');
  expect(cells[0].column_labels).toMatch(/mc: Loss from the mandate, not drawn.*mandate: Gain from the mandate/);
  expect(cells.filter(({ mc, mandate }) => Number(mc) + Number(mandate) !== 0)).toEqual([]);
  const labels = new Map(rowsOf('figures/uncertainty-bands.csv').map(({ measure, label }) => [measure, label]));
  expect([labels.get('mc'), labels.get('mandate')]).toEqual([
    expect.stringContaining('sign reversed'),
    'Gain from the mandate',
  ]);
});
