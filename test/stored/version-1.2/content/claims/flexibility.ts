import type { Claims } from 'capacity-report/claims';
import { mandateLeads, packageLead, zero } from './situations.ts';

export default {
  'flexibility-spares-neighbor': (e) => zero(e.all('flexibility-entry/*/*-b')),
  'flexibility-frees-equipment': (e) =>
    e.all('flexibility-entry/*/x-b').every((x) => x >= 0) && e.all('flexibility-entry/*/x-b').some((x) => x > 0),
  'flexibility-takes-equipment': (e) => e.all('flexibility-entry/*/x-b').some((x) => x < 0),

  'mandate-leads-under-severe-stress': (e) => !mandateLeads(e, 'moderate') && mandateLeads(e, 'severe'),
  'mandate-leads-throughout': (e) => mandateLeads(e, 'moderate') && mandateLeads(e, 'severe'),
  'mandate-loses-lead': (e) => mandateLeads(e, 'moderate') && !mandateLeads(e, 'severe'),
  'mandate-never-leads': (e) => !mandateLeads(e, 'moderate') && !mandateLeads(e, 'severe'),

  'depth-can-matter': (e) => e.all('gains/*/mandate').some((gain) => gain > 0),
  'nothing-to-match': (e) => e.all('gains/*/mandate').every((gain) => gain <= 0),

  'package-beats-either': (e) => packageLead(e) > 0,
  'package-equals-either': (e) => packageLead(e) === 0,
  'package-trails': (e) => packageLead(e) < 0,

  'policies-overlap-under-stress': (e) =>
    e.at('interaction/sigma-@severe/interaction') < 0 &&
    e.at('interaction/sigma-@severe/fb-given-mandate') <= e.at('interaction/sigma-@severe/fb'),
  'policies-do-not-interact': (e) => e.at('interaction/sigma-@severe/interaction') === 0,
  'policies-reinforce': (e) => e.at('interaction/sigma-@severe/interaction') > 0,

  'gain-needs-scarcity': (e) =>
    e.at('gains/sigma-@severe/mandate') > 0 && e.at('abundant-equipment/sigma-@severe/mandate') <= 0,
  'gain-needs-no-scarcity': (e) =>
    e.at('gains/sigma-@severe/mandate') > 0 && e.at('abundant-equipment/sigma-@severe/mandate') > 0,
  'loss-needs-no-scarcity': (e) =>
    e.at('gains/sigma-@severe/mandate') < 0 && e.at('abundant-equipment/sigma-@severe/mandate') < 0,
  'no-gain-under-scarcity': (e) => e.at('gains/sigma-@severe/mandate') <= 0,

  'credit-taken-if-cheap': (e) =>
    e.at('provision-cost/sigma-@moderate/taken-low') > 0 && e.at('provision-cost/sigma-@moderate/taken-high') === 0,
  'credit-always-declined': (e) => zero(e.all('provision-cost/sigma-@moderate/taken-*')),
  'credit-taken-if-dear': (e) => e.at('provision-cost/sigma-@moderate/taken-high') > 0,
} satisfies Claims;
