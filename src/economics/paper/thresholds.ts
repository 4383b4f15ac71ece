import { bisect, evenly } from '../../support/numeric.ts';
import { flexibilityBenefit, hasGridEntry, mandateCost, mandateLeads, NEGLIGIBLE_WELFARE } from './effects.ts';
import type { Lab } from '../study/lab.ts';
import { MANDATE } from './policies.ts';

/** The stresses that are scanned for thresholds and drawn in figures. A reversal between two of them goes unseen. */
export const STRESS_SCAN = evenly(0, 1, 201);

/** A point at which a condition starts or stops holding. */
export interface Crossing {
  at: number;
  starts: boolean;
}

/** Every change in a condition along the points, each narrowed down by bisection. */
export function crossings(points: readonly number[], holds: (at: number) => boolean, tolerance: number): Crossing[] {
  const states = points.map(holds);
  return points.flatMap((point, i) => {
    if (i === 0 || states[i] === states[i - 1]) return [];
    return [{ at: bisect(points[i - 1], point, tolerance, (at) => holds(at) === states[i]), starts: states[i] }];
  });
}

/** The conditions whose onset the report dates. */
export const THRESHOLDS = {
  'entry-ends-a': (lab: Lab, sigma: number): boolean => !hasGridEntry(lab, sigma, MANDATE, 0),
  'entry-ends-b': (lab: Lab, sigma: number): boolean => !hasGridEntry(lab, sigma, MANDATE, 1),
  'mandate-overtakes': mandateLeads,
};
export type ThresholdId = keyof typeof THRESHOLDS;

/** Where a condition first sets in, and where it next lapses. Null when it does not; `crossings` counts every change. */
export interface Threshold {
  sigma: number | null;
  reverses: number | null;
  crossings: number;
}

/** Finds a threshold in σ. A condition that already holds at σ = 0 and never lapses has none. */
export function threshold(lab: Lab, id: ThresholdId): Threshold {
  return lab.shared(`threshold ${id}`, () => {
    const found = crossings(STRESS_SCAN, (sigma) => THRESHOLDS[id](lab, sigma), 1e-5);
    const onset = found.findIndex(({ starts }) => starts);
    return {
      sigma: found[onset]?.at ?? null,
      reverses: (onset >= 0 && found[onset + 1]?.at) || null,
      crossings: found.length,
    };
  });
}

/** The largest κ at which flexibility gains as much as the full mandate. Null if the mandate gains nothing, or no κ does. */
export function matchingKappa(lab: Lab, sigma: number): number | null {
  return lab.shared(`matching kappa ${sigma}`, () => {
    const target = -mandateCost(lab, sigma);
    if (target < NEGLIGIBLE_WELFARE) return null;
    return crossings(evenly(1, 0, 21), (kappa) => flexibilityBenefit(lab, sigma, kappa) >= target, 1e-6)[0]?.at ?? null;
  });
}
