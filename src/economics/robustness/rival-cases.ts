import { alone } from '../calibration/calibration.ts';
import { allowedValue } from '../study/changes.ts';
import { dialKeys } from '../study/dials.ts';
import type { Lab } from '../study/lab.ts';
import type { RivalCase, RivalChange } from '../study/study.ts';

/** The study's cases, with the one as calibrated first. There are none without `rival_cases`. */
export function rivalCases({ study }: Pick<Lab, 'study'>): RivalCase[] {
  return study.rivalCases ?? [];
}

/** A lab with some changes. Only the inputs that they name move, so a demand curve stays where it is in dollars. */
export function withChanges(lab: Lab, changes: RivalChange[]): Lab {
  const values = changes.flatMap(({ dial, to }) =>
    dialKeys(lab.calibration, dial).map((key) => [key, allowedValue(lab, key, to)]),
  );
  return lab.vary(alone(lab.calibration, Object.fromEntries(values)));
}

/** The lab of a rival case. */
export function rivalLab(lab: Lab, { id, changes }: RivalCase): Lab {
  return changes.length === 0 ? lab : lab.shared(`rival case ${id}`, () => withChanges(lab, changes));
}
