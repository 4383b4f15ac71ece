import { evenly } from '../basics/numeric.ts';
import type { Policy } from '../model/economy.ts';
import { gain, NEGLIGIBLE_WELFARE, provisionCost, type CostEstimate } from './effects.ts';
import type { Lab } from './lab.ts';

/** Whether welfare is taken gross, or net of an estimate of what flexibility costs to provide. */
export type Basis = 'gross' | CostEstimate;

/** Every (θ, κ) that is tried, the lightest touch first. */
export function policyGrid({ study }: Lab): Policy[] {
  const steps = evenly(0, 1, study.policySteps + 1);
  return steps.toReversed().flatMap((kappa) => steps.map((theta) => ({ theta, kappa })));
}

/** The provision cost that a basis counts, in $M/month. */
export function costOn(lab: Lab, sigma: number, policy: Policy, basis: Basis): number {
  return basis === 'gross' ? 0 : provisionCost(lab, sigma, policy, basis);
}

/** A policy's welfare against no policy, in $M/month. */
export function netGain(lab: Lab, sigma: number, policy: Policy, basis: Basis): number {
  return gain(lab, sigma, policy) - costOn(lab, sigma, policy, basis);
}

/** The policy with the highest welfare. Among equals it takes the highest κ, then the lowest θ. */
export function bestPolicy(lab: Lab, sigma: number, basis: Basis): Policy {
  return lab.shared(`best policy ${sigma} ${basis}`, () => {
    const policies = policyGrid(lab);
    const gains = policies.map((policy) => netGain(lab, sigma, policy, basis));
    const most = Math.max(...gains);
    return policies[gains.findIndex((value) => value > most - NEGLIGIBLE_WELFARE)];
  });
}
