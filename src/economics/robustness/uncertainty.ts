import { quantile } from 'd3-array';
import { randomLcg } from 'd3-random';
import { InputError } from '../../support/errors.ts';
import { allowedValue } from '../study/changes.ts';
import { dialKeys, turnDials, type DialId } from '../study/dials.ts';
import { flexibilityBenefit, mandateCost, mandateGain } from '../paper/effects.ts';
import type { Proposition } from '../paper/findings.ts';
import type { Lab } from '../study/lab.ts';
import type { Bound, Range } from '../study/study.ts';

/** An end of a range as a multiple of the calibrated value. An input at zero cannot be scaled, and stays there. */
export function factorAt(lab: Lab, dial: DialId, bound: Bound): number {
  if ('change' in bound) return 1 + bound.change;
  const [key] = dialKeys(lab.calibration, dial);
  return lab.input(key) === 0 ? 1 : allowedValue(lab, key, bound) / lab.input(key);
}

/** A range's two ends as multiples of the calibrated value. Throws `InputError` if they are the wrong way round. */
export function rangeFactors(lab: Lab, { dial, low, high }: Range): number[] {
  const [from, to] = [factorAt(lab, dial, low), factorAt(lab, dial, high)];
  if (from <= to) return [from, to];
  throw new InputError({
    place: 'content/study.yaml',
    key: `uncertainty.ranges.${dial}`,
    cause: 'With this calibration, "low" comes to more than "high".',
    fix: 'Put the smaller end first, or write both as changes, as in -10% and +10%.',
  });
}

/** The seeded sample: in each lab, every listed input is drawn uniformly from its range, independently of the others. */
export function draws(lab: Lab): Lab[] {
  return lab.shared('draws', () => {
    const { seed, draws: count, ranges } = lab.study.uncertainty;
    const random = randomLcg(seed);
    return Array.from({ length: count }, () => {
      const factors = ranges.map((range) => {
        const [from, to] = rangeFactors(lab, range);
        return [range.dial, from + random() * (to - from)] as const;
      });
      return lab.vary(turnDials(lab.calibration, factors));
    });
  });
}

/** The paper's two measures, and the first as a gain. */
export const MEASURES = { mc: mandateCost, fb: flexibilityBenefit, mandate: mandateGain };
export type MeasureId = keyof typeof MEASURES;

/** A percentile of a measure over the draws. */
export function percentile(lab: Lab, measure: MeasureId, sigma: number, percent: number): number {
  const values = lab.shared(`sample ${measure} ${sigma}`, () =>
    draws(lab).map((draw) => MEASURES[measure](draw, sigma)),
  );
  return quantile(values, percent / 100) as number;
}

/** The percentage of the draws in which a finding holds. */
export function shareHolding(lab: Lab, finding: Proposition): number {
  const sample = draws(lab);
  return (100 * sample.filter((draw) => finding.holds(draw)).length) / sample.length;
}
