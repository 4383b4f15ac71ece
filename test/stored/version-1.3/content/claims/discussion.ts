import type { Claims, Evidence } from 'capacity-report/claims';

/** A median above this, in $ billion a year, is a gain. */
const NEGLIGIBLE = 0.01;

/** The highest median among some proposals, for a rule on all the load at the high cost of a pause. */
const best = ({ at }: Evidence, blackout: string, proposals: string[]): number =>
  Math.max(...proposals.map((id) => at(`proposal-gains/all-high-${blackout}/${id}`)));

const PAYING = ['backstop', 'no-collar'];
const RULES = ['connect-and-manage', 'flexibility', 'mandate'];

const noneGains = (e: Evidence, blackout: string): boolean => best(e, blackout, [...PAYING, ...RULES]) <= NEGLIGIBLE;
const payOrNothing = (e: Evidence): boolean =>
  noneGains(e, 'low') && best(e, 'high', PAYING) > Math.max(NEGLIGIBLE, best(e, 'high', RULES));
const nothing = (e: Evidence): boolean => noneGains(e, 'low') && noneGains(e, 'high');

export default {
  'dear-pause-pay-or-nothing': payOrNothing,
  'dear-pause-nothing': nothing,
  'dear-pause-otherwise': (e) => !payOrNothing(e) && !nothing(e),
} satisfies Claims;
