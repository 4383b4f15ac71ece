import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { mandateLeads } from '../../../economics/paper/effects.ts';
import { policyCases } from '../../../economics/paper/policies.ts';
import { effectColumns, policyText, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'policy-effects',
  title: 'The two policies, alone and together',
  plan(lab) {
    const { mandate, flexibility, matched } = policyCases(lab.study);
    return {
      stub: STRESS,
      assumptions: usualSetting(lab),
      notes: [
        `Alone, the mandate is ${policyText(mandate)} and flexibility is ${policyText(flexibility)}. The last three columns use the matched package, ${policyText(matched)}.`,
        'A negative cost is a gain. Benefits are before the cost of providing flexibility.',
      ],
      rows: stressRows(lab).map((row) => ({ ...row, tag: mandateLeads(lab, row.of) ? 'Mandate leads' : undefined })),
      columns: effectColumns(lab, ['mc', 'fb', 'fb-given-mandate', 'mc-given-flexibility', 'combined'], (sigma) => [
        lab,
        sigma,
      ]),
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'severe')} the mandate ${effect(results, 'policy-effects/sigma-@severe/mc', 'welfare', { negate: true })};
      flexibility ${effect(results, 'policy-effects/sigma-@severe/fb', 'it')}; and the package of both
      ${effect(results, 'policy-effects/sigma-@severe/combined', 'it')}.`,
});
