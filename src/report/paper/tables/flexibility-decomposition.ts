import { defineTable, effect, say, stress, type Phrase } from 'capacity-report/exhibits';
import { matchedMandateAlone, shift } from '../../../economics/paper/effects.ts';
import { policyCases } from '../../../economics/paper/policies.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import {
  marketRows,
  policyText,
  REGIME_NOTE,
  STRESS,
  termColumns,
  usualSetting,
  type MarketAtStress,
} from '../plans.ts';

export default defineTable<MarketAtStress>({
  id: 'flexibility-decomposition',
  title: 'What flexibility adds once a mandate is in force',
  plan(lab) {
    const [to, from] = [policyCases(lab.study).matched, matchedMandateAlone(lab)];
    return {
      stub: STRESS,
      assumptions: usualSetting(
        lab,
        `${policyText(to)} against ${policyText(from)}, with administrative (VRR) clearing.`,
      ),
      notes: [REGIME_NOTE],
      rows: marketRows(lab, to),
      columns: [
        ...termColumns(lab, to, from),
        {
          id: 'fb-given-mandate',
          label: 'fb, given the mandate',
          ...WELFARE_CHANGE,
          formula: 'Δ reliability + Δ data-center value − Δ investment in this market',
          value: ({ side, sigma }) => shift(lab, sigma, side, 'welfare', to, from),
        },
      ],
    };
  },
  caption(results) {
    const term = (id: string, thing: string): Phrase =>
      effect(results, `flexibility-decomposition/a-sigma-@severe/${id}`, thing);
    return say`At ${stress(results, 'severe')}, in ${results.a}, the credit ${term('reliability', 'the value of reliability')},
      ${term('data-center', 'that of data centers')}, and ${term('investment', 'the cost of new plants')}.`;
  },
});
