import { join } from 'node:path';
import { solvingOnce } from '../../../src/economics/analysis/lab.ts';
import { Results } from '../../../src/exhibits/results.ts';
import { assess } from '../../../src/folder/checking/assess.ts';
import { loadCalibration } from '../../../src/folder/reading/calibration-source.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { CHECKOUT, reportFolder } from '../../helpers/folders.js';
import { solver } from '../../helpers/model.js';
import { rmSync } from 'node:fs';

const optionsOf = ({ year, set }, root = CHECKOUT) => ({
  root,
  set,
  calibration: year && join(CHECKOUT, `content/years/${year}.yaml`),
});

function withoutYears() {
  const root = reportFolder();
  rmSync(join(root, 'content/years'), { recursive: true });
  return root;
}

/** The shipped text, assessed on one of the cases of cases.js, with the results that its tests read. */
export async function trial({ years, added, ...market }) {
  const sources = readSources(optionsOf(market, years?.length === 0 ? withoutYears() : CHECKOUT));
  sources.years = sources.years.filter(({ id }) => !years || years.includes(id));
  if (added) sources.years.push({ id: '2029-30', calibration: loadCalibration(optionsOf(added)).calibration });
  const report = await assess(sources, solvingOnce(solver));
  return { ...report, results: new Results(sources.calibration, sources.study, report.tables, sources.years) };
}
