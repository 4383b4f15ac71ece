import { formatAmount, formatSetting } from '../../support/format.ts';
import type { AuctionChanges } from '../calibration/zones/posted-auction.ts';

/** The changes in words, such as "50% of the large load removed, no cap". */
export function describeChanges(changes: AuctionChanges): string {
  const { removedShare, removedLoad, removedByZone = {}, elasticity } = changes;
  const verb = (amount: number): string => (amount < 0 ? 'added' : 'removed');
  const load = (amount: number): string => formatAmount(Math.abs(amount), { unit: 'MW' });
  const bounds = (['cap', 'floor'] as const).map((side) => {
    const price = changes[side];
    if (price === undefined) return undefined;
    return price === null ? `no ${side}` : `a ${side} of ${formatAmount(price, { unit: '$/MW-day' })}`;
  });
  const parts = [
    removedShare && `${formatSetting(Math.abs(100 * removedShare))}% of the large load ${verb(removedShare)}`,
    removedLoad && `${load(removedLoad)} of large load ${verb(removedLoad)}`,
    ...Object.entries(removedByZone).map(([zone, amount]) => `${load(amount)} ${verb(amount)} in ${zone}`),
    ...bounds,
    changes.importLimits === false && 'no import limits',
    elasticity && `ε = ${formatSetting(elasticity)}`,
  ].filter(Boolean);
  return parts.length > 0 ? `the auction with ${parts.join(', ')}` : 'the auction as it cleared';
}
