import { sum } from '../../support/numeric.ts';
import { NO_POLICY, type Economy, type Policy } from '../model/economy.ts';
import { MILLION, type MarketOutcome, type Outcome } from '../model/outcome.ts';
import type { Lab } from '../study/lab.ts';

/** Who shares in welfare. The first three are the first market's. */
export type Party = 'consumers' | 'data-centers' | 'generators' | 'neighbor' | 'suppliers';

/**
 * Each party's surplus after payments, in $M/month. Payments cancel, so these add up to welfare. Consumers pay a
 * backstop's top-up, data centers bear their curtailment, and suppliers keep the rent less the premiums.
 */
export function surpluses(
  { markets: [{ netCone, existingCapacity }] }: Economy,
  outcome: Outcome,
): Record<Party, number> {
  const { mu, markets, topUp, premiumCost } = outcome;
  const [home, ...neighbors] = markets;
  const rent = ({ x, y }: MarketOutcome): number => (mu * (x + y)) / MILLION;
  const auction = home.price * (existingCapacity + home.x);
  const paidByDataCenters = home.price * (home.d - home.curtailable - home.y);
  return {
    consumers: home.reliability - (auction - paidByDataCenters) / MILLION - topUp,
    'data-centers': home.dataCenterValue - (paidByDataCenters + (netCone + mu) * home.y) / MILLION - home.curtailment,
    generators: (auction - (netCone + mu) * home.x) / MILLION + topUp,
    neighbor: sum(neighbors, (market) => market.welfare - rent(market)),
    suppliers: sum(markets, rent) - premiumCost,
  };
}

/** What a policy gives to a party, or takes from it, in $M/month. */
export function incidence(lab: Lab, sigma: number, policy: Policy, party: Party): number {
  const surplus = (under: Policy): number => surpluses(lab.economy, lab.solve(sigma, under))[party];
  return surplus(policy) - surplus(NO_POLICY);
}
