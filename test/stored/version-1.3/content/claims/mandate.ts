import type { Claims, Evidence } from 'capacity-report/claims';
import { builds, capStopsBuilding, zero } from './situations.ts';

/** Under severe stress capacity is worth more than its price, and the mandate gains with less load. */
const gainsByRationing = ({ at }: Evidence): boolean =>
  at('gains/sigma-@severe/mandate') > 0 &&
  at('situation/sigma-@severe/none-worth') > at('situation/sigma-@severe/none-price') &&
  at('situation/sigma-@severe/mandate-d') < at('situation/sigma-@severe/none-d');

export default {
  'mandate-relabels': (e) =>
    builds(e, 'moderate', 'mandate') &&
    e.at('situation/sigma-@moderate/mandate-x') < e.at('situation/sigma-@moderate/none-x') &&
    e.at('gains/sigma-@moderate/mandate') === 0,
  'mandate-outruns-developers': (e) => builds(e, 'moderate') && !builds(e, 'moderate', 'mandate'),
  'mandate-builds-past-cap': (e) => capStopsBuilding(e, 'moderate') && e.at('situation/sigma-@moderate/mandate-d') > 0,
  'mandate-builds-unwanted': (e) => !builds(e, 'moderate') && e.at('situation/sigma-@moderate/mandate-d') > 0,

  'mandate-gains-by-building': (e) =>
    capStopsBuilding(e, 'severe') &&
    e.at('gains/sigma-@severe/mandate') > 0 &&
    e.at('situation/sigma-@severe/mandate-built') > e.at('situation/sigma-@severe/none-built'),
  'mandate-gains-but-overshoots': (e) =>
    gainsByRationing(e) && e.at('mandate-prices/sigma-@severe/cost') > e.at('situation/sigma-@severe/mandate-worth'),
  'mandate-gains-under-stress': (e) => gainsByRationing(e),
  'mandate-overcorrects': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 &&
    e.at('situation/sigma-@severe/none-worth') > e.at('situation/sigma-@severe/none-price') &&
    e.at('mandate-prices/sigma-@severe/cost') > e.at('situation/sigma-@severe/mandate-worth'),
  'mandate-has-nothing-to-repair': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 &&
    e.at('situation/sigma-@severe/none-worth') <= e.at('situation/sigma-@severe/none-price') &&
    e.at('mandate-prices/sigma-@severe/cost') > e.at('situation/sigma-@severe/none-price'),
  'mandate-stays-idle': (e) => builds(e, 'severe', 'mandate') && e.at('gains/sigma-@severe/mandate') === 0,

  'neighbor-loses-entry': (e) => e.at('spillover/sigma-@severe/mandate-x-b') < e.at('spillover/sigma-@severe/none-x-b'),
  'neighbor-has-nothing-to-lose': (e) => zero(e.all('spillover/sigma-@severe/*-x-b')),
  'neighbor-keeps-building': (e) =>
    e.at('spillover/sigma-@severe/none-x-b') > 0 &&
    e.at('spillover/sigma-@severe/mandate-x-b') === e.at('spillover/sigma-@severe/none-x-b'),

  'more-load-turns-it-to-harm': (e) => e.at('gains/sigma-@severe/harmful-pipeline') > 0,
  'load-does-not-turn-it': (e) => Number.isNaN(e.at('gains/sigma-@severe/harmful-pipeline')),
} satisfies Claims;
