import type { Claims, Evidence } from 'capacity-report/claims';

const homesPart = ({ at }: Evidence): number => at('added-cost/@zoned/home');
const addedInZonesWithout = ({ at }: Evidence): number => at('data-center-cost/@zoned/added-to-zones-without');

export default {
  'home-pays-more': (e) => homesPart(e) > 0,
  'home-pays-no-more': (e) => homesPart(e) <= 0,

  'zones-without-pay-too': (e) => addedInZonesWithout(e) > 0,
  'zones-without-pay-nothing': (e) => addedInZonesWithout(e) <= 0,
} satisfies Claims;
