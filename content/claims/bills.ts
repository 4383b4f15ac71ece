import type { Claims } from 'capacity-report/claims';

export default {
  'bills-rise': (e) =>
    e.at('people/sigma-@severe-mandate/payments-change') > 0 &&
    e.at('situation/sigma-@severe/none-d') > e.at('situation/sigma-@severe/none-x'),
  'bills-fall': (e) =>
    e.at('people/sigma-@severe-mandate/payments-change') < 0 &&
    e.at('situation/sigma-@severe/mandate-price') < e.at('situation/sigma-@severe/none-price'),
  'bills-flat': (e) =>
    e.at('people/sigma-@severe-mandate/payments-change') === 0 &&
    e.at('situation/sigma-@severe/mandate-price') === e.at('situation/sigma-@severe/none-price'),
} satisfies Claims;
