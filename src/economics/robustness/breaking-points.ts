import { tidy } from '../../support/format.ts';
import { bisect } from '../../support/numeric.ts';
import { turnDials, type DialId } from '../study/dials.ts';
import type { Proposition } from '../paper/findings.ts';
import type { Lab } from '../study/lab.ts';
import type { Range } from '../study/study.ts';
import { factorAt } from './uncertainty.ts';

/** The steps in which each half of a range is scanned. */
export const BREAKING_STEPS = 10;
const TOLERANCE = 2e-4;

/** How far a range reaches below the calibrated value and above it, as signed shares of it. */
export function reaches(lab: Lab, { dial, low, high }: Range): [number, number] {
  return [Math.min(0, tidy(factorAt(lab, dial, low) - 1)), Math.max(0, tidy(factorAt(lab, dial, high) - 1))];
}

/**
 * The nearest relative change in one input, within `reach` (negative for a fall), at which a finding's verdict flips.
 * Null if it does not flip in that range.
 */
export function breakingPoint(lab: Lab, finding: Proposition, dial: DialId, reach: number): number | null {
  const moved = (change: number): Lab =>
    lab.shared(`dial ${dial} ${change}`, () => lab.vary(turnDials(lab.calibration, [[dial, 1 + change]])));

  return lab.shared(`breaking point ${finding.id} ${dial} ${reach}`, () => {
    const verdict = finding.holds(lab);
    const flipped = (change: number): boolean => finding.holds(moved(change)) !== verdict;
    for (let step = 1; step <= BREAKING_STEPS; step++) {
      const change = (reach * step) / BREAKING_STEPS;
      if (flipped(change)) return bisect(change - reach / BREAKING_STEPS, change, TOLERANCE, flipped);
    }
    return null;
  });
}
