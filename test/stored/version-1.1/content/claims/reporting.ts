import type { Claims } from 'capacity-report/claims';
import { falling, neverFalling, pairwise } from './situations.ts';

export default {
  'flexibility-invisible-in-price': (e) =>
    pairwise(e.all('situation/*/matched-price'), e.all('situation/*/none-price'), Object.is),
  'flexibility-moves-price': (e) =>
    e.all('situation/*/matched-price').some((price, i) => price < e.all('situation/*/none-price')[i]),

  'penalty-is-pjms': (e) => e.name('a') === 'PJM',
  'penalty-is-borrowed': (e) => e.name('a') !== 'PJM',

  'penalty-falls-far-short': (e) =>
    e.at('reporting-stakes/sigma-@moderate/penalty') < e.at('reporting-stakes/sigma-@moderate/saving'),
  'penalty-covers-saving': (e) =>
    e.at('reporting-stakes/sigma-@moderate/penalty') >= e.at('reporting-stakes/sigma-@moderate/saving'),

  'stress-widens-shortfall': (e) =>
    e.at('reporting-stakes/sigma-@severe/saving') > e.at('reporting-stakes/sigma-@moderate/saving'),
  'stress-leaves-shortfall': (e) =>
    e.at('reporting-stakes/sigma-@severe/saving') === e.at('reporting-stakes/sigma-@moderate/saving'),

  'best-report-is-zero': (e) =>
    ['lowest', 'moderate', 'high', 'severe'].every((level) => falling(e.all(`reported-profit/*/sigma-@${level}`))),
  'best-report-is-true': (e) =>
    neverFalling(e.all('reported-profit/*/sigma-@moderate')) &&
    e.at('reporting-stakes/sigma-@moderate/penalty') >= e.at('reporting-stakes/sigma-@moderate/saving'),

  'stop-loss-needs-years': (e) => e.at('deterrence/sigma-@moderate/years-stop-loss') >= 0,
  'stop-loss-defeats-at-once': (e) =>
    e.at('deterrence/sigma-@moderate/stop-loss') < e.at('deterrence/sigma-@moderate/boldest-saving'),

  'stop-loss-defeats-deterrence': (e) =>
    e.at('deterrence/sigma-@severe/stop-loss') < e.at('deterrence/sigma-@severe/boldest-saving') &&
    e.at('deterrence/sigma-@high/hours-stop-loss') >= 0,
  'stop-loss-defeats-early': (e) =>
    e.at('deterrence/sigma-@severe/stop-loss') < e.at('deterrence/sigma-@severe/boldest-saving') &&
    e.at('deterrence/sigma-@high/stop-loss') < e.at('deterrence/sigma-@high/boldest-saving'),
  'stop-loss-never-defeats': (e) => e.at('deterrence/sigma-@severe/years-stop-loss') >= 0,
} satisfies Claims;
