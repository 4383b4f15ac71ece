import type { Lab, Run } from '../../economics/study/lab.ts';
import { curveIn, uncollaredCurve } from '../../economics/scorecard/terms.ts';
import { BadValue } from '../../support/errors.ts';
import { curveFault } from '../../economics/calibration/calibration.ts';
import { stepIndex } from '../../economics/calibration/extra-supply.ts';
import { NO_POLICY, policyOnly, type CurvePoint, type Policy } from '../../economics/model/economy.ts';
import { LEVERS, neighborKey, PAPER_LEVERS, type Lever } from '../../economics/model/levers.ts';
import { readCurve, UNCOLLARED } from './address.ts';
import type { Picks, State } from './view.ts';

/** A run, and the lab that has its year and its inputs. */
export interface Case {
  lab: Lab;
  run: Run;
}

function curveOf(lab: Lab, picked?: string): CurvePoint[] | undefined {
  const uncollared = picked === UNCOLLARED && uncollaredCurve(lab);
  if (uncollared) return curveIn(lab, uncollared);
  return picked ? readCurve(picked) : undefined;
}

/** The policy that some of the controls describe. A lever at its default is off, and so is one that needs it. */
function policyIn(levers: readonly Lever[], valueOf: (lever: Lever) => number | undefined): Policy {
  const policy = { ...NO_POLICY };
  for (const lever of levers) {
    const value = valueOf(lever);
    if (value !== undefined && value !== lever.default && (!lever.needs || lever.needs.lever in policy))
      policy[lever.name] = value;
  }
  return policy;
}

/** The case that the explorer's controls describe. Throws `BadValue` if they put a demand curve out of order. */
export function caseOf(base: Lab, state: State, { year, curve }: Picks = {}): Case {
  const { sigma, voll } = state;
  const ofYear = year ? base.inYear(year) : base;
  const { calibration } = ofYear;
  const overrides = Object.fromEntries(
    Object.entries(state).filter(([key]) => Object.hasOwn(calibration.inputs, key) || stepIndex(key) >= 0),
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
  const lab = ofYear.vary(overrides);
  const policy = policyOnly({
    ...policyIn(LEVERS, (lever) => state[lever.addressKey]),
    demandCurve: curveOf(lab, curve),
  });
  const nextDoor = policyIn(PAPER_LEVERS, (lever) => state[neighborKey(lever)]);
  const isSet = PAPER_LEVERS.some((lever) => nextDoor[lever.name] !== lever.default);
  const others = isSet ? { [calibration.markets[1].key]: nextDoor } : undefined;
  return {
    lab,
    run: { sigma, ...policy, clearing: voll ? 'voll' : 'vrr', others, overrides, year: year || undefined },
  };
}
