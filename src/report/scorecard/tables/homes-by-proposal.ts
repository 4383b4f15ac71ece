import { defineTable, say } from 'capacity-report/exhibits';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { chargeChangesUnder, zoneOf, type ZonedHome } from '../../../economics/auction/homes.ts';
import { RULES } from '../../../economics/scorecard/in-auction.ts';
import { NO_ESTIMATE, rangeColumns } from '../../auction/auction-plans.ts';
import { homeRows, homeSetting } from '../../auction/home-plans.ts';
import { ruleLabel } from '../scorecard-plans.ts';

export default defineTable<ZonedHome>({
  id: 'homes-by-proposal',
  title: 'What each proposal would do to an average home’s charge',
  needs: ['homes', 'scorecard'],
  plan(base) {
    const lab = proposalLab(base);
    const formula = 'the charge × the change in the zone’s cost for each MW of peak, with any share of the backstop';
    return {
      stub: 'Zone',
      assumptions: `For ${markedYear(lab.year as Year)}. ${homeSetting(lab)}`,
      notes: ['A zone may pass its share of the backstop to its data centers, or spread it over all its customers.'],
      rows: homeRows(lab),
      columns: RULES.flatMap((rule) =>
        rangeColumns<ZonedHome>(
          {
            ...NO_ESTIMATE,
            id: rule.id,
            group: ruleLabel(rule),
            unit: '$/month',
            signed: true,
            // In an auction the mandate does just what connect and manage does.
            dataOnly: rule.proposal === 'mandate',
            formula,
          },
          (home) => {
            const zone = zoneOf(lab, home);
            return zone ? chargeChangesUnder(lab, zone, home.use, rule) : [];
          },
        ),
      ),
    };
  },
  caption: (results) =>
    say`The change in the charge, had each been in force for the auction for ${yearName(results.year('proposals'))}. A mandate would have
      done the same as connect and manage.`,
});
