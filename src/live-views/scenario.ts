import type { Lab, Run } from '../analysis/lab.ts';
import { BadValue } from '../basics/errors.ts';
import { curveFault } from '../calibration/calibration.ts';
import { writeCalibration } from '../calibration/write.ts';
import { writeCplex } from '../model/cplex.ts';
import { recordOf } from '../model/record.ts';
import type { State } from './view.ts';

/** The run that the explorer's state describes. Throws `BadValue` if its inputs put a demand curve out of order. */
export function runOf({ calibration }: Lab, { sigma, theta, kappa, voll, theta_b, kappa_b, ...inputs }: State): Run {
  const overrides = Object.fromEntries(
    Object.entries(inputs).filter(([key]) => Object.hasOwn(calibration.inputs, key)),
  );
  for (const market of calibration.markets) {
    const fault = curveFault(calibration, market, overrides);
    if (fault >= 0) {
      throw new BadValue(
        `The demand curve of ${market.name} is out of order at point ${fault + 1}.`,
        'From one point to the next, quantity must rise and price must not.',
      );
    }
  }
  const others =
    theta_b === 0 && kappa_b === 1 ? undefined : { [calibration.markets[1].key]: { theta: theta_b, kappa: kappa_b } };
  return { sigma, theta, kappa, clearing: voll ? 'voll' : 'vrr', others, overrides };
}

const NOTICE = 'A reader’s own scenario, solved in the browser. It is not a published result.';

/** The files that a reader can take away from the explorer, by name. */
export const SCENARIO_FILES: Record<string, (lab: Lab, run: Run) => string> = {
  'scenario-result.json': (base, run) => {
    const lab = base.vary(run.overrides);
    const record = recordOf(lab.economy, run, lab.repeat(run));
    return `${JSON.stringify([{ ...record, overrides: run.overrides, notice: NOTICE }], null, 2)}\n`;
  },
  'scenario.lp': (base, run) =>
    `\\ A reader's own scenario, not a published result.\n${writeCplex(base.vary(run.overrides).economy, run)}`,
  'scenario-calibration.yaml': ({ calibration }, { overrides }) => writeCalibration(calibration, overrides),
};
