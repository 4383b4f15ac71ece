import type { Claims } from 'capacity-report/claims';
import { atCap, heldDown, missing, papersNeighbor, zero } from './situations.ts';

export default {
  'cap-binds-here': (e) => heldDown(e, 'severe'),
  'cap-pays-enough': (e) =>
    atCap(e, 'severe') && e.at('situation/sigma-@severe/none-worth') <= e.at('calibration/cap/a'),
  'cap-does-not-bind': (e) => e.at('situation/sigma-@severe/none-price') < e.at('calibration/cap/a'),

  'mandate-needs-voll': (e) =>
    e.at('break-even/mandate/voll-severe') > 0 && e.at('break-even/mandate/reliability-severe') > 0,
  'mandate-needs-low-voll': (e) =>
    e.at('break-even/mandate/voll-severe') > 0 && e.at('break-even/mandate/reliability-severe') < 0,
  'mandate-ignores-voll': (e) => missing([e.at('break-even/mandate/voll-severe')]),

  'deeper-credit-matches-mandate': (e) => e.at('matching-flexibility/sigma-@severe/curtailable') >= 0,
  'no-gain-to-match': (e) => e.at('gains/sigma-@severe/mandate') <= 0,

  'neighbor-short-on-purpose': (e) => papersNeighbor(e) && e.at('calibration/existing-share/b') < 100,
  'neighbor-is-entered': (e) => !papersNeighbor(e),

  'latest-is-this-report': (e) => e.at('findings-by-year/@latest/is-report') === 1,
  'latest-is-another': (e) => e.at('findings-by-year/@latest/is-report') === 0,

  'latest-cap-below-cost': (e) =>
    e.at('auctions/@latest/cap') <= e.at('auctions/@latest/net-cone') && zero(e.all('effects-by-year/@latest-*/built')),
  'latest-position': (e) => !(e.at('auctions/@latest/cap') <= e.at('auctions/@latest/net-cone')),
} satisfies Claims;
