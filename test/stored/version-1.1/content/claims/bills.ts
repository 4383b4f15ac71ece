import type { Claims } from 'capacity-report/claims';
import { atCap, builds, same } from './situations.ts';

export default {
  'cap-keeps-bill': (e) =>
    atCap(e, 'severe') &&
    atCap(e, 'severe', 'mandate') &&
    e.at('people/sigma-@severe-mandate/cost') === e.at('people/sigma-@severe-none/cost') &&
    e.at('people/sigma-@severe-mandate/short') < e.at('people/sigma-@severe-none/short'),
  'mandate-lifts-cap': (e) =>
    atCap(e, 'severe') && e.at('situation/sigma-@severe/mandate-price') < e.at('calibration/cap/a'),
  'mandate-lowers-bill': (e) =>
    !atCap(e, 'severe') && e.at('situation/sigma-@severe/mandate-price') < e.at('situation/sigma-@severe/none-price'),
  'floor-keeps-bill': (e) =>
    same([
      e.at('calibration/floor/a'),
      e.at('situation/sigma-@severe/none-price'),
      e.at('situation/sigma-@severe/mandate-price'),
    ]) && e.at('people/sigma-@severe-mandate/short') < e.at('people/sigma-@severe-none/short'),
  'idle-mandate-keeps-bill': (e) =>
    builds(e, 'severe', 'mandate') &&
    e.at('people/sigma-@severe-mandate/cost') === e.at('people/sigma-@severe-none/cost') &&
    e.at('people/sigma-@severe-mandate/lost-load') === e.at('people/sigma-@severe-none/lost-load'),

  'latest-cap-keeps-bill': (e) =>
    same([Math.round(e.at('auctions/@latest/cap')), ...e.all('people-by-year/@latest-sigma-@severe-*/price')]) &&
    ['mandate', 'flexibility', 'matched'].every(
      (policy) =>
        e.at(`people-by-year/@latest-sigma-@severe-${policy}/short`) <
        e.at('people-by-year/@latest-sigma-@severe-none/short'),
    ),
  'latest-mandate-lowers-bill': (e) =>
    e.at('people-by-year/@latest-sigma-@severe-mandate/price') <
    e.at('people-by-year/@latest-sigma-@severe-none/price'),
  'latest-price-stays': (e) =>
    e.at('people-by-year/@latest-sigma-@severe-mandate/price') ===
    e.at('people-by-year/@latest-sigma-@severe-none/price'),
} satisfies Claims;
