import type { Claims, Evidence } from 'capacity-report/claims';
import { pairwise, papersMarket, positive, rising, zero } from './situations.ts';

/** With the cap at or below Net CONE nobody builds, and just across it they do, and the mandate gains less. */
const onCliff = ({ at }: Evidence): boolean =>
  at('cliff/posted/headroom') <= 0 &&
  at('cliff/posted/built') === 0 &&
  at('cliff/across/built') > 0 &&
  at('cliff/across/mandate') < at('cliff/posted/mandate');

/** The share of the rise in the mandate's gain since the year before that goes when one input is put back. */
function undoneBy({ at }: Evidence, input: 'net-cone' | 'capacity'): number {
  const [now, before] = ['posted', 'earlier'].map((row) => at(`cliff-causes/${row}/mandate`));
  return now > before ? (now - at(`cliff-causes/earlier-${input}/mandate`)) / (now - before) : NaN;
}

const netConeIsTheCause = (e: Evidence): boolean =>
  e.at('cliff/posted/mandate') > 0 && undoneBy(e, 'net-cone') >= 0.9 && Math.abs(undoneBy(e, 'capacity')) <= 0.1;

export default {
  'curve-gives-prices': (e) =>
    pairwise(
      e.all('auctions/*/actual-price'),
      e.all('auctions/*/curve-price'),
      (actual, curve) => Math.abs(actual - curve) <= 0.1,
    ),
  'curve-gives-known-prices': (e) =>
    pairwise(
      e.all('auctions/*/actual-price'),
      e.all('auctions/*/curve-price'),
      (actual, curve) => Number.isNaN(actual) || Math.abs(actual - curve) <= 0.1,
    ),
  'curve-misses-a-price': (e) =>
    e.all('auctions/*/actual-price').some((actual, i) => Math.abs(actual - e.all('auctions/*/curve-price')[i]) > 0.1),

  'credit-gains-every-year': (e) => positive(e.all('effects-by-year/*/flexibility')),
  'credit-can-lose-in-a-year': (e) => !positive(e.all('effects-by-year/*/flexibility')),

  'cliff-is-reached': onCliff,
  'cliff-is-harmless': (e) => e.at('cliff/posted/headroom') <= 0 && zero(e.all('cliff/*/built')),
  'cliff-is-ahead': (e) => e.at('cliff/posted/headroom') > 0 && e.at('cliff/across/built') === 0,

  'net-cone-is-the-cause': netConeIsTheCause,
  'causes-are-mixed': (e) => !netConeIsTheCause(e),

  'papers-cap-was-low': (e) =>
    papersMarket(e) &&
    e.at('actual-cap/actual/auction-position') > e.at('calibration/existing-share/a') &&
    e.at('actual-cap/actual/cap') > e.at('actual-cap/calibrated/cap') &&
    rising([0, e.at('actual-cap/actual/mandate'), e.at('actual-cap/calibrated/mandate')]) &&
    e.at('actual-cap/calibrated/crowded-out') > 0 &&
    e.at('actual-cap/actual/neighbor-built') === 0 &&
    e.at('actual-cap/actual/crowded-out') === 0,
  'cap-is-the-auctions': (e) => e.at('actual-cap/actual/cap') === e.at('actual-cap/calibrated/cap'),
  'cap-differs-from-auctions': (e) => e.at('actual-cap/actual/cap') !== e.at('actual-cap/calibrated/cap'),
} satisfies Claims;
