import { sum } from '../basics/numeric.ts';
import { NO_POLICY, type Policy } from '../model/economy.ts';
import { MILLION } from '../model/outcome.ts';
import type { Lab } from './lab.ts';

/** Who shares in welfare. The first three are the first market's. */
export type Party = 'consumers' | 'data-centers' | 'generators' | 'neighbor' | 'suppliers';

/** Each party's surplus after payments, in $M/month. Payments cancel, so these add up to welfare. */
function surpluses(lab: Lab, sigma: number, policy: Policy): Record<Party, number> {
  const { mu, markets } = lab.solve(sigma, policy);
  const [home, neighbor] = markets;
  const { netCone, existingCapacity } = lab.economy.markets[0];
  const auction = home.price * (existingCapacity + home.x);
  const paidByDataCenters = home.price * (policy.kappa - policy.theta) * home.d;
  return {
    consumers: home.reliability - (auction - paidByDataCenters) / MILLION,
    'data-centers': home.dataCenterValue - (paidByDataCenters + (netCone + mu) * home.y) / MILLION,
    generators: (auction - (netCone + mu) * home.x) / MILLION,
    neighbor: neighbor.welfare - (mu * (neighbor.x + neighbor.y)) / MILLION,
    suppliers: (mu * sum(markets, ({ x, y }) => x + y)) / MILLION,
  };
}

/** What a policy gives to a party, or takes from it, in $M/month. */
export function incidence(lab: Lab, sigma: number, policy: Policy, party: Party): number {
  return surpluses(lab, sigma, policy)[party] - surpluses(lab, sigma, NO_POLICY)[party];
}
