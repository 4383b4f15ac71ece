// Phrases that the live models share. Each must be true of any market.
import { NEGLIGIBLE_MW, NEGLIGIBLE_WELFARE } from '../../economics/paper/effects.ts';
import type { Lab } from '../../economics/study/lab.ts';
import { formatAmount } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
import type { Outcome } from '../../economics/model/outcome.ts';

/** "1,200 MW" */
export function megawatts(value: number): string {
  return formatAmount(value, { unit: 'MW' });
}

/** "raises welfare by …", "lowers welfare by …" or "leaves welfare unchanged". */
export function effectOnWelfare(change: number): string {
  if (Math.abs(change) < NEGLIGIBLE_WELFARE) return 'leaves welfare unchanged';
  return `${change > 0 ? 'raises' : 'lowers'} welfare by ${formatAmount(Math.abs(change), { unit: '$M/month' })}`;
}

/** The MW of the ordinary equipment supply that nobody buys. */
export function idleEquipment({ economy }: Lab, sigma: number, { markets }: Outcome): number {
  return Math.max(0, economy.equipmentSupply * (1 - sigma) - sum(markets, ({ x, y }) => x + y));
}

/** What is built in the first market, and how many data centers connect. */
export function whatIsBuilt({ markets: [{ x, y, d }], backstop }: Outcome): string {
  const some = (value: number): boolean => value >= NEGLIGIBLE_MW;
  const building = some(x)
    ? `developers build ${megawatts(x)} of plant${some(backstop) ? ' for the backstop' : ''}`
    : 'no developer builds';
  const entry = `${some(d) ? `${megawatts(d)} of` : 'no'} data centers connect`;
  return `${building}, and ${entry}${some(y) ? ` and build ${megawatts(y)} themselves` : ''}`;
}
