import { defineTable, say } from 'capacity-report/exhibits';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { zoneOf, type ZonedHome } from '../../../economics/auction/homes.ts';
import { chargeChangesUnder } from '../../../economics/scorecard/in-auction.ts';
import { proposalsOf } from '../../../economics/study/proposal.ts';
import { NO_ESTIMATE, rangeColumns } from '../../auction/auction-plans.ts';
import { homeRows, homeSetting } from '../../auction/home-plans.ts';
import { auctionLabel } from '../scorecard-plans.ts';

export default defineTable<ZonedHome>({
  id: 'homes-by-proposal',
  title: 'What each proposal would do to an average home’s charge',
  needs: ['homes', 'scorecard'],
  plan(base) {
    const lab = proposalLab(base);
    const formula = 'the charge × the change in the zone’s cost for each MW of peak, with any share of a backstop';
    const proposals = proposalsOf(lab);
    return {
      stub: 'Zone',
      assumptions: `For ${markedYear(lab.year as Year)}. ${homeSetting(lab)}`,
      notes: [
        proposals.some(({ mayPause }) => mayPause) &&
          'An offer’s figures assume that every data center accepts it. If some decline, bills could be higher or lower.',
        proposals.some(({ backstop }) => backstop) &&
          'A zone may pass its share of a backstop to its data centers, or spread it over all its customers.',
      ].filter((note) => typeof note === 'string'),
      rows: homeRows(lab),
      columns: proposals.flatMap((proposal) =>
        rangeColumns<ZonedHome>(
          {
            ...NO_ESTIMATE,
            id: proposal.id,
            group: auctionLabel(proposal),
            unit: '$/month',
            signed: true,
            formula,
          },
          (home) => {
            const zone = zoneOf(lab, home);
            return zone ? chargeChangesUnder(lab, proposal, zone, home.use) : [];
          },
        ),
      ),
    };
  },
  caption: (results) =>
    say`The change in the charge, had each been in force for the auction for ${yearName(results.year('proposals'))}.`,
});
