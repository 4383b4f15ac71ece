import {
  flexibilityBenefit,
  mandateCost,
  mandateLeads,
  NEGLIGIBLE_MW,
  NEGLIGIBLE_WELFARE,
  shift,
  voluntaryGain,
} from './effects.ts';
import type { Lab } from './lab.ts';
import { MANDATE } from './policies.ts';
import { misreportingPays, reportingIncentive } from './reporting.ts';
import { namedStress } from './study.ts';

/** A headline finding, as a test that can be put to any calibration. */
export interface Finding {
  id: string;
  /** A few words, for table headers and lists. */
  label: string;
  holds(lab: Lab): boolean;
}

/** The headline findings, in the order of the front page. */
export const FINDINGS = [
  {
    id: 'flexibility-helps',
    label: 'Flexibility helps',
    // Both before the cost of curtailing and after its low estimate.
    holds: (lab) => {
      const { moderate, severe } = namedStress(lab.study);
      const gains = (sigma: number): number =>
        Math.min(flexibilityBenefit(lab, sigma), voluntaryGain(lab, sigma, 'low'));
      return [moderate, severe].every((sigma) => gains(sigma) >= NEGLIGIBLE_WELFARE);
    },
  },
  {
    id: 'mandate-idle',
    label: 'Mandate idle at moderate stress',
    holds: (lab) => Math.abs(mandateCost(lab, lab.study.moderateStress)) < NEGLIGIBLE_WELFARE,
  },
  {
    id: 'mandate-leads',
    label: 'Mandate leads at severe stress',
    holds: (lab) => mandateLeads(lab, namedStress(lab.study).severe),
  },
  {
    id: 'neighbor-crowded-out',
    label: 'Neighbor loses entry',
    holds: (lab) => shift(lab, namedStress(lab.study).severe, 1, 'x', MANDATE) <= -NEGLIGIBLE_MW,
  },
  {
    id: 'penalty-too-weak',
    label: 'Penalty too weak',
    // The saving, C + μ, never falls as stress rises, so the lowest stress decides for all.
    holds: (lab) => misreportingPays(reportingIncentive(lab, namedStress(lab.study).lowest)),
  },
] as const satisfies readonly Finding[];
export type FindingId = (typeof FINDINGS)[number]['id'];
