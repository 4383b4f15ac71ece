import { defineTable, movement, policyCases, say, stress, stressText } from 'capacity-report/exhibits';
import { quotedBasis } from '../../../economics/paper/bills.ts';
import { CASE_IDS, CASE_LABELS } from '../../../economics/paper/policies.ts';
import { CASH_NOTE, householdSetting, peopleColumns, type PolicyRun } from '../people-columns.ts';
import { briefStressRows } from '../year-plans.ts';

export default defineTable<PolicyRun>({
  id: 'people',
  title: 'Each policy in bills and blackouts',
  needs: 'household',
  plan: (lab) => ({
    stub: 'Policy',
    assumptions: `Our extension. Prices are in ${quotedBasis(lab)}, and MW in ICAP. ${householdSetting(lab)}`,
    notes: [CASH_NOTE, 'Every data center takes the credit here, as if curtailing were free.'],
    rows: briefStressRows(lab).flatMap(({ id, of: sigma, dataOnly }) =>
      CASE_IDS.map((policy) => ({
        id: `${id}-${policy}`,
        group: `Stress ${stressText(sigma)}`,
        label: CASE_LABELS[policy],
        dataOnly,
        of: { lab, sigma, policy: policyCases(lab.study)[policy] },
      })),
    ),
    columns: peopleColumns(lab).map((column) =>
      column.id === 'price' ? { ...column, label: `Price in ${quotedBasis(lab)}` } : column,
    ),
  }),
  caption: (results) =>
    say`With the mandate at ${stress(results, 'severe')}, what other customers in ${results.a} pay
      ${movement(results, 'people/sigma-@severe-none/others-cost', 'people/sigma-@severe-mandate/others-cost')}, and expected lost load
      ${movement(results, 'people/sigma-@severe-none/lost-load', 'people/sigma-@severe-mandate/lost-load')}.
      No existing plant withdraws in the model.`,
});
