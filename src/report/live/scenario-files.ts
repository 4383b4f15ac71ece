import { secondHandInputs } from '../../economics/calibration/calibration.ts';
import { writeCalibration } from '../../economics/calibration/write.ts';
import { writeCplex } from '../../economics/model/cplex.ts';
import { recordOf } from '../../economics/model/record.ts';
import type { Case } from './scenario.ts';

const NOTICE = 'A reader’s own scenario, solved in the browser. It is not a published result.';

/** The files that a reader can take away from the explorer, by name. */
export const SCENARIO_FILES: Record<string, (chosen: Case) => string> = {
  'scenario-result.json': ({ lab, run }) => {
    const { overrides, year, demandCurve } = run;
    const marked = secondHandInputs(lab.calibration).flatMap(({ key }) => (key in overrides ? [] : [key]));
    const about = { overrides, notice: NOTICE, year, demandCurve, secondHand: marked.length > 0 ? marked : undefined };
    return `${JSON.stringify([{ ...recordOf(lab.economy, run, lab.repeat(run)), ...about }], null, 2)}\n`;
  },
  'scenario.lp': ({ lab, run }) =>
    `\\ A reader's own scenario, not a published result.\n${writeCplex(lab.economy, run)}`,
  'scenario-calibration.yaml': ({ lab, run }) => writeCalibration(lab.calibration, run.overrides, run.demandCurve),
};
