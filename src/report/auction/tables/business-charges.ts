import { defineTable, range, say } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { hasLargeLoad, markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { businessCharge, largeLoadParts, type ZonedHome } from '../../../economics/auction/homes.ts';
import { zonedLab } from '../../../economics/auction/large-load.ts';
import { NO_ESTIMATE, rangeColumns } from '../auction-plans.ts';
import { homeRows, PART_FORMULA, rangeSetting } from '../home-plans.ts';

export default defineTable<ZonedHome>({
  id: 'business-charges',
  title: 'What capacity costs a business for each MW of its peak, zone by zone',
  needs: 'homes',
  plan(base) {
    const lab = zonedLab(base);
    return {
      stub: 'Zone',
      assumptions: `For ${markedYear(lab.year as Year)}. A business’s peak is what it draws when the whole grid peaks. ${rangeSetting(lab)}`,
      rows: homeRows(lab),
      columns: [
        ...rangeColumns<ZonedHome>(
          { ...NO_ESTIMATE, id: 'added', group: 'New data centers’ part', unit: '$/year', formula: PART_FORMULA },
          ({ latest }) => (hasLargeLoad(lab) ? largeLoadParts(lab, latest, businessCharge(lab, latest)) : []),
        ),
        {
          id: 'charge',
          label: 'Whole charge',
          unit: '$/year',
          formula: 'The zone’s bill / its peak load in MW',
          value: ({ latest }) => businessCharge(lab, latest),
        },
      ],
    };
  },
  caption(results) {
    const rows = results.table('business-charges')?.rows ?? [];
    const charges = sort(
      rows.map(({ id }) => `business-charges/${id}/charge`),
      (address) => results.at(address),
    );
    const amount = charges.length > 0 && range(results, [charges[0], charges[charges.length - 1]], { rough: true });
    return amount
      ? say`For ${yearName(results.year('zoned'))} each MW of peak is charged about ${amount}.`
      : say`No zone of the file of homes is in the latest auction.`;
  },
});
