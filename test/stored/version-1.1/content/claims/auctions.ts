import type { Claims } from 'capacity-report/claims';
import { pairwise, papersMarket, positive, rising, zero } from './situations.ts';

export default {
  'sign-changes': (e) =>
    e.at('effects-by-year/@fullest-sigma-@moderate/mandate') < 0 &&
    e.at('effects-by-year/@shortest-sigma-@moderate/mandate') > 0,
  'mandate-never-gains': (e) => e.all('effects-by-year/*-sigma-@moderate/mandate').every((gain) => gain <= 0),
  'mandate-gains-in-some-year': (e) => e.all('effects-by-year/*-sigma-@moderate/mandate').some((gain) => gain > 0),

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

  'fullest-year-wastes': (e) =>
    e.at('auctions/@fullest/position') > 99 &&
    e.at('effects-by-year/@fullest-sigma-@moderate/mandate') < 0 &&
    e.at('effects-by-year/@fullest-sigma-@moderate/mandate-built') >
      e.at('effects-by-year/@fullest-sigma-@moderate/built'),
  'fullest-year-is-short': (e) => e.at('auctions/@fullest/position') <= 99,

  'shortest-year-gains': (e) =>
    e.at('auctions/@shortest/position') < 100 && e.at('effects-by-year/@shortest-sigma-@severe/mandate') > 0,
  'shortest-year-loses': (e) => e.at('effects-by-year/@shortest-sigma-@severe/mandate') < 0,

  'credit-gains-every-year': (e) => positive(e.all('effects-by-year/*/flexibility')),
  'credit-can-lose-in-a-year': (e) => !positive(e.all('effects-by-year/*/flexibility')),

  'cliff-is-reached': (e) =>
    e.at('cliff/posted/headroom') <= 0 &&
    e.at('cliff/posted/built') === 0 &&
    e.at('cliff/across/built') > 0 &&
    e.at('cliff/across/mandate') < e.at('cliff/posted/mandate'),
  'cliff-is-harmless': (e) => e.at('cliff/posted/headroom') <= 0 && zero(e.all('cliff/*/built')),
  'cliff-is-ahead': (e) => e.at('cliff/posted/headroom') > 0 && e.at('cliff/across/built') === 0,

  'papers-cap-was-low': (e) =>
    papersMarket(e) &&
    e.at('actual-cap/actual/cap') > e.at('actual-cap/calibrated/cap') &&
    rising([0, e.at('actual-cap/actual/mandate'), e.at('actual-cap/calibrated/mandate')]) &&
    e.at('actual-cap/calibrated/crowded-out') > 0 &&
    e.at('actual-cap/actual/neighbor-built') === 0 &&
    e.at('actual-cap/actual/crowded-out') === 0,
  'cap-is-the-auctions': (e) => e.at('actual-cap/actual/cap') === e.at('actual-cap/calibrated/cap'),
  'cap-differs-from-auctions': (e) => e.at('actual-cap/actual/cap') !== e.at('actual-cap/calibrated/cap'),
} satisfies Claims;
