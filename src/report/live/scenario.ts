import type { Lab, Run } from '../../economics/analysis/lab.ts';
import { proposalPolicies } from '../../economics/analysis/proposals.ts';
import { BadValue } from '../../support/errors.ts';
import { curveFault } from '../../economics/calibration/calibration.ts';
import { stepIndex } from '../../economics/calibration/extra-supply.ts';
import { policyOnly, type CurvePoint } from '../../economics/model/economy.ts';
import { readCurve, UNCOLLARED } from './address.ts';
import type { Picks, State } from './view.ts';

/** A run, and the lab that has its year and its inputs. */
export interface Case {
  lab: Lab;
  run: Run;
}

function curveOf(lab: Lab, picked?: string): CurvePoint[] | undefined {
  if (picked === UNCOLLARED && lab.study.proposals) return proposalPolicies(lab)['no-collar'].demandCurve;
  return picked ? readCurve(picked) : undefined;
}

/** The case that the explorer's controls describe. Throws `BadValue` if they put a demand curve out of order. */
export function caseOf(base: Lab, state: State, { year, curve }: Picks = {}): Case {
  const { sigma, theta, kappa, voll, theta_b, kappa_b, theta_firm, curtailment_cost, backstop, backstop_price } = state;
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
  // An addition at zero is one that is off.
  const policy = policyOnly({
    theta,
    kappa,
    thetaFirm: theta_firm || undefined,
    curtailmentCost: curtailment_cost || undefined,
    backstop: backstop || undefined,
    backstopPrice: backstop ? backstop_price : undefined,
    demandCurve: curveOf(lab, curve),
  });
  const others =
    theta_b === 0 && kappa_b === 1 ? undefined : { [calibration.markets[1].key]: { theta: theta_b, kappa: kappa_b } };
  return {
    lab,
    run: { sigma, ...policy, clearing: voll ? 'voll' : 'vrr', others, overrides, year: year || undefined },
  };
}
