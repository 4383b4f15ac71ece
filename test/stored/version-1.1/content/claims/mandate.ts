import type { Claims } from 'capacity-report/claims';
import { atCap, builds, capBelowCost, heldDown, rising, scarce, zero } from './situations.ts';

export default {
  'mandate-relabels': (e) =>
    builds(e, 'moderate', 'mandate') &&
    e.at('situation/sigma-@moderate/mandate-x') < e.at('situation/sigma-@moderate/none-x') &&
    e.at('gains/sigma-@moderate/mandate') === 0,
  'mandate-outruns-developers': (e) => builds(e, 'moderate') && !builds(e, 'moderate', 'mandate'),
  'mandate-builds-past-cap': (e) => capBelowCost(e) && e.at('situation/sigma-@moderate/mandate-d') > 0,
  'mandate-builds-unwanted': (e) =>
    !builds(e, 'moderate') && !atCap(e, 'moderate') && e.at('situation/sigma-@moderate/mandate-d') > 0,
  'mandate-outbids-neighbor': (e) =>
    !builds(e, 'moderate') &&
    atCap(e, 'moderate') &&
    scarce(e, 'moderate') &&
    e.at('spillover/sigma-@moderate/mandate-x-b') < e.at('spillover/sigma-@moderate/none-x-b'),

  'grid-entry-ends': (e) => e.at('thresholds/entry-ends-a/sigma') >= 0,
  'premium-from-the-start': (e) =>
    zero(e.all('situation/*/mandate-x')) && e.at('mandate-prices/sigma-@lowest/gamma') > 0,
  'premium-on-the-verge': (e) =>
    zero(e.all('situation/*/mandate-x')) && e.at('mandate-prices/sigma-@lowest/gamma') === 0,

  'premium-exceeds-price': (e) =>
    e.at('mandate-prices/sigma-@severe/gamma') > e.at('mandate-prices/sigma-@severe/price'),
  'premium-below-price': (e) =>
    e.at('mandate-prices/sigma-@severe/gamma') > 0 &&
    e.at('mandate-prices/sigma-@severe/gamma') <= e.at('mandate-prices/sigma-@severe/price'),
  'premium-never-paid': (e) => zero(e.all('mandate-prices/*/gamma')),

  'mandate-gains-by-building': (e) =>
    capBelowCost(e) &&
    e.at('gains/sigma-@severe/mandate') > 0 &&
    e.at('situation/sigma-@severe/mandate-built') > e.at('situation/sigma-@severe/none-built'),
  'mandate-gains-under-stress': (e) =>
    heldDown(e, 'severe') &&
    e.at('gains/sigma-@severe/mandate') > 0 &&
    e.at('gains/sigma-@severe/gap-closed') > 0 &&
    e.at('situation/sigma-@severe/mandate-d') < e.at('situation/sigma-@severe/none-d'),
  'mandate-overcorrects': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 &&
    e.at('situation/sigma-@severe/none-worth') > e.at('situation/sigma-@severe/none-price') &&
    e.at('mandate-prices/sigma-@severe/cost') > e.at('situation/sigma-@severe/mandate-worth'),
  'mandate-has-nothing-to-repair': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 &&
    e.at('situation/sigma-@severe/none-worth') <= e.at('situation/sigma-@severe/none-price') &&
    e.at('mandate-prices/sigma-@severe/cost') > e.at('situation/sigma-@severe/mandate-worth'),
  'mandate-stays-idle': (e) => builds(e, 'severe', 'mandate') && e.at('gains/sigma-@severe/mandate') === 0,

  'mandate-idle-under-efficient-prices': (e) =>
    e.at('gains/sigma-@severe/mandate') > 0 && e.at('gains/sigma-@severe/mandate-efficient') <= 0,
  'mandate-no-better-under-efficient-prices': (e) =>
    e.at('gains/sigma-@severe/mandate') <= 0 && e.at('gains/sigma-@severe/mandate-efficient') <= 0,

  'reliability-outweighs-lost-compute': (e) =>
    e.at('gains/sigma-@severe/mandate') > 0 &&
    e.at('mandate-decomposition/a-sigma-@severe/data-center') <= 0 &&
    e.at('mandate-decomposition/a-sigma-@severe/reliability') >
      -e.at('mandate-decomposition/a-sigma-@severe/data-center'),
  'lost-compute-outweighs-reliability': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 &&
    e.at('mandate-decomposition/a-sigma-@severe/reliability') >= 0 &&
    e.at('mandate-decomposition/a-sigma-@severe/reliability') <
      -e.at('mandate-decomposition/a-sigma-@severe/data-center'),
  'other-costs-outweigh-reliability': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 &&
    e.at('mandate-decomposition/a-sigma-@severe/reliability') >=
      -e.at('mandate-decomposition/a-sigma-@severe/data-center') &&
    e.at('mandate-decomposition/a-sigma-@severe/data-center') <= 0,
  'no-term-moves': (e) => zero(e.all('mandate-decomposition/a-sigma-@severe/*')),

  'gain-is-not-from-building': (e) =>
    Math.abs(e.at('situation/sigma-@severe/mandate-built') - e.at('situation/sigma-@severe/none-built')) <= 1 &&
    e.at('situation/sigma-@severe/mandate-d') < e.at('situation/sigma-@severe/none-d') &&
    scarce(e, 'severe'),
  'mandate-adds-plant': (e) =>
    e.at('situation/sigma-@severe/mandate-built') > e.at('situation/sigma-@severe/none-built') + 1,
  'mandate-adds-nothing': (e) =>
    Math.abs(e.at('situation/sigma-@severe/mandate-built') - e.at('situation/sigma-@severe/none-built')) <= 1 &&
    Math.abs(e.at('situation/sigma-@severe/mandate-d') - e.at('situation/sigma-@severe/none-d')) <= 1,

  'transfer-dwarfs-gap': (e) => heldDown(e, 'severe') && e.at('gains/sigma-@severe/transfer-ratio') > 1,
  'transfer-to-generators': (e) => e.at('incumbent-transfer/a-sigma-@severe/none-transfer') > 0,
  'transfer-to-customers': (e) => e.at('incumbent-transfer/a-sigma-@severe/none-transfer') < 0,
  'transfer-is-nil': (e) => e.at('incumbent-transfer/a-sigma-@severe/none-transfer') === 0,

  'mandate-keeps-transfer': (e) =>
    atCap(e, 'severe', 'mandate') && e.at('incumbent-transfer/a-sigma-@severe/mandate-transfer') > 0,
  'mandate-lowers-price': (e) =>
    e.at('situation/sigma-@severe/mandate-price') < e.at('situation/sigma-@severe/none-price'),
  'mandate-leaves-price': (e) =>
    e.at('situation/sigma-@severe/mandate-price') === e.at('situation/sigma-@severe/none-price'),

  'neighbor-loses-entry': (e) =>
    e.at('spillover/sigma-@severe/none-x-b') > 0 && e.at('spillover/sigma-@severe/mandate-x-b') === 0,
  'neighbor-loses-some-entry': (e) =>
    rising([0, e.at('spillover/sigma-@severe/mandate-x-b'), e.at('spillover/sigma-@severe/none-x-b')]),
  'neighbor-already-outbid': (e) =>
    e.at('spillover/sigma-@severe/none-x-b') === 0 &&
    e.at('spillover/sigma-@severe/mandate-x-b') === 0 &&
    e.at('baseline-prices/sigma-@severe/price-b-vrr') > e.at('calibration/net-cone/b') &&
    builds(e, 'severe'),
  'neighbor-has-nothing-to-lose': (e) =>
    e.at('spillover/sigma-@severe/none-x-b') === 0 &&
    e.at('spillover/sigma-@severe/mandate-x-b') === 0 &&
    e.at('baseline-prices/sigma-@severe/price-b-vrr') <= e.at('calibration/net-cone/b'),
  'neighbor-keeps-building': (e) =>
    e.at('spillover/sigma-@severe/none-x-b') > 0 &&
    e.at('spillover/sigma-@severe/mandate-x-b') === e.at('spillover/sigma-@severe/none-x-b'),

  'deeper-deficit-hurts-more': (e) =>
    e.at('neighbor-deficit/sigma-@high/mc-deep-b') > Math.max(0, -e.at('gains/sigma-@high/mandate-b')) &&
    e.at('neighbor-deficit/sigma-@high/mc-deep') < 0,
  'deeper-deficit-adds-to-loss': (e) =>
    e.at('neighbor-deficit/sigma-@high/mc-deep-b') > Math.max(0, -e.at('gains/sigma-@high/mandate-b')) &&
    e.at('neighbor-deficit/sigma-@high/mc-deep') >= 0,
  'deeper-deficit-unharmed': (e) =>
    e.at('neighbor-deficit/sigma-@high/mc-deep-b') <= 0 && e.at('gains/sigma-@high/mandate-b') >= 0,

  'other-load-reopens-gap': (e) =>
    e.at('load-growth/sigma-@moderate/growth-@growth') > e.at('mandate-cost/sigma-@moderate/gap'),
  'other-load-uses-reserves': (e) =>
    e.at('load-growth/sigma-@moderate/growth-@growth') < e.at('mandate-cost/sigma-@moderate/gap') &&
    e.at('situation/sigma-@moderate/mandate-worth') < e.at('mandate-prices/sigma-@moderate/cost'),
  'other-load-leaves-gap': (e) =>
    e.at('load-growth/sigma-@moderate/growth-@growth') === e.at('mandate-cost/sigma-@moderate/gap'),
} satisfies Claims;
