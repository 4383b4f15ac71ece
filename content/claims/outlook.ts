import type { Claims, Evidence } from 'capacity-report/claims';

const base = ({ at }: Evidence, column: string): number => at(`outlook/base/${column}`);
const ahead = ({ at }: Evidence, column: string): number => at(`outlook/@ahead/${column}`);

/** The latest auction had a cap, and the year ahead has none. */
const capEnds = (e: Evidence): boolean => base(e, 'cap') >= 0 && Number.isNaN(ahead(e, 'cap'));

/** With the cap gone the price is at the top of the demand curve, and keeping the cap would cost less. */
const reachesLimit = (e: Evidence): boolean =>
  capEnds(e) && ahead(e, 'to-leave-top') > 0 && ahead(e, 'cost-if-capped') < ahead(e, 'cost');

export default {
  'outlook-jumps': (e) =>
    capEnds(e) && ahead(e, 'home') >= 1.2 * base(e, 'home') && ahead(e, 'home') >= 1.2 * ahead(e, 'home-if-capped'),
  'outlook-known': (e) => ahead(e, 'cost') >= 0,
  'outlook-unknown': (e) => Number.isNaN(ahead(e, 'cost')),

  'outlook-short-even-if-half': (e) => ahead(e, 'short-if-half') > 0,
  'outlook-short-unless-half': (e) => ahead(e, 'short') > 0 && ahead(e, 'short-if-half') <= 0,
  'outlook-not-short': (e) => ahead(e, 'short') <= 0,

  'outlook-adds': (e) => ahead(e, 'added') > 0,
  'outlook-may-add-nothing': (e) => !(ahead(e, 'added') > 0),

  'outlook-at-limit': reachesLimit,
  'outlook-not-at-limit': (e) => !reachesLimit(e),
} satisfies Claims;
