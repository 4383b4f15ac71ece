import type { Claims } from 'capacity-report/claims';
import { capBelowCost, mandateLeads, pairwise, spare } from './situations.ts';

export default {
  'ranking-depends-on-stress': (e) =>
    e.at('gains/sigma-@moderate/mandate') <= e.at('gains/sigma-@moderate/flexibility') && mandateLeads(e),
  'cap-is-the-obstacle': (e) => capBelowCost(e) && e.at('gains/sigma-@moderate/mandate') > 0,
  'shortage-favors-mandate': (e) =>
    e.at('gains/sigma-@moderate/mandate') > Math.max(0, e.at('gains/sigma-@moderate/flexibility')) &&
    e.at('situation/sigma-@moderate/none-x') < e.at('situation/sigma-@moderate/none-d'),
  'plants-are-not-needed': (e) => spare(e, 'severe') && e.at('gains/sigma-@severe/mandate') <= 0,
  'shortage-is-too-mild': (e) =>
    !spare(e, 'severe') &&
    !mandateLeads(e) &&
    e.at('gains/sigma-@moderate/mandate') <= e.at('gains/sigma-@moderate/flexibility'),

  'mandate-exports-cost': (e) =>
    e.at('gains/sigma-@severe/mandate-b') < 0 && e.at('flexibility-entry/sigma-@severe/welfare-b') >= 0,
  'mandate-exports-nothing': (e) => e.at('gains/sigma-@severe/mandate-b') >= 0,

  'penalty-needs-help': (e) =>
    pairwise(
      e.all('reporting-stakes/*/penalty'),
      e.all('reporting-stakes/*/saving'),
      (penalty, saving) => penalty < saving,
    ),
  'penalty-can-suffice': (e) =>
    e.at('reporting-stakes/sigma-@lowest/penalty') >= e.at('reporting-stakes/sigma-@lowest/saving'),
} satisfies Claims;
