import { NO_POLICY } from '../model/economy.ts';
import {
  flexibilityBenefit,
  hasGridEntry,
  mandateGain,
  mandateLeads,
  NEGLIGIBLE_MW,
  NEGLIGIBLE_WELFARE,
  shift,
  voluntaryGain,
} from './effects.ts';
import type { Lab } from '../study/lab.ts';
import { MANDATE } from './policies.ts';
import { creditSaving, misreportingPays, reportingIncentive } from './reporting.ts';
import { namedStress } from '../study/study.ts';

/** A statement that can be put to any calibration. */
export interface Proposition {
  id: string;
  /** A few words, for table headers and lists. */
  label: string;
  holds(lab: Lab): boolean;
}

/** A headline finding. `label` and `holds` are its form at the paper's calibration. */
export interface Finding extends Proposition {
  /** What it is about, whichever way it comes out. */
  topic: string;
  /** The way that it comes out, in a few words. Comparisons of two reports go by it. */
  verdict(lab: Lab): string;
}

function creditVerdict(lab: Lab): 'helps' | 'helps only if cheaper' | 'does not always help' {
  const { moderate, severe } = namedStress(lab.study);
  const gains = (measure: (sigma: number) => number): boolean =>
    [moderate, severe].every((sigma) => measure(sigma) >= NEGLIGIBLE_WELFARE);
  if (!gains((sigma) => flexibilityBenefit(lab, sigma))) return 'does not always help';
  return gains((sigma) => voluntaryGain(lab, sigma, 'low')) ? 'helps' : 'helps only if cheaper';
}

function moderateVerdict(
  lab: Lab,
): 'changes nothing' | 'helps' | 'helps under a low cap' | 'does harm' | 'does harm in a surplus' {
  const sigma = lab.study.moderateStress;
  const { netCone, requirement, existingCapacity, demandCurve } = lab.economy.markets[0];
  const gain = mandateGain(lab, sigma);
  if (Math.abs(gain) < NEGLIGIBLE_WELFARE) return 'changes nothing';
  if (gain < 0) return existingCapacity > requirement ? 'does harm in a surplus' : 'does harm';
  return demandCurve[0].price < netCone && !hasGridEntry(lab, sigma, NO_POLICY) ? 'helps under a low cap' : 'helps';
}

function severeVerdict(lab: Lab): 'beats the credit' | 'helps less than the credit' | 'changes nothing' | 'does harm' {
  const { severe } = namedStress(lab.study);
  if (mandateLeads(lab, severe)) return 'beats the credit';
  const gain = mandateGain(lab, severe);
  if (Math.abs(gain) < NEGLIGIBLE_WELFARE) return 'changes nothing';
  return gain > 0 ? 'helps less than the credit' : 'does harm';
}

function neighborVerdict(lab: Lab): 'builds less' | 'builds no less' {
  const lost = -shift(lab, namedStress(lab.study).severe, 1, 'x', MANDATE);
  return lost >= NEGLIGIBLE_MW ? 'builds less' : 'builds no less';
}

// What a false promise saves never falls as stress rises, so the lowest stress decides for all.
function penaltyVerdict(lab: Lab): 'too weak' | 'too weak only with a mandate' | 'can be enough' {
  const { lowest } = namedStress(lab.study);
  const incentive = reportingIncentive(lab, lowest);
  if (!misreportingPays(incentive)) return 'can be enough';
  return creditSaving(lab, lowest) > incentive.penalty ? 'too weak' : 'too weak only with a mandate';
}

/** The headline findings, in the report's order. */
export const FINDINGS = [
  {
    id: 'flexibility-helps',
    label: 'Flexibility helps',
    topic: 'Credit',
    verdict: creditVerdict,
    holds: (lab) => creditVerdict(lab) === 'helps',
  },
  {
    id: 'mandate-idle',
    label: 'Mandate idle at moderate stress',
    topic: 'Mandate at moderate stress',
    verdict: moderateVerdict,
    holds: (lab) => moderateVerdict(lab) === 'changes nothing',
  },
  {
    id: 'mandate-leads',
    label: 'Mandate leads at severe stress',
    topic: 'Mandate at severe stress',
    verdict: severeVerdict,
    holds: (lab) => severeVerdict(lab) === 'beats the credit',
  },
  {
    id: 'neighbor-crowded-out',
    label: 'Neighbor loses entry',
    topic: 'Neighbor',
    verdict: neighborVerdict,
    holds: (lab) => neighborVerdict(lab) === 'builds less',
  },
  {
    id: 'penalty-too-weak',
    label: 'Penalty too weak',
    topic: 'Penalty',
    verdict: penaltyVerdict,
    holds: (lab) => penaltyVerdict(lab) !== 'can be enough',
  },
] as const satisfies readonly Finding[];
export type FindingId = (typeof FINDINGS)[number]['id'];

/** A finding as it comes out in a lab. It holds in another lab if it would be worded the same there. */
export function printedFinding(lab: Lab, finding: Finding): Proposition {
  const verdict = finding.verdict(lab);
  return {
    id: `printed-${finding.id}`,
    label: `${finding.topic}: ${verdict}`,
    holds: (other) => finding.verdict(other) === verdict,
  };
}
