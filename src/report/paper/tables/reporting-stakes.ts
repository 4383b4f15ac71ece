import { defineTable, mention, say, stress, type ColumnPlan } from 'capacity-report/exhibits';
import { policyCases } from '../../../economics/paper/policies.ts';
import { creditSaving, reportingIncentive, type Incentive } from '../../../economics/paper/reporting.ts';
import { policyText, REGIME_NOTE, STRESS, stressRows } from '../plans.ts';

export default defineTable<number>({
  id: 'reporting-stakes',
  title: 'What a MW of overstated flexibility saves, and what it risks',
  plan(lab) {
    const { matched } = policyCases(lab.study);
    const column = (
      id: 'price' | 'premium' | 'saving' | 'penalty',
      label: string,
      formula: string,
    ): ColumnPlan<number> => ({
      id,
      label,
      formula,
      unit: '$/MW-year',
      value: (sigma) => reportingIncentive(lab, sigma)[id],
    });
    const coverage = ({ penalty, saving }: Incentive): number => (100 * penalty) / saving;
    return {
      stub: STRESS,
      assumptions: `The matched package in ${lab.name(0)} (${policyText(matched)}), with administrative (VRR) clearing and no stop-loss. The last column has no mandate.`,
      notes: [REGIME_NOTE],
      rows: stressRows(lab, matched),
      columns: [
        column('price', 'Price P', '12 × the dual of the capacity balance'),
        column('premium', 'Premium γ', '12·γ'),
        column('saving', 'Saving P + γ', '12·(P + γ) = 12·(C + μ)'),
        column('penalty', 'Expected penalty', 'Expected hours × 12·C / hours that forfeit a year of Net CONE'),
        {
          id: 'coverage',
          label: 'Penalty over saving',
          unit: '%',
          formula: 'Expected penalty / 12·(P + γ)',
          value: (sigma) => coverage(reportingIncentive(lab, sigma)),
        },
        {
          id: 'credit-saving',
          label: 'Saving under the credit alone',
          unit: '$/MW-year',
          formula: '12 × the auction price with the credit and no mandate',
          value: (sigma) => creditSaving(lab, sigma),
        },
      ],
    };
  },
  caption: (results) =>
    say`Under the matched package the expected penalty is ${mention(results, 'reporting-stakes/sigma-@moderate/coverage')} of the saving at
      ${stress(results, 'moderate')}, and ${mention(results, 'reporting-stakes/sigma-@severe/coverage')} at
      ${stress(results, 'severe')}. Truthful reporting pays only where the penalty is at least the saving.`,
});
