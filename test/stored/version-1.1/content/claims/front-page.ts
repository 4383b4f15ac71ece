import type { Claims } from 'capacity-report/claims';
import { atCap, heldDown, papersNeighbor, zero } from './situations.ts';

export default {
  'cap-binds-here': (e) => heldDown(e, 'severe') && e.at('gains/sigma-@severe/mandate') > 0,
  'cap-binds-but-no-gain': (e) => heldDown(e, 'severe') && e.at('gains/sigma-@severe/mandate') <= 0,
  'cap-pays-enough': (e) =>
    atCap(e, 'severe') && e.at('situation/sigma-@severe/none-worth') <= e.at('calibration/cap/a'),
  'cap-does-not-bind': (e) => e.at('situation/sigma-@severe/none-price') < e.at('calibration/cap/a'),

  'credit-could-match': (e) => e.at('matching-flexibility/sigma-@severe/curtailable') >= 0,
  'nothing-to-match': (e) =>
    e.at('gains/sigma-@severe/mandate') <= 0 &&
    e.at('gains/sigma-@severe/flexibility') > e.at('gains/sigma-@severe/mandate'),

  'together-beats-either': (e) =>
    e.at('gains/sigma-@severe/matched') >
      Math.max(e.at('gains/sigma-@severe/mandate'), e.at('gains/sigma-@severe/flexibility')) &&
    e.at('gains/sigma-@severe/matched') < e.at('gains/sigma-@severe/mandate') + e.at('gains/sigma-@severe/flexibility'),
  'together-adds-up': (e) =>
    e.at('gains/sigma-@severe/matched') >
      Math.max(e.at('gains/sigma-@severe/mandate'), e.at('gains/sigma-@severe/flexibility')) &&
    e.at('gains/sigma-@severe/matched') >=
      e.at('gains/sigma-@severe/mandate') + e.at('gains/sigma-@severe/flexibility'),
  'together-is-the-credit': (e) => e.at('gains/sigma-@severe/matched') === e.at('gains/sigma-@severe/flexibility'),
  'together-trails-credit': (e) => e.at('gains/sigma-@severe/matched') < e.at('gains/sigma-@severe/flexibility'),

  'bills-stay': (e) =>
    ['mandate', 'flexibility'].every(
      (policy) =>
        atCap(e, 'severe', policy as 'mandate') &&
        e.at(`people/sigma-@severe-${policy}/cost`) === e.at('people/sigma-@severe-none/cost'),
    ) &&
    atCap(e, 'severe') &&
    e.at('people/sigma-@severe-mandate/lost-load') < e.at('people/sigma-@severe-none/lost-load'),
  'bills-fall': (e) => e.at('people/sigma-@severe-mandate/cost') < e.at('people/sigma-@severe-none/cost'),
  'bills-flat': (e) =>
    e.at('people/sigma-@severe-mandate/cost') === e.at('people/sigma-@severe-none/cost') &&
    e.at('situation/sigma-@severe/mandate-price') <= e.at('situation/sigma-@severe/none-price'),

  'neighbor-short-on-purpose': (e) => papersNeighbor(e) && e.at('calibration/existing-share/b') < 100,
  'neighbor-short': (e) => e.at('calibration/existing-share/b') < 100,
  'neighbor-covered': (e) => e.at('calibration/existing-share/b') >= 100,

  'latest-cap-below-cost': (e) =>
    e.at('auctions/@latest/cap') <= e.at('auctions/@latest/net-cone') && zero(e.all('effects-by-year/@latest-*/built')),
  'latest-short': (e) => e.at('auctions/@latest/position') < 100,
  'latest-covered': (e) => e.at('auctions/@latest/position') >= 100,
} satisfies Claims;
