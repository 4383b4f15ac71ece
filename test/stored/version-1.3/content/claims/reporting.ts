import type { Claims } from 'capacity-report/claims';
import { detersOnlyAtCreditsPrice, falsePromisePays, pairwise, zero } from './situations.ts';

export default {
  'penalty-fails-credit': (e) =>
    falsePromisePays(e, 'moderate', 'credit-saving') && falsePromisePays(e, 'moderate', 'saving'),
  'penalty-fails-at-old-price': (e) => detersOnlyAtCreditsPrice(e) && falsePromisePays(e, 'moderate', 'saving'),
  'penalty-fails-package': (e) =>
    !falsePromisePays(e, 'moderate', 'credit-saving') && falsePromisePays(e, 'moderate', 'saving'),
  'penalty-covers-saving': (e) =>
    !falsePromisePays(e, 'moderate', 'credit-saving') && !falsePromisePays(e, 'moderate', 'saving'),

  'stop-loss-needs-years': (e) => e.at('deterrence/sigma-@moderate/years-stop-loss') >= 0,
  'stop-loss-is-zero': (e) => zero([...e.all('situation/*/matched-price'), ...e.all('deterrence/*/stop-loss')]),
  'stop-loss-defeats-at-once': (e) =>
    e.at('deterrence/sigma-@moderate/stop-loss') < e.at('deterrence/sigma-@moderate/boldest-saving'),

  'stop-loss-always-defeats': (e) =>
    pairwise(e.all('deterrence/*/stop-loss'), e.all('deterrence/*/boldest-saving'), (limit, saving) => limit < saving),
  'stop-loss-defeats-deterrence': (e) =>
    e.at('deterrence/sigma-@severe/stop-loss') < e.at('deterrence/sigma-@severe/boldest-saving'),
  'stop-loss-never-defeats': (e) => e.at('deterrence/sigma-@severe/years-stop-loss') >= 0,
} satisfies Claims;
