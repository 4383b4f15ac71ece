import { NO_POLICY } from '../model/economy.ts';
import { NEGLIGIBLE_WELFARE } from './effects.ts';
import type { Lab, Side } from './lab.ts';
import { CASE_IDS, policyCases, type CaseId } from './policies.ts';

/** The choices of the first market and of its neighbor. */
export type Profile = readonly [CaseId, CaseId];

/** What a side gets from a pair of choices. */
export type Payoff = (profile: Profile, side: Side) => number;

/** All sixteen pairs of choices. */
const PROFILES: Profile[] = CASE_IDS.flatMap((a) => CASE_IDS.map((b): Profile => [a, b]));

/** Each market's own welfare, in $M/month, against neither having a policy. */
export function payoffs(lab: Lab, sigma: number): Payoff {
  const cases = policyCases(lab.study);
  return ([a, b], side) =>
    lab.solve(sigma, cases[a], 'vrr', cases[b]).markets[side].welfare -
    lab.solve(sigma, NO_POLICY).markets[side].welfare;
}

/** The two payoffs together. */
export function jointPayoff(payoff: Payoff, profile: Profile): number {
  return payoff(profile, 0) + payoff(profile, 1);
}

/** The pairs from which neither side gains by switching alone: the Nash equilibria in pure strategies. */
export function equilibria(payoff: Payoff): Profile[] {
  return PROFILES.filter(([a, b]) =>
    CASE_IDS.every(
      (other) =>
        payoff([other, b], 0) < payoff([a, b], 0) + NEGLIGIBLE_WELFARE &&
        payoff([a, other], 1) < payoff([a, b], 1) + NEGLIGIBLE_WELFARE,
    ),
  );
}

/** The pairs with the highest joint payoff. */
export function jointOptima(payoff: Payoff): Profile[] {
  const most = Math.max(...PROFILES.map((profile) => jointPayoff(payoff, profile)));
  return PROFILES.filter((profile) => jointPayoff(payoff, profile) > most - NEGLIGIBLE_WELFARE);
}
