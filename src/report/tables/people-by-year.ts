import { defineTable, movement, policyCases, say, stress, stressText } from 'capacity-report/exhibits';
import { quotedBasis } from '../../economics/analysis/bills.ts';
import { CASE_IDS, CASE_LABELS } from '../../economics/analysis/policies.ts';
import { namedStress } from '../../economics/analysis/study.ts';
import { yearName } from '../../economics/analysis/years.ts';
import { peopleColumns, type Trial } from '../people-columns.ts';
import { yearRows, YEAR_SETTING } from '../year-plans.ts';

export default defineTable<Trial>({
  id: 'people-by-year',
  title: 'The model’s bills and blackouts in each delivery year',
  needs: ['years', 'household'],
  plan(lab) {
    const { moderate, severe } = namedStress(lab.study);
    return {
      stub: 'Policy',
      assumptions: `${YEAR_SETTING} A run starts where the auction ended, so its price is not the auction’s. MW are in ICAP.`,
      notes: ['The table’s own page and its data files also have moderate stress and the credit.'],
      rows: yearRows(lab).flatMap((year) =>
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
