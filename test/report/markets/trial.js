import { appendFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { solvingOnce } from '../../../src/economics/study/lab.ts';
import { writeCalibration } from '../../../src/economics/calibration/write.ts';
import { Results } from '../../../src/exhibits/results.ts';
import { assess } from '../../../src/folder/checking/assess.ts';
import { loadCalibration } from '../../../src/folder/reading/calibration-source.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { CHECKOUT, reportFolder } from '../../helpers/folders.js';
import { solver } from '../../helpers/model.js';

// The years' runs, and the scorecard's, are the same in most cases.
const shared = solvingOnce(solver);

const optionsOf = ({ year, set }, root = CHECKOUT) => ({
  root,
  set,
  calibration: year && join(CHECKOUT, `content/years/${year}.yaml`),
});

/** A report folder with a case's years. They must be files, since the text that needs one is chosen as it is read. */
function folderWith({ years, added, proposals, records }) {
  const root = reportFolder();
  if (proposals) appendFileSync(join(root, 'content/study.yaml'), `\nproposals: { year: ${proposals} }\n`);
  if (records) writeFileSync(join(root, 'content/proposals.yaml'), stringify({ format: 1, proposals: records }));
  const folder = join(root, 'content/years');
  for (const name of readdirSync(folder)) if (years && !years.includes(name.slice(0, 7))) rmSync(join(folder, name));
  if (added) {
    const { calibration } = loadCalibration(optionsOf(added));
    const auction = added.withAreas === false ? undefined : calibration.auction;
    writeFileSync(join(folder, '2029-30.yaml'), writeCalibration({ ...calibration, auction }));
  }
  return root;
}

/** The shipped text, assessed on one of the cases of cases.js, with the results that its tests read. */
export async function trial(market) {
  const { years, added, records } = market;
  const sources = readSources(optionsOf(market, years || added || records ? folderWith(market) : CHECKOUT));
  const report = await assess(sources, shared);
  return { ...report, results: new Results(sources.calibration, sources.study, report.tables, sources.years) };
}
