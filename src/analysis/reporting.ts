import { MILLION } from '../model/outcome.ts';
import type { Lab } from './lab.ts';
import { policyCases } from './policies.ts';

/** How a shortfall is punished. */
export interface PenaltyRule {
  /** $ for each MW short in each hour of assessment. */
  rate: number;
  /** Expected hours of assessment a year. */
  hours: number;
  /** The most charged in a year, as a multiple of a year's auction price. */
  stopLoss?: number;
}

/** What one MW of overstated flexibility saves and risks, in $/MW-year. */
export interface Incentive {
  price: number;
  premium: number;
  /** P + γ, which is C + μ. */
  saving: number;
  penalty: number;
  /** The stop-loss, or Infinity without one. */
  ceiling: number;
  /** The hours, at the rule's rate, that would make the penalty equal the saving. Null if none can. */
  deterringHours: number | null;
  /** The same for the rate, at the rule's hours. */
  deterringRate: number | null;
}

/** The calibration's penalty rule, with no stop-loss. */
export function penaltyRule(lab: Lab): PenaltyRule {
  const rate = (12 * lab.economy.markets[0].netCone) / lab.input('penalty.recovery_hours');
  return { rate, hours: lab.input('penalty.expected_hours') };
}

/** The incentive to overstate flexibility under the matched package. */
export function reportingIncentive(lab: Lab, sigma: number, rule = penaltyRule(lab)): Incentive {
  const market = lab.solve(sigma, policyCases(lab.study).matched).markets[0];
  const [price, premium] = [12 * market.dualPrice, 12 * market.gamma];
  const saving = price + premium;
  const ceiling = rule.stopLoss === undefined ? Infinity : rule.stopLoss * price;
  const needed = (other: number): number | null => (other > 0 && saving <= ceiling ? saving / other : null);
  const penalty = Math.min(rule.rate * rule.hours, ceiling);
  return {
    price,
    premium,
    saving,
    penalty,
    ceiling,
    deterringHours: needed(rule.rate),
    deterringRate: needed(rule.hours),
  };
}

/** Whether overstating flexibility is expected to pay. */
export function misreportingPays({ saving, penalty }: Incentive): boolean {
  return saving > penalty;
}

/** Π(κ̂): data centers' profit, in $M/month, when they report κ̂, take prices as given, and enter as suits them. */
export function reportingProfit(
  lab: Lab,
  { saving, penalty }: Pick<Incentive, 'saving' | 'penalty'>,
  reported: number,
): number {
  const { dataCenterValue, markets } = lab.economy;
  const cost = (reported * saving + (lab.study.benchmarkKappa - reported) * penalty) / 12;
  return (markets[0].pipeline * Math.max(0, dataCenterValue - cost) ** 2) / (2 * dataCenterValue) / MILLION;
}
