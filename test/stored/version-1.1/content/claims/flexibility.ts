import type { Claims } from 'capacity-report/claims';
import { builds, capBelowCost, positive, rising, same, scarce, spare, zero } from './situations.ts';

export default {
  'flexibility-adds-entry-and-cuts-load': (e) =>
    rising([
      e.at('flexibility-entry/sigma-@moderate/firm'),
      e.at('flexibility-entry/sigma-@moderate/none'),
      e.at('flexibility-entry/sigma-@moderate/flexible'),
    ]),
  'flexibility-only-cuts-load': (e) =>
    e.at('flexibility-entry/sigma-@moderate/rise') === 0 &&
    e.at('flexibility-entry/sigma-@moderate/firm') < e.at('flexibility-entry/sigma-@moderate/none'),
  'flexibility-adds-firm-load': (e) =>
    e.at('flexibility-entry/sigma-@moderate/rise') > 0 &&
    e.at('flexibility-entry/sigma-@moderate/firm') >= e.at('flexibility-entry/sigma-@moderate/none'),

  'relief-goes-to-reserves': (e) =>
    e.at('situation/sigma-@moderate/flexibility-worth') < e.at('situation/sigma-@moderate/none-worth') &&
    e.at('situation/sigma-@moderate/flexibility-x') === e.at('situation/sigma-@moderate/none-x') &&
    !spare(e, 'moderate'),
  'relief-is-worth-little': (e) =>
    e.at('flexibility-entry/sigma-@moderate/firm') < e.at('flexibility-entry/sigma-@moderate/none') &&
    e.at('situation/sigma-@moderate/flexibility-x') === e.at('situation/sigma-@moderate/none-x') &&
    spare(e, 'moderate'),
  'relief-saves-plant': (e) =>
    e.at('situation/sigma-@moderate/flexibility-x') < e.at('situation/sigma-@moderate/none-x'),
  'no-relief': (e) => e.at('flexibility-entry/sigma-@moderate/firm') >= e.at('flexibility-entry/sigma-@moderate/none'),

  'flexibility-spares-neighbor': (e) => zero(e.all('flexibility-entry/*/*-b')),
  'flexibility-frees-equipment': (e) =>
    e.all('flexibility-entry/*/x-b').every((x) => x >= 0) && e.all('flexibility-entry/*/x-b').some((x) => x > 0),
  'flexibility-takes-equipment': (e) => e.all('flexibility-entry/*/x-b').some((x) => x < 0),

  'flexibility-grows-with-stress': (e) =>
    positive(e.all('gains/*/flexibility')) &&
    e.at('gains/sigma-@severe/flexibility') > e.at('gains/sigma-@lowest/flexibility') &&
    e.at('situation/sigma-@severe/none-worth') > e.at('situation/sigma-@lowest/none-worth'),
  'flexibility-ignores-stress': (e) => positive(e.all('gains/*/flexibility')) && same(e.all('gains/*/flexibility')),
  'flexibility-always-helps': (e) => positive(e.all('gains/*/flexibility')),
  'flexibility-is-worthless': (e) => zero(e.all('gains/*/flexibility')) && spare(e, 'severe'),
  'flexibility-can-harm': (e) =>
    e.all('gains/*/flexibility').some((gain) => gain < 0) && e.at('flexibility-entry/sigma-@severe/rise') > 0,

  'mandate-leads-under-severe-stress': (e) =>
    e.at('gains/sigma-@moderate/mandate') <= e.at('gains/sigma-@moderate/flexibility') &&
    e.at('gains/sigma-@severe/mandate') > Math.max(0, e.at('gains/sigma-@severe/flexibility')),
  'mandate-leads-throughout': (e) =>
    e.at('gains/sigma-@moderate/mandate') > Math.max(0, e.at('gains/sigma-@moderate/flexibility')) &&
    e.at('gains/sigma-@severe/mandate') > Math.max(0, e.at('gains/sigma-@severe/flexibility')),
  'mandate-loses-lead': (e) =>
    e.at('gains/sigma-@moderate/mandate') > Math.max(0, e.at('gains/sigma-@moderate/flexibility')) &&
    e.at('gains/sigma-@severe/mandate') <= e.at('gains/sigma-@severe/flexibility') &&
    e.at('situation/sigma-@severe/mandate-d') < e.at('situation/sigma-@moderate/mandate-d'),
  'flexibility-leads-throughout': (e) =>
    e.at('gains/sigma-@moderate/mandate') < e.at('gains/sigma-@moderate/flexibility') &&
    e.at('gains/sigma-@severe/mandate') <= e.at('gains/sigma-@severe/flexibility') &&
    e.at('gains/sigma-@severe/flexibility') >= 0,

  'deeper-credit-matches-mandate': (e) => e.at('matching-flexibility/sigma-@severe/curtailable') >= 0,
  'no-gain-to-match': (e) => e.at('gains/sigma-@severe/mandate') <= 0,

  'credit-loses-entry-channel': (e) =>
    zero([
      e.at('flexibility-decomposition/a-sigma-@severe/data-center'),
      e.at('flexibility-decomposition/a-sigma-@severe/investment'),
    ]) &&
    e.at('flexibility-decomposition/a-sigma-@severe/reliability') >= 0 &&
    scarce(e, 'severe', 'matched'),
  'credit-works-as-alone': (e) =>
    builds(e, 'severe', 'matched') && e.at('gains/sigma-@severe/matched') === e.at('gains/sigma-@severe/flexibility'),
  'credit-keeps-entry-channel': (e) =>
    !builds(e, 'severe', 'matched') && e.at('flexibility-decomposition/a-sigma-@severe/data-center') > 0,

  'policies-overlap-under-stress': (e) => e.at('interaction/sigma-@severe/interaction') < 0,
  'policies-do-not-interact': (e) => e.at('interaction/sigma-@severe/interaction') === 0,
  'policies-reinforce': (e) => e.at('interaction/sigma-@severe/interaction') > 0,

  'package-beats-either': (e) =>
    e.at('gains/sigma-@severe/matched') >
    Math.max(0, e.at('gains/sigma-@severe/mandate'), e.at('gains/sigma-@severe/flexibility')),
  'package-equals-credit': (e) => e.at('gains/sigma-@severe/matched') === e.at('gains/sigma-@severe/flexibility'),
  'package-trails-credit': (e) => e.at('gains/sigma-@severe/matched') < e.at('gains/sigma-@severe/flexibility'),

  'abundance-removes-stress': (e) =>
    zero([...e.all('abundant-equipment/*/mu'), ...e.all('abundant-equipment/*/mandate')]) &&
    same(e.all('abundant-equipment/*/fb')),
  'abundance-leaves-cap': (e) =>
    zero(e.all('abundant-equipment/*/mu')) && positive(e.all('abundant-equipment/*/mandate')) && capBelowCost(e),
  'abundance-leaves-shortfall': (e) =>
    zero(e.all('abundant-equipment/*/mu')) && positive(e.all('abundant-equipment/*/mandate')),
  'abundance-leaves-waste': (e) =>
    zero(e.all('abundant-equipment/*/mu')) && e.all('abundant-equipment/*/mandate').every((gain) => gain < 0),

  'low-cost-leaves-gain': (e) =>
    positive(e.all('provision-cost/*/chosen-low')) && zero(e.all('provision-cost/*/chosen-high')),
  'credit-always-declined': (e) =>
    zero([...e.all('provision-cost/*/chosen-low'), ...e.all('provision-cost/*/chosen-high')]) &&
    12 * e.at('situation/sigma-@severe/none-price') <=
      e.at('inputs/flexibility-cost-low-curtailment-hours/used') *
        e.at('inputs/flexibility-cost-low-compute-value/used'),
  'credit-net-of-cost-varies': (e) =>
    [...e.all('provision-cost/*/chosen-low'), ...e.all('provision-cost/*/chosen-high')].some((gain) => gain !== 0),
} satisfies Claims;
