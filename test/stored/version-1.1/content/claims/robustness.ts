import type { Claims } from 'capacity-report/claims';
import { flexibilityHelps, mandateLeads, missing, neverFalling, zero } from './situations.ts';

export default {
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

  'neighbor-stops': (e) => e.at('thresholds/entry-ends-b/sigma') >= 0,
  'neighbor-never-starts': (e) => zero(e.all('spillover/*/mandate-x-b')),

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

  'lead-is-fragile': (e) => mandateLeads(e) && e.at('breaking-points/a-existing-capacity/mandate-leads-up') > 0,
  'lead-is-on-the-edge': (e) =>
    [
      e.at('breaking-points/a-existing-capacity/mandate-leads-up'),
      e.at('breaking-points/a-existing-capacity/mandate-leads-down'),
    ].includes(0),
  'lead-is-within-reach': (e) => !mandateLeads(e) && e.at('breaking-points/a-existing-capacity/mandate-leads-down') < 0,
  'lead-is-out-of-reach': (e) =>
    !mandateLeads(e) && missing([e.at('breaking-points/a-existing-capacity/mandate-leads-down')]),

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

  'penalty-verdict-is-sturdy': (e) => missing(e.all('breaking-points/*/penalty-too-weak-*')),
  'penalty-verdict-can-flip': (e) => !missing(e.all('breaking-points/*/penalty-too-weak-*')),

  'signs-survive-draws': (e) => e.at('uncertainty/sigma-@severe/mandate-p5') > 0,
  'loss-survives-draws': (e) => e.at('uncertainty/sigma-@severe/mandate-p95') < 0,
  'sign-is-in-doubt': (e) =>
    e.at('uncertainty/sigma-@severe/mandate-p5') <= 0 && e.at('uncertainty/sigma-@severe/mandate-p95') >= 0,

  'free-flexibility-wins': (e) => zero([...e.all('best-policy/gross-*/theta'), ...e.all('best-policy/gross-*/kappa')]),
  'free-flexibility-with-small-mandate': (e) =>
    zero(e.all('best-policy/gross-*/kappa')) && e.at('best-policy/gross-sigma-@severe/theta') > 0,
  'free-flexibility-sometimes-with-mandate': (e) =>
    zero(e.all('best-policy/gross-*/kappa')) && e.all('best-policy/gross-*/theta').some((theta) => theta > 0),
  'free-flexibility-has-a-limit': (e) => e.all('best-policy/gross-*/kappa').some((kappa) => kappa > 0),

  'costly-flexibility-changes-answer': (e) =>
    e.at('best-policy/high-sigma-@moderate/gain') === 0 &&
    e.at('best-policy/high-sigma-@severe/theta') > 0 &&
    e.at('best-policy/high-sigma-@severe/gain') > 0,
  'costly-flexibility-leaves-nothing': (e) =>
    zero([e.at('best-policy/high-sigma-@moderate/gain'), e.at('best-policy/high-sigma-@severe/gain')]),
  'costly-flexibility-leaves-mandate': (e) =>
    e.at('best-policy/high-sigma-@moderate/theta') > 0 && e.at('best-policy/high-sigma-@moderate/gain') > 0,
  'costly-flexibility-still-pays': (e) =>
    e.at('best-policy/high-sigma-@moderate/theta') === 0 &&
    e.all('best-policy/high-*/kappa').some((kappa) => kappa < 1),

  'rent-eats-gain': (e) =>
    e.at('gains/sigma-@high/mandate-a') > Math.max(0, e.at('policy-game/sigma-@high-mandate/none-a')),
  'mandate-is-no-temptation': (e) => e.at('policy-game/sigma-@high-mandate/none-a') <= 0,
  'mandate-pays-at-home': (e) =>
    e.at('policy-game/sigma-@high-mandate/none-a') > 0 &&
    e.at('policy-game/sigma-@high-mandate/none-a') >= e.at('gains/sigma-@high/mandate-a'),

  'neighbor-mandate-grabs-equipment': (e) =>
    e.at('policy-game/sigma-@moderate-none/mandate-b') > 0 && e.at('policy-game/sigma-@moderate-none/mandate-a') < 0,
  'neighbor-mandate-does-not-pay': (e) => e.at('policy-game/sigma-@moderate-none/mandate-b') <= 0,
  'neighbor-mandate-is-harmless': (e) =>
    e.at('policy-game/sigma-@moderate-none/mandate-b') > 0 && e.at('policy-game/sigma-@moderate-none/mandate-a') >= 0,

  'coordination-pays': (e) => e.at('equilibria/sigma-@high/gain') < e.at('equilibria/sigma-@high/optimum'),
  'coordination-is-needless': (e) => e.at('equilibria/sigma-@high/gain') === e.at('equilibria/sigma-@high/optimum'),
  'no-equilibrium': (e) => e.at('equilibria/sigma-@high/count') === 0,
} satisfies Claims;
