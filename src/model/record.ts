import { dusted } from '../basics/format.ts';
import { policyOf, type Economy, type Scenario } from './economy.ts';
import type { Outcome } from './outcome.ts';

/** A run as `solve --format json` prints it. The keys are a public interface. */
export interface RunRecord extends Omit<Scenario, 'others'>, Omit<Outcome, 'markets'> {
  markets: Record<string, Record<string, number>>;
}

/** The record of a run. */
export function recordOf(economy: Economy, scenario: Scenario, { mu, welfare, unique, markets }: Outcome): RunRecord {
  const { sigma, theta, kappa, clearing } = scenario;
  const record: RunRecord = {
    sigma,
    theta,
    kappa,
    clearing,
    mu: dusted(mu),
    welfare: dusted(welfare),
    unique,
    markets: {},
  };
  economy.markets.forEach((market, i) => {
    const policy = policyOf(scenario, market, i);
    const numbers: Record<string, number> = { ...markets[i], theta: policy.theta, kappa: policy.kappa };
    for (const name in numbers) numbers[name] = dusted(numbers[name]);
    record.markets[market.key] = numbers;
  });
  return record;
}
