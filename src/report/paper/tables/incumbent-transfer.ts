import { acrossStress, defineTable, say, trend, type ColumnPlan } from 'capacity-report/exhibits';
import { incumbentTransfer } from '../../../economics/paper/effects.ts';
import { CASE_LABELS, policyCases } from '../../../economics/paper/policies.ts';
import { CLEARING_RULES } from '../../../economics/model/economy.ts';
import { marketRows, policyText, STRESS, type MarketAtStress } from '../plans.ts';

export default defineTable<MarketAtStress>({
  id: 'incumbent-transfer',
  title: 'What the administrative curve moves between generators and customers',
  plan(lab) {
    const cases = policyCases(lab.study);
    return {
      stub: STRESS,
      assumptions: `Policy applies in ${lab.name(0)} only. The mandate is ${policyText(cases.mandate)}; both is ${policyText(cases.matched)}.`,
      notes: [
        'A positive transfer is revenue that existing generators would have earned at the efficient price. A negative one is what they earn beyond it.',
      ],
      rows: marketRows(lab),
      columns: (['none', 'mandate', 'matched'] as const).flatMap((id): ColumnPlan<MarketAtStress>[] => [
        ...CLEARING_RULES.map((clearing) => ({
          id: `${id}-price-${clearing}`,
          group: CASE_LABELS[id],
          label: `${clearing.toUpperCase()} price`,
          unit: '$/MW-month' as const,
          formula: `The ${clearing.toUpperCase()} curve at the cleared position Q`,
          value: ({ side, sigma }: MarketAtStress) => lab.solve(sigma, cases[id], clearing).markets[side].price,
        })),
        {
          id: `${id}-transfer`,
          group: CASE_LABELS[id],
          label: 'Transfer',
          unit: '$M/month',
          decimals: 0,
          signed: true,
          formula: '(VOLL price − VRR price) × existing capacity',
          value: ({ side, sigma }) => incumbentTransfer(lab, sigma, side, cases[id]),
        },
      ]),
    };
  },
  caption: (results) =>
    say`${acrossStress(results)}, with no policy, the transfer in ${results.a} ${trend(results, 'incumbent-transfer/a-sigma-*/none-transfer')}.`,
});
