import { expect, test } from 'vitest';
import { solvingOnce } from '../../../src/economics/study/lab.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { replicate } from '../../../src/report/paper/replication/replication.ts';
import { solver, study } from '../../helpers/model.js';

const otherStudy = { ...study, stressLevels: [0.1, 0.2, 0.4], moderateStress: 0.2, benchmarkKappa: 0.5 };
const { tables, inText } = await replicate(otherStudy, solvingOnce(solver), solvingOnce(gridFreeSolver));
const cells = tables.flatMap((table) => table.cells);

test('the published cells are reproduced, whatever the report’s own grids are', () => {
  expect([tables.length, cells.length]).toEqual([13, 476]);
  expect(cells.filter(({ matches }) => matches).length).toBeGreaterThanOrEqual(460);
  expect(cells.filter(({ distance }) => distance <= 1).length).toBeGreaterThanOrEqual(473);
  expect(cells.filter(({ distance }) => !(distance <= 2))).toEqual([]);
});

test.each(inText)('$label is within one unit of the paper’s last digit', ({ published, ours }) => {
  const number = (text) =>
    Number(
      text
        .replace('−', '-')
        .replace(/[$,]/g, '')
        .match(/-?[\d.]+/)[0],
    );
  expect(Math.abs(number(ours) - number(published))).toBeLessThanOrEqual(
    1.001 * 10 ** -(published.split('.')[1]?.length ?? 0),
  );
});
