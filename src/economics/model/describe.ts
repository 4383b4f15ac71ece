import { describeAmount } from '../calibration/fields.ts';
import type { Policy, Scenario } from './economy.ts';

function additions({ thetaFirm, curtailmentCost, backstop, backstopPrice, demandCurve }: Policy): string {
  const price = (value: number): string => describeAmount(value, '$/MW-month');
  const limit = backstopPrice === undefined ? '' : ` at up to ${price(backstopPrice)}`;
  return [
    thetaFirm !== undefined && `, θf = ${thetaFirm}`,
    curtailmentCost !== undefined && `, φ = ${price(curtailmentCost)}`,
    backstop !== undefined && `, a backstop of ${describeAmount(backstop, 'MW')}${limit}`,
    demandCurve && ', another demand curve',
  ]
    .filter(Boolean)
    .join('');
}

/** A scenario in a few words, for messages and lists of runs. */
export function describeScenario(scenario: Scenario): string {
  const { sigma, theta, kappa, clearing, others = {} } = scenario;
  const neighbors = Object.entries(others).map(
    ([key, policy]) => `; in ${key} θ = ${policy.theta}, κ = ${policy.kappa}`,
  );
  return `σ = ${sigma}, θ = ${theta}, κ = ${kappa}${additions(scenario)}, ${clearing.toUpperCase()} clearing${neighbors.join('')}`;
}
