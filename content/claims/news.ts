import type { Claims, Evidence } from 'capacity-report/claims';

/** The auction's cost has not begun to fall with half of the large load gone, so the others pay more. */
const halfIsTooFew = ({ at }: Evidence): boolean => at('data-center-cost/@proposals/turn') >= 50;

export default {
  'half-is-too-few': halfIsTooFew,
  'half-may-be-enough': (e) => !halfIsTooFew(e),
} satisfies Claims;
