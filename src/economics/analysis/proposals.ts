import { stepKey } from '../calibration/extra-supply.ts';
import { NO_POLICY, type Policy } from '../model/economy.ts';
import { curtailmentCost } from './effects.ts';
import type { Lab } from './lab.ts';
import { MANDATE } from './policies.ts';
import type { ProposalSettings } from './study.ts';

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

function settingsOf({ study }: Lab): ProposalSettings {
  if (!study.proposals) throw new TypeError('The study has no proposals.');
  return study.proposals;
}

/** The lab that the proposals are tried in: that of the latest year, or without years, the report's own. */
export function proposalLab(lab: Lab): Lab {
  return lab.years.length > 0 ? lab.inYear(lab.years[lab.years.length - 1].id) : lab;
}

/** Each proposal as a policy in a lab's first market. The study must have proposals. */
export function proposalPolicies(lab: Lab): Record<ProposalId, Policy> {
  const { backstop, uncollaredCurve } = settingsOf(lab);
  const { requirement, netCone } = lab.economy.markets[0];
  const [low, high] = [curtailmentCost(lab, 'low'), curtailmentCost(lab, 'high')];
  const kappa = lab.study.benchmarkKappa;
  return {
    none: NO_POLICY,
    mandate: MANDATE,
    'flexibility-low': { theta: 0, kappa, curtailmentCost: low },
    'flexibility-high': { theta: 0, kappa, curtailmentCost: high },
    'connect-and-manage-low': { theta: 0, kappa: 0, thetaFirm: 1, curtailmentCost: low },
    'connect-and-manage-high': { theta: 0, kappa: 0, thetaFirm: 1, curtailmentCost: high },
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

/** The lab with the study's illustrative steps of equipment in place of its own. */
export function withIllustrativeSupply(lab: Lab): Lab {
  const own = Object.keys(lab.calibration.inputs).filter((key) => /^extra_supply\.\d+\.capacity$/.test(key));
  const steps = settingsOf(lab).extraSupply.flatMap(({ capacity, premium }, i) => [
    [stepKey(i, 'capacity'), capacity],
    [stepKey(i, 'premium'), premium],
  ]);
  return lab.vary(Object.fromEntries([...own.map((key) => [key, 0]), ...steps]));
}
