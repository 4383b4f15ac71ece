import { MILLION } from '../model/outcome.ts';
import type { Lab } from '../study/lab.ts';
import { policyCases } from './policies.ts';

/** How a shortfall is punished. */
export interface PenaltyRule {
  /** $ for each MW short in each hour of assessment. */
  rate: number;
  /** Expected hours of assessment a year. */
  hours: number;
  /** The most charged in a year for each MW committed, as a multiple of a year's auction price. */
  stopLoss?: number;
  /** The share of years in which the hours fall, from 0 to 1. The stop-loss binds in each such year. By default, all. */
  assessedYears?: number;
}

/**
 * What one MW of overstated flexibility saves and risks, in $/MW-year. The stop-loss shelters best the boldest report,
 * that no load is firm, which commits the whole load and is short by κ of it. So that report is the one weighed here.
 */
export interface Incentive {
  price: number;
  premium: number;
  /** P + γ, which is C + μ. */
  saving: number;
  penalty: number;
  /** The expected penalty before any stop-loss. */
  hourly: number;
  /** The stop-loss for each MW committed, or Infinity without one. */
  limit: number;
  /** The most that the stop-loss lets the expected penalty be, for each MW overstated. */
  ceiling: number;
  /** The least share of years in which assessments must come for any penalty to deter. Null if all are too few. */
  deterringYears: number | null;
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
  const { benchmarkKappa: kappa } = lab.study;
  const limit = rule.stopLoss === undefined ? Infinity : rule.stopLoss * price;
  const ceiling = limit === Infinity || kappa === 0 ? Infinity : ((rule.assessedYears ?? 1) * limit) / kappa;
  const hourly = rule.rate * rule.hours;
  const needed = (other: number): number | null => (other > 0 && saving <= ceiling ? saving / other : null);
  return {
    price,
    premium,
    saving,
    penalty: Math.min(hourly, ceiling),
    hourly,
    limit,
    ceiling,
    deterringYears: limit > 0 && kappa * saving <= limit ? (kappa * saving) / limit : null,
    deterringHours: needed(rule.rate),
    deterringRate: needed(rule.hours),
  };
}

/** What one MW of overstated flexibility saves under the credit alone, in $/MW-year: the auction price, with no premium. */
export function creditSaving(lab: Lab, sigma: number): number {
  return 12 * lab.solve(sigma, policyCases(lab.study).flexibility).markets[0].price;
}

/** Whether overstating flexibility is expected to pay. */
export function misreportingPays({ saving, penalty }: Incentive): boolean {
  return saving > penalty;
}

/** Π(κ̂): data centers' profit, in $M/month, when they report κ̂, take prices as given, and enter as suits them. */
export function reportingProfit(lab: Lab, { saving, hourly, ceiling }: Incentive, reported: number): number {
  const { dataCenterValue, markets } = lab.economy;
  const { benchmarkKappa: kappa } = lab.study;
  const most = ceiling === Infinity ? Infinity : ceiling * kappa * (1 - reported);
  const cost = (reported * saving + Math.min((kappa - reported) * hourly, most)) / 12;
  return (markets[0].pipeline * Math.max(0, dataCenterValue - cost) ** 2) / (2 * dataCenterValue) / MILLION;
}
