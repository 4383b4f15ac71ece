import { defineTable, movement, policyCases, say, stress, stressText } from 'capacity-report/exhibits';
import { quotedBasis } from '../../economics/analysis/bills.ts';
import { CASE_IDS, CASE_LABELS } from '../../economics/analysis/policies.ts';
import { peopleColumns, QUOTED_NOTE, type Trial } from '../people-columns.ts';
import { usualSetting } from '../plans.ts';
import { BRIEF_NOTE, briefStressRows } from '../year-plans.ts';

export default defineTable<Trial>({
  id: 'people',
  title: 'Each policy in bills and blackouts',
  needs: 'household',
  plan: (lab) => ({
    stub: 'Policy',
    assumptions: `Our extension. Prices are in ${quotedBasis(lab)}, and MW in ICAP. ${usualSetting(lab)}`,
    notes: [QUOTED_NOTE, BRIEF_NOTE],
    rows: briefStressRows(lab).flatMap(({ id, of: sigma, dataOnly }) =>
      CASE_IDS.map((policy) => ({
        id: `${id}-${policy}`,
        group: `Stress ${stressText(sigma)}`,
        label: CASE_LABELS[policy],
        dataOnly,
        of: { lab, sigma, policy: policyCases(lab.study)[policy] },
      })),
    ),
    columns: peopleColumns(lab),
  }),
  caption: (results) =>
    say`With the mandate at ${stress(results, 'severe')}, customers’ cost in ${results.a}
      ${movement(results, 'people/sigma-@severe-none/cost', 'people/sigma-@severe-mandate/cost')}, and expected lost load
      ${movement(results, 'people/sigma-@severe-none/lost-load', 'people/sigma-@severe-mandate/lost-load')}.`,
});
