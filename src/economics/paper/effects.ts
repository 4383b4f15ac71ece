import { NO_POLICY, type Clearing, type Policy } from '../model/economy.ts';
import { MILLION, type MarketOutcome } from '../model/outcome.ts';
import type { Lab, Side } from '../study/lab.ts';
import { MANDATE, policyCases } from './policies.ts';

/** A change in welfare below this, in $M/month, prints as zero and is treated as none. */
export const NEGLIGIBLE_WELFARE = 0.005;
/** The same for a quantity, in MW. */
export const NEGLIGIBLE_MW = 0.5;

/** The change in total welfare, in $M/month, on moving from one policy to another. */
export function gain(lab: Lab, sigma: number, to: Policy, from = NO_POLICY, clearing: Clearing = 'vrr'): number {
  return lab.solve(sigma, to, clearing).welfare - lab.solve(sigma, from, clearing).welfare;
}

/** The change in one of a market's results on moving from one policy to another. */
export function shift(
  lab: Lab,
  sigma: number,
  side: Side,
  term: keyof MarketOutcome,
  to: Policy,
  from = NO_POLICY,
): number {
  return lab.solve(sigma, to).markets[side][term] - lab.solve(sigma, from).markets[side][term];
}

/** mc: the welfare that the full mandate costs. Negative when it helps. */
export function mandateCost(lab: Lab, sigma: number, clearing: Clearing = 'vrr'): number {
  return gain(lab, sigma, NO_POLICY, MANDATE, clearing);
}

/** The welfare that the full mandate adds: −mc. */
export function mandateGain(lab: Lab, sigma: number): number {
  return gain(lab, sigma, MANDATE);
}

/** fb: the welfare that a flexibility credit adds, before the cost of providing it. */
export function flexibilityBenefit(lab: Lab, sigma: number, kappa = lab.study.benchmarkKappa): number {
  return gain(lab, sigma, { theta: 0, kappa });
}

/** The matched mandate without the credit: θ at the benchmark, κ = 1. */
export function matchedMandateAlone(lab: Lab): Policy {
  return { theta: lab.study.benchmarkKappa, kappa: 1 };
}

/** fb when the matched mandate is already in force. */
export function flexibilityGivenMandate(lab: Lab, sigma: number): number {
  return gain(lab, sigma, policyCases(lab.study).matched, matchedMandateAlone(lab));
}

/** The welfare lost by clearing on the administrative curve in place of the VOLL curve. */
export function welfareGap(lab: Lab, sigma: number, policy: Policy): number {
  return lab.solve(sigma, policy, 'voll').welfare - lab.solve(sigma, policy).welfare;
}

/** What the administrative curve withholds from existing generators, in $M/month. */
export function incumbentTransfer(lab: Lab, sigma: number, side: Side, policy: Policy): number {
  const price = (clearing: Clearing): number => lab.solve(sigma, policy, clearing).markets[side].price;
  return ((price('voll') - price('vrr')) * lab.economy.markets[side].existingCapacity) / MILLION;
}

/** Whether developers build for a market's auction. For the first market, this is Regime 1. */
export function hasGridEntry(lab: Lab, sigma: number, policy: Policy, side: Side = 0): boolean {
  return lab.solve(sigma, policy).markets[side].x > 1e-3;
}

/** Whether the full mandate raises welfare, and by more than benchmark flexibility does. */
export function mandateLeads(lab: Lab, sigma: number): boolean {
  return -mandateCost(lab, sigma) > Math.max(0, flexibilityBenefit(lab, sigma)) + NEGLIGIBLE_WELFARE;
}

/** The two estimates of what flexibility costs to provide. */
export type CostEstimate = 'low' | 'high';

/** φ: what it costs to keep a MW curtailable, in $/MW-month. */
export function curtailmentCost(lab: Lab, estimate: CostEstimate): number {
  const input = (name: string): number => lab.input(`flexibility_cost.${estimate}.${name}`);
  return (input('curtailment_hours') * input('compute_value')) / 12;
}

/** The benchmark credit when curtailing has a cost, which data centers weigh before they take it. */
export function voluntaryCredit(lab: Lab, estimate: CostEstimate): Policy {
  return { theta: 0, kappa: lab.study.benchmarkKappa, curtailmentCost: curtailmentCost(lab, estimate) };
}

/** What that credit adds. */
export function voluntaryGain(lab: Lab, sigma: number, estimate: CostEstimate): number {
  return gain(lab, sigma, voluntaryCredit(lab, estimate));
}

/** The compute given up, in $M/month, if data centers enter as though curtailing were free. */
export function provisionCost(lab: Lab, sigma: number, policy: Policy, estimate: CostEstimate): number {
  return ((1 - policy.kappa) * lab.solve(sigma, policy).markets[0].d * curtailmentCost(lab, estimate)) / MILLION;
}

/** The value of lost load, in $/MWh, at which one more MW at the requirement is worth Net CONE. */
export function impliedVoll(lab: Lab, side: Side): number {
  const input = (name: string): number => lab.input(lab.key(side, name));
  return (12 * input('net_cone')) / (input('loss_of_load_hours') * (1 - input('forced_outage_rate') / 100));
}
