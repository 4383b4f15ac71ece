import { describeAmount } from '../calibration/fields.ts';
import type { Policy, Scenario } from './economy.ts';
import { leversOf } from './levers.ts';

/** Each of a policy's settings, after a comma. */
function describePolicy(policy: Policy): string {
  const settings = leversOf(policy)
    .filter(([{ needs }]) => !needs || policy[needs.lever] !== undefined)
    .map(([{ phrase, unit }, value]) => phrase + (unit ? describeAmount(value, unit) : value));
  return settings.join('') + (policy.demandCurve ? ', another demand curve' : '');
}

/** A scenario in a few words, for messages and lists of runs. */
export function describeScenario(scenario: Scenario): string {
  const { sigma, clearing, others = {} } = scenario;
  const neighbors = Object.entries(others).map(([key, policy]) => `; in ${key}${describePolicy(policy).slice(1)}`);
  return `σ = ${sigma}${describePolicy(scenario)}, ${clearing.toUpperCase()} clearing${neighbors.join('')}`;
}
