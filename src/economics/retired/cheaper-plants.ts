// How much cheaper a new plant must be for the proposals that pay developers to build to turn into losses.
import { tidy } from '../../support/format.ts';
import { gain, NEGLIGIBLE_WELFARE } from '../paper/effects.ts';
import type { Lab } from '../study/lab.ts';
import { proposalPolicies } from './fixed-proposals.ts';
import { withNetCone } from '../paper/variations.ts';

/** The proposals under which developers are paid more than the cap. */
export const ABOVE_THE_CAP = ['backstop', 'no-collar'] as const;
export type AboveTheCap = (typeof ABOVE_THE_CAP)[number];

/** The cuts in Net CONE that are tried, in percent. */
export const COST_CUTS = [5, 10, 15, 20, 25];

/** A proposal's gain under moderate stress, with Net CONE cut by some percent. The demand curves stay put in dollars. */
export function gainAfterCut(lab: Lab, proposal: AboveTheCap, cut: number): number {
  const cheaper = withNetCone(lab, Math.max(1, tidy((1 - cut / 100) * lab.economy.markets[0].netCone)));
  return gain(cheaper, lab.study.moderateStress, proposalPolicies(lab)[proposal]);
}

/** The least of those cuts at which both proposals lose, or null. */
export function losingCut(lab: Lab): number | null {
  return (
    COST_CUTS.find((cut) => ABOVE_THE_CAP.every((id) => gainAfterCut(lab, id, cut) <= -NEGLIGIBLE_WELFARE)) ?? null
  );
}
