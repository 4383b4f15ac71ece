import type { Claims, Evidence } from 'capacity-report/claims';

const bothWays = ({ at }: Evidence): boolean =>
  at('people-by-year/lowest-change/payments-change') < 0 && at('people-by-year/highest-change/payments-change') > 0;

const reachesZero = ({ at }: Evidence): boolean =>
  at('people-by-year/@fullest-sigma-@severe-none/price') > 0 &&
  at('people-by-year/@fullest-sigma-@severe-mandate/price') === 0;

export default {
  'bills-rise': (e) =>
    e.at('people/sigma-@severe-mandate/payments-change') > 0 &&
    e.at('situation/sigma-@severe/none-d') > e.at('situation/sigma-@severe/none-x'),
  'bills-vanish': (e) =>
    e.at('people/sigma-@severe-mandate/payments-change') < 0 &&
    e.at('people/sigma-@severe-none/price') > 0 &&
    e.at('situation/sigma-@severe/mandate-price') === 0,
  'bills-fall': (e) =>
    e.at('people/sigma-@severe-mandate/payments-change') < 0 &&
    e.at('situation/sigma-@severe/mandate-price') < e.at('situation/sigma-@severe/none-price'),
  'bills-flat': (e) =>
    e.at('people/sigma-@severe-mandate/payments-change') === 0 &&
    e.at('situation/sigma-@severe/mandate-price') === e.at('situation/sigma-@severe/none-price'),

  'bills-span-zero': (e) => bothWays(e),
  'bills-go-one-way': (e) => !bothWays(e),

  'a-year-reaches-zero': (e) => reachesZero(e),
  'fullest-year-keeps-a-price': (e) => !reachesZero(e),
} satisfies Claims;
