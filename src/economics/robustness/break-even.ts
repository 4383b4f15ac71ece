import type { Policy } from '../model/economy.ts';
import { gain, impliedVoll, NEGLIGIBLE_WELFARE, shift } from '../paper/effects.ts';
import type { Lab } from '../study/lab.ts';

/** The part of a policy's gain that is reliability, in both markets, in $M/month. */
export function reliabilityGain(lab: Lab, sigma: number, policy: Policy): number {
  return shift(lab, sigma, 0, 'reliability', policy) + shift(lab, sigma, 1, 'reliability', policy);
}

/**
 * The first market's value of lost load, in $/MWh, at which a policy neither gains nor loses, with the neighbor's scaled
 * alike. Markets clear on their administrative curves, so the value scales the gain in reliability and moves nothing
 * else. Null if the policy has one sign at every value.
 */
export function breakEvenVoll(lab: Lab, sigma: number, policy: Policy): number | null {
  const reliability = reliabilityGain(lab, sigma, policy);
  const rest = gain(lab, sigma, policy) - reliability;
  const opposed = reliability * rest < 0 && Math.min(Math.abs(reliability), Math.abs(rest)) >= NEGLIGIBLE_WELFARE;
  return opposed ? (-rest / reliability) * impliedVoll(lab, 0) : null;
}
