// The test behind each <Claim id="…"> in the text: one file a chapter in claims/, and your own below. See docs/claims.md.
// Numbers arrive as their tables print them. "None" arrives as NaN, and so fails every comparison.
import type { Claims } from 'capacity-report/claims';
import appendices from './claims/appendices.ts';
import auctions from './claims/auctions.ts';
import baseline from './claims/baseline.ts';
import bills from './claims/bills.ts';
import calibration from './claims/calibration.ts';
import dataCenters from './claims/data-centers.ts';
import discussion from './claims/discussion.ts';
import findings from './claims/findings.ts';
import flexibility from './claims/flexibility.ts';
import mandate from './claims/mandate.ts';
import opening from './claims/opening.ts';
import proposals from './claims/proposals.ts';
import reporting from './claims/reporting.ts';
import robustness from './claims/robustness.ts';

export default {
  ...opening,
  ...findings,
  ...dataCenters,
  ...calibration,
  ...baseline,
  ...mandate,
  ...flexibility,
  ...reporting,
  ...bills,
  ...auctions,
  ...proposals,
  ...robustness,
  ...discussion,
  ...appendices,
} satisfies Claims;
