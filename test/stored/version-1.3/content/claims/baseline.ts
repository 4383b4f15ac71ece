import type { Claims } from 'capacity-report/claims';
import { atCap, inSurplus, rising, same } from './situations.ts';

export default {
  'price-stuck-at-cap': (e) => same([e.at('calibration/cap/a'), ...e.all('baseline-prices/*/price-a-vrr')]),
  'price-reaches-cap': (e) =>
    e.at('baseline-prices/sigma-@lowest/price-a-vrr') < e.at('calibration/cap/a') && atCap(e, 'severe'),
  'price-follows-rent': (e) =>
    rising([
      e.at('baseline-prices/sigma-@lowest/price-a-vrr'),
      e.at('baseline-prices/sigma-@severe/price-a-vrr'),
      e.at('calibration/cap/a'),
    ]),
  'price-rests-on-surplus': (e) => inSurplus(e) && same(e.all('baseline-prices/*/price-a-vrr')),
  'price-ignores-stress': (e) => same(e.all('baseline-prices/*/price-a-vrr')) && !atCap(e, 'severe'),

  'efficient-price-rations-load': (e) =>
    e.at('baseline-entry/sigma-@severe/d-a-voll') < e.at('baseline-entry/sigma-@severe/d-a-vrr'),
  'efficient-price-admits-load': (e) =>
    e.at('baseline-entry/sigma-@severe/d-a-voll') > e.at('baseline-entry/sigma-@severe/d-a-vrr'),
  'efficient-price-admits-same': (e) =>
    e.at('baseline-entry/sigma-@severe/d-a-voll') === e.at('baseline-entry/sigma-@severe/d-a-vrr'),
} satisfies Claims;
