import { defineTable, movement, say, stress } from 'capacity-report/exhibits';
import { policyCases } from '../../../economics/paper/policies.ts';
import { effectColumns, REGIME_NOTE, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'interaction',
  title: 'How the two policies interact',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: usualSetting(lab),
    notes: ['The interaction is the benefit given the mandate, less the benefit alone.', REGIME_NOTE],
    rows: stressRows(lab, policyCases(lab.study).matched),
    columns: effectColumns(lab, ['fb', 'fb-given-mandate', 'interaction'], (sigma) => [lab, sigma]),
  }),
  caption: (results) =>
    say`At ${stress(results, 'severe')}, when the matched mandate is added, the benefit of flexibility
      ${movement(results, 'interaction/sigma-@severe/fb', 'interaction/sigma-@severe/fb-given-mandate')}.`,
});
