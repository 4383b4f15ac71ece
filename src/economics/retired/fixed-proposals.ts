// The proposals of releases 1.1 and 1.2, which retired exhibits still show.
import { stepKey } from '../calibration/extra-supply.ts';
import { NO_POLICY, type Policy } from '../model/economy.ts';
import { curtailmentCost, type CostEstimate } from '../paper/effects.ts';
import type { Lab } from '../study/lab.ts';
import { MANDATE } from '../paper/policies.ts';
import type { ProposalSettings } from '../study/study.ts';

/** The proposals by id, with what readers see each called. "Low" and "high" are the estimates of curtailment's cost. */
export const PROPOSAL_LABELS = {
  none: 'No policy',
  mandate: 'Mandate',
  'flexibility-low': 'Voluntary flexibility, low cost',
  'flexibility-high': 'Voluntary flexibility, high cost',
  'connect-and-manage-low': 'Connect and manage, low cost',
  'connect-and-manage-high': 'Connect and manage, high cost',
  backstop: 'Backstop',
  'no-collar': 'No collar',
};
export type ProposalId = keyof typeof PROPOSAL_LABELS;

/** The same ids, in order. */
export const PROPOSAL_IDS = Object.keys(PROPOSAL_LABELS) as ProposalId[];

/** What the study of release 1.3 had, for 2028/29. */
const RELEASED = {
  backstop: { target: 8720, priceLimit: 13_336 },
  uncollaredCurve: [
    { share: 0.99, multiple: 1.703215 },
    { share: 1.015, multiple: 0.851607 },
    { share: 1.06, multiple: 0 },
  ],
  extraSupply: [
    { name: 'Faster turbine output', capacity: 1500, premium: 2000 },
    { name: 'Another technology', capacity: 3000, premium: 8000 },
  ],
};

/** The study's settings for these proposals, or the released ones where it has none. */
export function fixedSettings({ study: { proposals } }: Lab): Required<Omit<ProposalSettings, 'year'>> {
  return {
    backstop: proposals?.backstop ?? RELEASED.backstop,
    uncollaredCurve: proposals?.uncollaredCurve ?? RELEASED.uncollaredCurve,
    extraSupply: proposals?.extraSupply ?? RELEASED.extraSupply,
  };
}

/**
 * Each proposal as a policy in a lab's first market. The uncollared curve is put in
 * dollars and MW by the inputs of `posted`, so that it stays put in a rival case.
 */
export function proposalPolicies(lab: Lab, posted = lab): Record<ProposalId, Policy> {
  const { backstop, uncollaredCurve } = fixedSettings(lab);
  const { requirement, netCone } = posted.economy.markets[0];
  const kappa = lab.study.benchmarkKappa;
  return {
    none: NO_POLICY,
    mandate: MANDATE,
    'flexibility-low': curtailmentPolicy(lab, 'low', kappa, false),
    'flexibility-high': curtailmentPolicy(lab, 'high', kappa, false),
    'connect-and-manage-low': curtailmentPolicy(lab, 'low', 0, true),
    'connect-and-manage-high': curtailmentPolicy(lab, 'high', 0, true),
    backstop: { ...NO_POLICY, backstop: backstop.target, backstopPrice: backstop.priceLimit },
    'no-collar': {
      ...NO_POLICY,
      demandCurve: uncollaredCurve.map(({ share, multiple }) => ({
        quantity: share * requirement,
        price: multiple * netCone,
      })),
    },
  };
}

/** Curtailment of load down to a firm share κ: as an offer, or with a duty to build for all the load that stays firm. */
export function curtailmentPolicy(lab: Lab, estimate: CostEstimate, kappa: number, duty: boolean): Policy {
  return { theta: 0, kappa, ...(duty && { thetaFirm: 1 }), curtailmentCost: curtailmentCost(lab, estimate) };
}

/** The lab with the study's illustrative steps of equipment in place of its own. */
export function withIllustrativeSupply(lab: Lab): Lab {
  const own = Object.keys(lab.calibration.inputs).filter((key) => /^extra_supply\.\d+\.capacity$/.test(key));
  const steps = fixedSettings(lab).extraSupply.flatMap(({ capacity, premium }, i) => [
    [stepKey(i, 'capacity'), capacity],
    [stepKey(i, 'premium'), premium],
  ]);
  return lab.vary(Object.fromEntries([...own.map((key) => [key, 0]), ...steps]));
}
