import { NO_POLICY, type Policy } from '../model/economy.ts';

/** The four policy cases, in the order that the report takes them. */
export const CASE_IDS = ['none', 'mandate', 'flexibility', 'matched'] as const;
export type CaseId = (typeof CASE_IDS)[number];

/** What readers see each case called. */
export const CASE_LABELS: Record<CaseId, string> = {
  none: 'No policy',
  mandate: 'Mandate',
  flexibility: 'Flexibility',
  matched: 'Both',
};

/** Data centers build all of their own capacity. */
export const MANDATE: Policy = { theta: 1, kappa: 1 };

/** The four cases. In the matched package, data centers build for just the part of their load that stays firm. */
export function policyCases({ benchmarkKappa: kappa }: { benchmarkKappa: number }): Record<CaseId, Policy> {
  return { none: NO_POLICY, mandate: MANDATE, flexibility: { theta: 0, kappa }, matched: { theta: kappa, kappa } };
}
