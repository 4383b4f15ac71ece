import type { Claims, Evidence } from 'capacity-report/claims';
import { gainAtLowVoll, mandateLeads, missing, same, yearsDisagree } from './situations.ts';

const mandateAtLowVoll = ({ at }: Evidence, level: 'moderate' | 'severe' = 'severe'): number =>
  gainAtLowVoll(
    at(`gains/sigma-@${level}/mandate`),
    at(`break-even/mandate/reliability-${level}`),
    at('calibration/voll/a'),
  );

const needsVoll = ({ at }: Evidence): boolean =>
  at('break-even/mandate/voll-severe') > 0 && at('break-even/mandate/reliability-severe') > 0;

export default {
  'mandate-needs-voll': needsVoll,
  'mandate-needs-no-voll': (e) => !needsVoll(e),

  'years-disagree': yearsDisagree,
  'years-do-not-split': (e) => !yearsDisagree(e),

  'mandate-loses-at-low-voll': (e) => mandateAtLowVoll(e) < 0,
  'mandate-survives-low-voll': (e) => mandateAtLowVoll(e) >= 0,

  'lead-is-fragile': (e) =>
    mandateLeads(e, 'severe') && e.at('breaking-points/a-existing-capacity/mandate-leads-up') > 0,
  'lead-is-sturdy': (e) =>
    mandateLeads(e, 'severe') && missing([e.at('breaking-points/a-existing-capacity/mandate-leads-up')]),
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
