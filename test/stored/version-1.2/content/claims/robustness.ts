import type { Claims, Evidence } from 'capacity-report/claims';
import { flexibilityHelps, gainAtLowVoll, mandateLeads, missing, neverFalling, same, zero } from './situations.ts';

const mandateAtLowVoll = ({ at }: Evidence, level: 'moderate' | 'severe' = 'severe'): number =>
  gainAtLowVoll(
    at(`gains/sigma-@${level}/mandate`),
    at(`break-even/mandate/reliability-${level}`),
    at('calibration/voll/a'),
  );

export default {
  'mandate-loses-at-any-voll': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 && missing([e.at('break-even/mandate/voll-severe')]),
  'mandate-loses-twice-at-low-voll': (e) => mandateAtLowVoll(e, 'moderate') < 0 && mandateAtLowVoll(e) < 0,
  'mandate-loses-at-low-voll': (e) => mandateAtLowVoll(e) < 0,
  'mandate-survives-low-voll': (e) => mandateAtLowVoll(e) >= 0,

  'thresholds-in-order': (e) =>
    neverFalling([e.at('thresholds/entry-ends-a/sigma'), e.at('thresholds/mandate-overtakes/sigma')]),
  'bites-but-never-leads': (e) =>
    e.at('thresholds/entry-ends-a/sigma') >= 0 &&
    e.at('thresholds/mandate-overtakes/crossings') === 0 &&
    e.at('gains/sigma-@severe/mandate') <= e.at('gains/sigma-@severe/flexibility'),
  'leads-from-the-start': (e) =>
    zero(e.all('situation/*/mandate-x')) &&
    e.at('gains/sigma-@lowest/mandate') > Math.max(0, e.at('gains/sigma-@lowest/flexibility')),
  'leads-after-stress': (e) => zero(e.all('situation/*/mandate-x')) && e.at('thresholds/mandate-overtakes/sigma') >= 0,
  'nothing-tips': (e) =>
    zero(e.all('situation/*/mandate-x')) &&
    e.at('thresholds/mandate-overtakes/crossings') === 0 &&
    e.at('gains/sigma-@severe/mandate') <= e.at('gains/sigma-@severe/flexibility'),

  'credit-hangs-on-cost-and-value': (e) =>
    flexibilityHelps(e) &&
    e.at('breaking-points/flexibility-cost/flexibility-helps-up') > 0 &&
    e.at('breaking-points/data-center-value/flexibility-helps-down') < 0,
  'credit-hangs-on-cost': (e) =>
    flexibilityHelps(e) && e.at('breaking-points/flexibility-cost/flexibility-helps-up') > 0,
  'credit-survives-cost': (e) =>
    flexibilityHelps(e) && missing([e.at('breaking-points/flexibility-cost/flexibility-helps-up')]),
  'credit-needs-lower-cost': (e) =>
    !flexibilityHelps(e) && e.at('breaking-points/flexibility-cost/flexibility-helps-down') < 0,
  'credit-fails-at-any-cost': (e) =>
    !flexibilityHelps(e) && missing([e.at('breaking-points/flexibility-cost/flexibility-helps-down')]),

  'lead-is-fragile': (e) =>
    mandateLeads(e, 'severe') && e.at('breaking-points/a-existing-capacity/mandate-leads-up') > 0,
  'lead-is-sturdy': (e) =>
    mandateLeads(e, 'severe') && missing([e.at('breaking-points/a-existing-capacity/mandate-leads-up')]),
  'lead-is-on-the-edge': (e) =>
    [
      e.at('breaking-points/a-existing-capacity/mandate-leads-up'),
      e.at('breaking-points/a-existing-capacity/mandate-leads-down'),
    ].includes(0),
  'lead-is-within-reach': (e) =>
    !mandateLeads(e, 'severe') && e.at('breaking-points/a-existing-capacity/mandate-leads-down') < 0,
  'lead-is-out-of-reach': (e) =>
    !mandateLeads(e, 'severe') && missing([e.at('breaking-points/a-existing-capacity/mandate-leads-down')]),

  'spillover-is-fragile': (e) =>
    e.at('spillover/sigma-@severe/mandate-x-b') < e.at('spillover/sigma-@severe/none-x-b') &&
    e.at('breaking-points/b-existing-capacity/neighbor-crowded-out-up') > 0,
  'spillover-is-sturdy': (e) =>
    e.at('spillover/sigma-@severe/mandate-x-b') < e.at('spillover/sigma-@severe/none-x-b') &&
    missing([e.at('breaking-points/b-existing-capacity/neighbor-crowded-out-up')]),
  'spillover-is-near': (e) =>
    e.at('spillover/sigma-@severe/mandate-x-b') >= e.at('spillover/sigma-@severe/none-x-b') &&
    e.at('breaking-points/b-existing-capacity/neighbor-crowded-out-down') < 0,
  'spillover-is-far': (e) =>
    e.at('spillover/sigma-@severe/mandate-x-b') >= e.at('spillover/sigma-@severe/none-x-b') &&
    missing([e.at('breaking-points/b-existing-capacity/neighbor-crowded-out-down')]),

  'auctions-cap-is-idle': (e) =>
    e.at('actual-cap/actual/cap') === e.at('actual-cap/calibrated/cap') &&
    e.at('situation/sigma-@severe/none-price') < e.at('actual-cap/calibrated/cap') &&
    ['mandate-moderate', 'mandate', 'flexibility', 'crowded-out'].every((column) =>
      same(e.all(`actual-cap/*/${column}`)),
    ),
} satisfies Claims;
