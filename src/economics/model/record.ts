import { dusted } from '../../support/format.ts';
import { policyOf, type Economy, type Scenario } from './economy.ts';
import { ADDED_LEVERS, leversOf, type LeverName } from './levers.ts';
import type { Outcome } from './outcome.ts';

/** A run as `solve --format json` prints it. The keys and their order are a public interface. */
export interface RunRecord
  extends Pick<Scenario, 'sigma' | 'clearing' | Exclude<LeverName, keyof Outcome>>, Omit<Outcome, 'markets'> {
  markets: Record<string, Record<string, number>>;
  backstopTarget?: number;
}

/** The record of a run. The settings beyond the paper's are there only if the run has them. */
export function recordOf(economy: Economy, scenario: Scenario, outcome: Outcome): RunRecord {
  const { sigma, theta, kappa, clearing } = scenario;
  const record: RunRecord = {
    sigma,
    theta,
    kappa,
    clearing,
    mu: dusted(outcome.mu),
    welfare: dusted(outcome.welfare),
    unique: outcome.unique,
    markets: {},
    extraSupply: dusted(outcome.extraSupply),
    premiumCost: dusted(outcome.premiumCost),
    backstop: dusted(outcome.backstop),
    topUp: dusted(outcome.topUp),
  };
  for (const [{ name, recordKey }, value] of leversOf(scenario, ADDED_LEVERS)) record[recordKey ?? name] = value;
  economy.markets.forEach((market, i) => {
    const policy = policyOf(scenario, market, i);
    const own = outcome.markets[i];
    record.markets[market.key] = {
      x: dusted(own.x),
      y: dusted(own.y),
      d: dusted(own.d),
      Q: dusted(own.Q),
      price: dusted(own.price),
      dualPrice: dusted(own.dualPrice),
      gamma: dusted(own.gamma),
      reliability: dusted(own.reliability),
      dataCenterValue: dusted(own.dataCenterValue),
      investment: dusted(own.investment),
      welfare: dusted(own.welfare),
      theta: dusted(policy.theta),
      kappa: dusted(policy.kappa),
      curtailable: dusted(own.curtailable),
      curtailment: dusted(own.curtailment),
      ...(scenario.coverage !== undefined && { exempt: dusted(own.exempt) }),
    };
  });
  return record;
}
