import type { Claims } from 'capacity-report/claims';
import { mandateLeads, packageLead, zero } from './situations.ts';

export default {
  'flexibility-spares-neighbor': (e) => zero(e.all('flexibility-entry/*/*-b')),
  'flexibility-frees-equipment': (e) =>
    e.all('flexibility-entry/*/x-b').every((x) => x >= 0) && e.all('flexibility-entry/*/x-b').some((x) => x > 0),
  'flexibility-takes-equipment': (e) => e.all('flexibility-entry/*/x-b').some((x) => x < 0),

  'mandate-leads-under-severe-stress': (e) => !mandateLeads(e, 'moderate') && mandateLeads(e, 'severe'),
  'mandate-leads-throughout': (e) => mandateLeads(e, 'moderate') && mandateLeads(e, 'severe'),
  'mandate-never-leads': (e) => !mandateLeads(e, 'moderate') && !mandateLeads(e, 'severe'),

  'deeper-credit-matches-mandate': (e) => e.at('matching-flexibility/sigma-@severe/curtailable') >= 0,
  'no-gain-to-match': (e) => e.at('gains/sigma-@severe/mandate') <= 0,

  'package-beats-either': (e) => packageLead(e) > 0,
  'package-equals-either': (e) => packageLead(e) === 0,
  'package-trails': (e) => packageLead(e) < 0,

  'credit-taken-if-cheap': (e) =>
    e.at('provision-cost/sigma-@moderate/taken-low') > 0 && e.at('provision-cost/sigma-@moderate/taken-high') === 0,
  'credit-always-declined': (e) => zero(e.all('provision-cost/sigma-@moderate/taken-*')),
  'credit-taken-if-dear': (e) => e.at('provision-cost/sigma-@moderate/taken-high') > 0,
} satisfies Claims;
