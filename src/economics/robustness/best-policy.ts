import { clamp, evenly } from '../../support/numeric.ts';
import type { Policy } from '../model/economy.ts';
import { curtailmentCost, gain, NEGLIGIBLE_WELFARE, type CostEstimate } from '../paper/effects.ts';
import type { Lab } from '../study/lab.ts';

/** Whether welfare is taken gross, or net of an estimate of what flexibility costs to provide. */
export type Basis = 'gross' | CostEstimate;

/** The (θ, κ) that the search starts from, the lightest touch first. */
export function policyGrid({ study }: Lab): Policy[] {
  const steps = evenly(0, 1, study.policySteps + 1);
  return steps.toReversed().flatMap((kappa) => steps.map((theta) => ({ theta, kappa })));
}

/** A policy as it is run on a basis. With a cost, κ is the deepest credit on offer, and data centers choose. */
export function costed(lab: Lab, { theta, kappa }: Policy, basis: Basis): Policy {
  return basis === 'gross' || kappa === 1
    ? { theta, kappa }
    : { theta, kappa, curtailmentCost: curtailmentCost(lab, basis) };
}

/** A policy's welfare against no policy, in $M/month. */
export function netGain(lab: Lab, sigma: number, policy: Policy, basis: Basis): number {
  return gain(lab, sigma, costed(lab, policy, basis));
}

/** The finest step in θ and κ that the search tries. */
export const FINE_STEP = 0.01;
// The LP's own grid leaves ripples of about this size in welfare, in $M/month. They are no reason to move.
const RIPPLE = 0.05;
const MOVES = [-1, 0, 1].flatMap((theta) => [1, 0, -1].map((kappa) => ({ theta, kappa })));

/**
 * The best policy found. Welfare has narrow peaks in θ, where a mandate just takes up the equipment, so the best point
 * of the grid is followed by a scan along θ and a climb in ever smaller steps. Among equals the lightest touch wins.
 */
export function bestPolicy(lab: Lab, sigma: number, basis: Basis): Policy {
  return lab.shared(`best policy ${sigma} ${basis}`, () => {
    const worth = (policy: Policy): number => netGain(lab, sigma, policy, basis);
    const pick = (policies: Policy[], margin: number): Policy => {
      const gains = policies.map(worth);
      const most = Math.max(...gains);
      return policies[gains.findIndex((value) => value > most - margin)];
    };
    const coarse = pick(policyGrid(lab), NEGLIGIBLE_WELFARE);
    let best = pick([coarse, ...evenly(0, 1, 51).map((theta) => ({ theta, kappa: coarse.kappa }))], NEGLIGIBLE_WELFARE);
    for (const step of [4 * FINE_STEP, 2 * FINE_STEP, FINE_STEP]) {
      for (let from; from !== best;) {
        const { theta, kappa } = (from = best);
        const moved = (value: number, move: number): number => clamp(Number((value + move * step).toFixed(6)), 0, 1);
        best = pick(
          [best, ...MOVES.map((move) => ({ theta: moved(theta, move.theta), kappa: moved(kappa, move.kappa) }))],
          NEGLIGIBLE_WELFARE,
        );
      }
    }
    return pick([coarse, best], RIPPLE);
  });
}
