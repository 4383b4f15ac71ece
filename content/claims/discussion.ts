import type { Claims, Evidence } from 'capacity-report/claims';
import { turnsManyAway } from './proposals.ts';

/** The calibration of the model's findings has less load than the auction, in a shorter market. */
const isSmallerAndShorter = ({ at }: Evidence): boolean =>
  at('calibration/pipeline/a') < at('proposal-facts/load/value') &&
  at('calibration/existing-share/a') < at('auctions/@proposals/position');

const mandateDisagrees = (e: Evidence): boolean =>
  e.at('gains/sigma-@severe/mandate') > 0 && turnsManyAway(e) && isSmallerAndShorter(e);

export default {
  'mandate-disagrees-with-paper': mandateDisagrees,
  'mandate-is-on-other-inputs': (e) => !mandateDisagrees(e),
} satisfies Claims;
