import type { Claims } from 'capacity-report/claims';
import { atCap, builds, capBelowCost, pairwise, positive, rising, same, zero } from './situations.ts';

export default {
  'price-stuck-at-cap': (e) => same([e.at('calibration/cap/a'), ...e.all('baseline-prices/*/price-a-vrr')]),
  'price-reaches-cap': (e) =>
    e.at('baseline-prices/sigma-@lowest/price-a-vrr') < e.at('calibration/cap/a') && atCap(e, 'severe'),
  'price-follows-rent': (e) =>
    rising([
      e.at('baseline-prices/sigma-@lowest/price-a-vrr'),
      e.at('baseline-prices/sigma-@severe/price-a-vrr'),
      e.at('calibration/cap/a'),
    ]) && builds(e, 'lowest'),
  'price-too-low-to-build': (e) =>
    zero(e.all('situation/*/none-x')) && same(e.all('baseline-prices/*/price-a-vrr')) && !atCap(e, 'severe'),
  'price-set-by-cost': (e) =>
    positive(e.all('situation/*/none-x')) &&
    same(e.all('baseline-prices/*/price-a-vrr')) &&
    !atCap(e, 'severe') &&
    e.at('situation/sigma-@severe/none-x') > 0.9 * e.at('situation/sigma-@lowest/none-x'),

  'efficient-price-climbs': (e) =>
    pairwise(
      e.all('baseline-prices/*/price-a-voll'),
      e.all('baseline-prices/*/price-a-vrr'),
      (voll, vrr) => voll > vrr,
    ) && e.at('baseline-prices/sigma-@severe/price-a-voll') > e.at('baseline-prices/sigma-@lowest/price-a-voll'),
  'efficient-price-overtakes': (e) =>
    e.at('baseline-prices/sigma-@lowest/price-a-voll') <= e.at('baseline-prices/sigma-@lowest/price-a-vrr') &&
    e.at('baseline-prices/sigma-@severe/price-a-voll') > e.at('baseline-prices/sigma-@severe/price-a-vrr'),
  'efficient-price-is-higher': (e) =>
    e.at('baseline-prices/sigma-@lowest/price-a-voll') > e.at('baseline-prices/sigma-@lowest/price-a-vrr') &&
    e.at('baseline-prices/sigma-@severe/price-a-voll') > e.at('baseline-prices/sigma-@severe/price-a-vrr'),
  'efficient-price-is-lower': (e) =>
    e.at('baseline-prices/sigma-@severe/price-a-voll') < e.at('baseline-prices/sigma-@severe/price-a-vrr'),
  'efficient-price-agrees': (e) =>
    e.at('baseline-prices/sigma-@severe/price-a-voll') === e.at('baseline-prices/sigma-@severe/price-a-vrr'),

  'gap-is-slight': (e) => e.all('baseline-prices/*/gap').every((gap) => gap < 1),
  'gap-widens': (e) => e.at('baseline-prices/sigma-@severe/gap') > e.at('baseline-prices/sigma-@lowest/gap'),
  'gap-narrows-unbuilt': (e) =>
    e.at('baseline-prices/sigma-@severe/gap') < e.at('baseline-prices/sigma-@lowest/gap') &&
    e.at('baseline-entry/sigma-@lowest/x-a-voll') > e.at('baseline-entry/sigma-@lowest/x-a-vrr'),
  'gap-narrows-overbuilt': (e) =>
    e.at('baseline-prices/sigma-@severe/gap') < e.at('baseline-prices/sigma-@lowest/gap') &&
    e.at('baseline-entry/sigma-@lowest/x-a-vrr') + e.at('baseline-entry/sigma-@lowest/x-b-vrr') >
      e.at('baseline-entry/sigma-@lowest/x-a-voll') + e.at('baseline-entry/sigma-@lowest/x-b-voll'),
  'gap-narrows-misplaced': (e) =>
    e.at('baseline-prices/sigma-@severe/gap') < e.at('baseline-prices/sigma-@lowest/gap') &&
    e.at('baseline-entry/sigma-@lowest/x-b-voll') > e.at('baseline-entry/sigma-@lowest/x-b-vrr') &&
    e.at('baseline-entry/sigma-@lowest/x-a-voll') < e.at('baseline-entry/sigma-@lowest/x-a-vrr'),
  'gap-is-steady': (e) => same(e.all('baseline-prices/*/gap')),

  'data-centers-ignore-stress': (e) =>
    same(e.all('baseline-prices/*/price-a-vrr')) &&
    same(e.all('baseline-entry/*/d-a-vrr'), e.at('calibration/pipeline/a') / 500),
  'data-centers-feel-stress': (e) =>
    e.at('baseline-prices/sigma-@severe/price-a-vrr') > e.at('baseline-prices/sigma-@lowest/price-a-vrr') &&
    e.at('baseline-entry/sigma-@severe/d-a-vrr') < e.at('baseline-entry/sigma-@lowest/d-a-vrr'),

  'building-takes-the-strain': (e) =>
    e.at('baseline-entry/sigma-@severe/x-a-vrr') < e.at('baseline-entry/sigma-@lowest/x-a-vrr') &&
    e.at('baseline-entry/sigma-@lowest/x-a-vrr') - e.at('baseline-entry/sigma-@severe/x-a-vrr') >
      e.at('baseline-entry/sigma-@lowest/d-a-vrr') - e.at('baseline-entry/sigma-@severe/d-a-vrr'),
  'cap-stops-building': (e) => capBelowCost(e),
  'nothing-needs-building': (e) => zero(e.all('baseline-entry/*/x-a-vrr')) && !atCap(e, 'severe'),
  'outbid-for-equipment': (e) =>
    zero(e.all('baseline-entry/*/x-a-vrr')) &&
    positive(e.all('baseline-entry/*/x-b-vrr')) &&
    positive(e.all('situation/*/none-rent')),
  'building-keeps-pace': (e) => positive(e.all('baseline-entry/*/x-a-vrr')) && same(e.all('baseline-entry/*/x-a-vrr')),

  'efficient-price-rations-load': (e) =>
    e.at('baseline-entry/sigma-@severe/d-a-voll') < e.at('baseline-entry/sigma-@severe/d-a-vrr'),
  'efficient-price-admits-load': (e) =>
    e.at('baseline-entry/sigma-@severe/d-a-voll') > e.at('baseline-entry/sigma-@severe/d-a-vrr'),
  'efficient-price-admits-same': (e) =>
    e.at('baseline-entry/sigma-@severe/d-a-voll') === e.at('baseline-entry/sigma-@severe/d-a-vrr'),

  'efficient-price-moves-equipment': (e) =>
    e.at('baseline-entry/sigma-@severe/x-a-voll') > e.at('baseline-entry/sigma-@severe/x-a-vrr') &&
    e.at('baseline-entry/sigma-@severe/x-b-voll') < e.at('baseline-entry/sigma-@severe/x-b-vrr'),
  'efficient-price-builds-more': (e) =>
    e.at('baseline-entry/sigma-@severe/x-a-voll') > e.at('baseline-entry/sigma-@severe/x-a-vrr') &&
    e.at('baseline-entry/sigma-@severe/x-b-voll') >= e.at('baseline-entry/sigma-@severe/x-b-vrr'),
  'efficient-price-builds-less': (e) =>
    e.at('baseline-entry/sigma-@severe/x-a-voll') < e.at('baseline-entry/sigma-@severe/x-a-vrr'),
  'efficient-price-builds-nothing': (e) =>
    e.at('baseline-entry/sigma-@severe/x-a-voll') === 0 && e.at('baseline-entry/sigma-@severe/x-a-vrr') === 0,
  'efficient-price-builds-same': (e) =>
    e.at('baseline-entry/sigma-@severe/x-a-voll') === e.at('baseline-entry/sigma-@severe/x-a-vrr'),
} satisfies Claims;
