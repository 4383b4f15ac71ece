import {
  defineTable,
  MANDATE,
  movement,
  policyCases,
  say,
  stress,
  stressText,
  type Lab,
  type RowPlan,
} from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { othersPaymentsChange, quotedBasis } from '../../../economics/paper/bills.ts';
import { CASE_IDS, CASE_LABELS } from '../../../economics/paper/policies.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { yearName } from '../../../economics/study/years.ts';
import { peopleColumns, type PolicyRun } from '../../paper/people-columns.ts';
import { yearRows, YEAR_SETTING } from '../../paper/year-plans.ts';

/** The years in which the mandate changes other customers' payments least and most, for the text to quote. */
function extremeRows(lab: Lab, sigma: number): RowPlan<PolicyRun>[] {
  const years = sort(yearRows(lab), ({ of: year }) => othersPaymentsChange(year, sigma, MANDATE));
  return Object.entries({ lowest: years[0], highest: years[years.length - 1] }).map(([end, year]) => ({
    id: `${end}-change`,
    group: `The mandate’s ${end} change for other customers, ${stressText(sigma)}`,
    label: year.label,
    dataOnly: true,
    of: { lab: year.of, sigma, policy: MANDATE },
  }));
}

export default defineTable<PolicyRun>({
  id: 'people-by-year',
  title: 'The model’s bills and blackouts in each delivery year',
  needs: ['years', 'household'],
  plan(lab) {
    const { moderate, severe } = namedStress(lab.study);
    return {
      stub: 'Policy',
      assumptions: `${YEAR_SETTING} A run starts where the auction ended, so its price is not the auction’s. MW are in ICAP.`,
      notes: ['The data files also have moderate stress and the credit.'],
      rows: [
        ...yearRows(lab).flatMap((year) =>
          [moderate, severe].flatMap((sigma) =>
            CASE_IDS.map((policy) => ({
              id: `${year.id}-sigma-${sigma}-${policy}`,
              group: `${year.label}, ${stressText(sigma)}, prices in ${quotedBasis(year.of)}`,
              label: CASE_LABELS[policy],
              dataOnly: sigma !== severe || (policy !== 'none' && policy !== 'mandate'),
              of: { lab: year.of, sigma, policy: policyCases(lab.study)[policy] },
            })),
          ),
        ),
        ...extremeRows(lab, severe),
      ],
      columns: peopleColumns(lab),
    };
  },
  caption(results) {
    const change = (column: string): ReturnType<typeof movement> =>
      movement(
        results,
        `people-by-year/@latest-sigma-@severe-none/${column}`,
        `people-by-year/@latest-sigma-@severe-mandate/${column}`,
      );
    return say`In ${yearName(results.year('latest'))}, with the mandate at ${stress(results, 'severe')}, what other customers pay
      ${change('others-cost')}, and expected lost load ${change('lost-load')}. No existing plant withdraws in the model.`;
  },
});
