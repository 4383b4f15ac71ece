// The test behind each <Claim id="…"> in the text: one file a chapter in claims/, and your own below. See docs/claims.md.
// Numbers arrive as their tables print them. "None" arrives as NaN, and so fails every comparison.
import type { Claims } from 'capacity-report/claims';
import advice from './claims/advice.ts';
import appendices from './claims/appendices.ts';
import auctions from './claims/auctions.ts';
import baseline from './claims/baseline.ts';
import bills from './claims/bills.ts';
import calibration from './claims/calibration.ts';
import dataCenters from './claims/data-centers.ts';
import discussion from './claims/discussion.ts';
import findings from './claims/findings.ts';
import flexibility from './claims/flexibility.ts';
import homes from './claims/homes.ts';
import mandate from './claims/mandate.ts';
import news from './claims/news.ts';
import opening from './claims/opening.ts';
import outlook from './claims/outlook.ts';
import proposals from './claims/proposals.ts';
import reporting from './claims/reporting.ts';
import rise from './claims/rise.ts';
import robustness from './claims/robustness.ts';
import whoGetsTheMoney from './claims/who-gets-the-money.ts';
import utility from './claims/utility.ts';

export default {
  ...opening,
  ...findings,
  ...rise,
  ...dataCenters,
  ...whoGetsTheMoney,
  ...homes,
  ...outlook,
  ...calibration,
  ...baseline,
  ...mandate,
  ...flexibility,
  ...reporting,
  ...bills,
  ...auctions,
  ...proposals,
  ...advice,
  ...news,
  ...robustness,
  ...discussion,
  ...appendices,
  ...utility,
} satisfies Claims;
