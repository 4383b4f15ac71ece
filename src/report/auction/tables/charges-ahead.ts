import { defineTable, say, type ColumnPlan } from 'capacity-report/exhibits';
import { yearsAhead } from '../../../economics/study/years-ahead.ts';
import { markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { businessCharge, homeCharge, type ZonedHome } from '../../../economics/auction/homes.ts';
import { auctionOf, reclear, zonedLab } from '../../../economics/auction/large-load.ts';
import { canClearAhead, clearAhead } from '../../../economics/auction/outlook.ts';
import { chargeGrowth } from '../../../economics/auction/zone-bills.ts';
import { NO_ESTIMATE } from '../auction-plans.ts';
import { homeRows, homeSize } from '../home-plans.ts';

export default defineTable<ZonedHome>({
  id: 'charges-ahead',
  title: 'Each zone’s charges in the years ahead: a projection, and not a result',
  needs: ['homes', 'outlook'],
  plan(base) {
    const lab = zonedLab(base);
    const projected = ({ id, value: charge, ...column }: Omit<ColumnPlan<ZonedHome>, 'label'>) =>
      yearsAhead(lab).map((year): ColumnPlan<ZonedHome> => ({
        ...NO_ESTIMATE,
        ...column,
        id: `${id}-${year.id}`,
        label: yearName(year),
        formula:
          'The latest charge, moved in proportion to the zone’s cost for each MW of peak at that year’s forecast',
        value: (home) =>
          canClearAhead(auctionOf(lab), year)
            ? Number(charge(home)) * (1 + chargeGrowth(home.latest, reclear(lab), clearAhead(lab, year)))
            : null,
      }));
    return {
      stub: 'Zone',
      assumptions: `The auction for ${markedYear(lab.year as Year)} cleared again at each year’s forecast peak, cap and floor. ${homeSize(lab)}`,
      notes: ['This method drops the limits on power lines, so every zone has the same price.'],
      rows: homeRows(lab),
      columns: [
        ...projected({
          id: 'home',
          group: 'An average home, projected',
          unit: '$/month',
          value: ({ latest, use }) => homeCharge(lab, latest, use),
        }),
        ...projected({
          id: 'business',
          group: 'A MW of a business’s peak, projected',
          unit: '$/year',
          value: ({ latest }) => businessCharge(lab, latest),
        }),
      ],
    };
  },
  caption: () => say`These are arithmetic on PJM’s forecast of demand, with no plant added or retired.`,
});
