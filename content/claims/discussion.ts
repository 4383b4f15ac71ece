import type { Claims } from 'capacity-report/claims';
import { builds, capStopsBuilding, falsePromisePays, pairwise } from './situations.ts';

export default {
  'cap-is-the-obstacle': (e) => capStopsBuilding(e, 'moderate'),
  'developers-keep-up': (e) => builds(e, 'moderate', 'mandate'),
  'developers-fall-behind': (e) => !builds(e, 'moderate', 'mandate'),

  'penalty-needs-help': (e) =>
    pairwise(
      e.all('reporting-stakes/*/penalty'),
      e.all('reporting-stakes/*/credit-saving'),
      (penalty, saving) => penalty < saving,
    ),
  'penalty-can-suffice': (e) => !falsePromisePays(e, 'lowest', 'credit-saving'),
} satisfies Claims;
