import { MILLION, type Outcome } from '../model/outcome.ts';
import { NEGLIGIBLE_WELFARE } from '../paper/effects.ts';
import type { Lab, Side } from '../study/lab.ts';
import { CASE_IDS, policyCases, type CaseId } from '../paper/policies.ts';

/** The choices of the first market and of its neighbor. */
export type Profile = readonly [CaseId, CaseId];

/** What a side gets from a pair of choices. */
export type Payoff = (profile: Profile, side: Side) => number;

/** All sixteen pairs of choices. */
const PROFILES: Profile[] = CASE_IDS.flatMap((a) => CASE_IDS.map((b): Profile => [a, b]));

function outcomeOf(lab: Lab, sigma: number, [a, b]: Profile): Outcome {
  const cases = policyCases(lab.study);
  return lab.solve(sigma, cases[a], 'vrr', cases[b]);
}

/** Each market's own welfare less the rent that it pays for equipment, in $M/month, against neither having a policy. */
export function payoffs(lab: Lab, sigma: number): Payoff {
  const kept = (profile: Profile, side: Side): number => {
    const { mu, markets } = outcomeOf(lab, sigma, profile);
    const { welfare, x, y } = markets[side];
    return welfare - (mu * (x + y)) / MILLION;
  };
  return (profile, side) => kept(profile, side) - kept(['none', 'none'], side);
}

/** The change in total welfare. It is the two payoffs and the gain of the equipment makers, who collect the rent. */
export function jointGain(lab: Lab, sigma: number, profile: Profile): number {
  return outcomeOf(lab, sigma, profile).welfare - outcomeOf(lab, sigma, ['none', 'none']).welfare;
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

/** The pairs with the highest total. */
export function jointOptima(total: (profile: Profile) => number): Profile[] {
  const most = Math.max(...PROFILES.map(total));
  return PROFILES.filter((profile) => total(profile) > most - NEGLIGIBLE_WELFARE);
}
