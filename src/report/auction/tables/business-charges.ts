import { defineTable, mention, say } from 'capacity-report/exhibits';
import { hasLargeLoad, markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { businessCharge, largeLoadParts, regionPart } from '../../../economics/auction/homes.ts';
import { auctionOf, supplyResponse, zonedLab } from '../../../economics/auction/large-load.ts';
import { regionAverage } from '../../../economics/auction/zone-bills.ts';
import { NO_ESTIMATE, rangeColumns } from '../auction-plans.ts';
import { homeRows, PART_FORMULA, rangeSetting, REGION_ROW, type HomeRow } from '../home-plans.ts';

export default defineTable<HomeRow>({
  id: 'business-charges',
  title: 'What capacity costs a business for each MW of its peak, zone by zone',
  needs: 'homes',
  plan(base) {
    const lab = zonedLab(base);
    const charge = (home: HomeRow): number =>
      home ? businessCharge(lab, home.latest) : regionAverage(auctionOf(lab), (zone) => businessCharge(lab, zone));
    const parts = (home: HomeRow): number[] =>
      home
        ? largeLoadParts(lab, home.latest, charge(home))
        : supplyResponse(lab).levels.map((elasticity) => regionPart(lab, elasticity, charge(home)));
    return {
      stub: 'Zone',
      assumptions: `For ${markedYear(lab.year as Year)}. A business’s peak is what it draws when the whole grid peaks. ${rangeSetting(lab)}`,
      rows: [REGION_ROW, ...homeRows(lab)],
      columns: [
        ...rangeColumns<HomeRow>(
          { ...NO_ESTIMATE, id: 'added', group: 'New data centers’ part', unit: '$/year', formula: PART_FORMULA },
          (home) => (hasLargeLoad(lab) ? parts(home) : []),
        ),
        {
          id: 'charge',
          label: 'Whole charge',
          unit: '$/year',
          formula: 'The zone’s bill / its peak load in MW',
          value: charge,
        },
      ],
    };
  },
  caption: (results) =>
    say`For ${yearName(results.year('zoned'))} each MW of peak is charged about
      ${mention(results, 'business-charges/region/charge')}, on average over the region.`,
});
