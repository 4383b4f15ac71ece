// Rows and wording that the exhibits on the rival cases share.
import type { Lab, RowPlan } from 'capacity-report/exhibits';
import { rivalCases } from '../../economics/robustness/rival-cases.ts';
import { namedStress, type RivalCase } from '../../economics/study/study.ts';
import { stressText } from '../../exhibits/phrase.ts';
import { capitalized, dusted } from '../../support/format.ts';

/** The two levels of stress at which rival cases are tried. */
export const LEVELS = ['moderate', 'severe'] as const;
export type Level = (typeof LEVELS)[number];

/** A rival case at a level of stress. */
export interface RivalRun {
  rival: RivalCase;
  sigma: number;
}

/** A case's name as a heading. */
export function rivalLabel({ changes, condition }: RivalCase): string {
  return changes.length === 0 ? 'As calibrated' : capitalized(condition);
}

/** "if A", "if A, or if B", "if A, if B, or if C". */
export function ifAny(rivals: readonly RivalCase[]): string {
  const clauses = rivals.map(({ condition }) => `if ${condition}`);
  return clauses.length < 2 ? clauses.join('') : `${clauses.slice(0, -1).join(', ')}, or ${clauses.at(-1)}`;
}

/** A row for each case, at moderate stress and then at severe. */
export function rivalRows(lab: Lab): RowPlan<RivalRun>[] {
  return LEVELS.flatMap((level) => {
    const sigma = namedStress(lab.study)[level];
    return rivalCases(lab).map((rival) => ({
      id: `${rival.id}-sigma-${sigma}`,
      group: `${capitalized(level)} stress, ${stressText(sigma)}`,
      label: rivalLabel(rival),
      of: { rival, sigma },
    }));
  });
}

/** Whether a policy is an offer that data centers may decline, and leaves welfare exactly as it was in every case. */
export function nobodyTakes(policy: string, gains: number[]): boolean {
  return /^flexibility-(low|high)$/.test(policy) && gains.every((gain) => dusted(gain) === 0);
}

/** What the rival cases hold fixed. */
export const RIVAL_SETTING =
  'Each case changes only the inputs that it names. The auctions’ demand curves stay as they are, in dollars. The value of lost load moves with Net CONE.';
