import { quantile } from 'd3-array';
import { randomLcg } from 'd3-random';
import { dialKeys, turnDials, type DialId } from './dials.ts';
import { flexibilityBenefit, mandateCost } from './effects.ts';
import type { Finding } from './findings.ts';
import type { Lab } from './lab.ts';
import type { Bound } from './study.ts';

/** An end of a range as a multiple of the calibrated value. An input at zero cannot be scaled, and stays there. */
export function factorAt(lab: Lab, dial: DialId, bound: Bound): number {
  if ('change' in bound) return 1 + bound.change;
  const calibrated = lab.input(dialKeys(lab.calibration, dial)[0]);
  return calibrated === 0 ? 1 : bound.value / calibrated;
}

/** The seeded sample: in each lab, every listed input is drawn uniformly from its range, independently of the others. */
export function draws(lab: Lab): Lab[] {
  return lab.shared('draws', () => {
    const { seed, draws: count, ranges } = lab.study.uncertainty;
    const random = randomLcg(seed);
    return Array.from({ length: count }, () => {
      const factors = ranges.map(({ dial, low, high }) => {
        const [from, to] = [factorAt(lab, dial, low), factorAt(lab, dial, high)];
        return [dial, from + random() * (to - from)] as const;
      });
      return lab.vary(turnDials(lab.calibration, factors));
    });
  });
}

/** The two headline measures. */
export const MEASURES = { mc: mandateCost, fb: flexibilityBenefit };
export type MeasureId = keyof typeof MEASURES;

/** A percentile of mc or fb over the draws. */
export function percentile(lab: Lab, measure: MeasureId, sigma: number, percent: number): number {
  const values = lab.shared(`sample ${measure} ${sigma}`, () =>
    draws(lab).map((draw) => MEASURES[measure](draw, sigma)),
  );
  return quantile(values, percent / 100) as number;
}

/** The percentage of the draws in which a finding holds. */
export function shareHolding(lab: Lab, finding: Finding): number {
  const sample = draws(lab);
  return (100 * sample.filter((draw) => finding.holds(draw)).length) / sample.length;
}
