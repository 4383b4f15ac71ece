import type { Claims, Evidence } from 'capacity-report/claims';

const split = ({ at }: Evidence, column: string): number => at(`who-gets-it/@zoned/${column}`);
const isCapped = ({ at }: Evidence): boolean =>
  at('data-center-cost/@zoned/price') >= at('data-center-cost/@zoned/cap');

export default {
  'money-goes-to-stayers': (e) => split(e, 'added') > 0 && split(e, 'stayers-share') > 50,
  'money-is-not-added': (e) => split(e, 'added') === 0,

  'money-keeps-some-supply': (e) => split(e, 'supply-kept') > 0 && split(e, 'from-reserve') > 0,
  'money-keeps-no-supply': (e) => split(e, 'supply-kept') === 0,

  'money-year-is-capped': isCapped,
  'money-year-is-not-capped': (e) => !isCapped(e),
} satisfies Claims;
