import { defineTable, movement, say } from 'capacity-report/exhibits';
import { hasLargeLoad, markedYear, yearName, zonedYears } from '../../../economics/study/years.ts';
import { chargeColumn, homeRows, homeSetting, partColumns, REGION_ROW, type HomeRow } from '../home-plans.ts';

export default defineTable<HomeRow>({
  id: 'homes-by-year',
  title: 'An average home’s capacity charge in each year',
  needs: 'homes',
  plan(lab) {
    const years = zonedYears(lab.years);
    return {
      stub: 'Zone',
      assumptions: homeSetting(lab),
      rows: [REGION_ROW, ...homeRows(lab)],
      columns: [
        ...years.map((year) => ({ ...chargeColumn(lab.inYear(year.id), year.id), label: markedYear(year) })),
        ...years.filter(hasLargeLoad).flatMap((year) =>
          partColumns(lab.inYear(year.id), {
            id: `added-${year.id}`,
            group: `New data centers’ part, ${markedYear(year)}`,
            dataOnly: true,
          }),
        ),
      ],
    };
  },
  caption(results) {
    const [first] = zonedYears(results.years);
    return say`From ${yearName(first)} to ${yearName(results.year('zoned'))}, the region’s average charge
      ${movement(results, `homes-by-year/region/${first.id}`, 'homes-by-year/region/@zoned')}.`;
  },
});
