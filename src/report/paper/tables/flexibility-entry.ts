import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { shift } from '../../../economics/paper/effects.ts';
import { policyCases } from '../../../economics/paper/policies.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { alikeRows, policyText, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'flexibility-entry',
  title: 'How data centers respond to a flexibility credit',
  plan(lab) {
    const { none, flexibility } = policyCases(lab.study);
    const entry = (sigma: number, policy = flexibility): number => lab.solve(sigma, policy).markets[0].d;
    const centers = { group: `Data centers in ${lab.name(0)}`, unit: 'MW' } as const;
    const group = `Change in ${lab.name(1)}`;
    return {
      stub: STRESS,
      assumptions: usualSetting(
        lab,
        `Flexibility (${policyText(flexibility)}) against no policy, with administrative (VRR) clearing.`,
      ),
      rows: stressRows(lab),
      columns: [
        {
          id: 'none',
          label: 'No policy',
          ...centers,
          formula: 'd with no policy',
          value: (sigma) => entry(sigma, none),
        },
        {
          id: 'flexible',
          label: 'With credit',
          ...centers,
          formula: 'd with the credit',
          value: (sigma) => entry(sigma),
        },
        {
          id: 'rise',
          label: 'Change',
          ...centers,
          signed: true,
          formula: 'd with the credit − d with no policy',
          value: (sigma) => shift(lab, sigma, 0, 'd', flexibility),
        },
        {
          id: 'firm',
          label: 'Firm part',
          ...centers,
          formula: 'κ·d with the credit',
          value: (sigma) => flexibility.kappa * entry(sigma),
        },
        {
          id: 'x-b',
          group,
          label: 'Grid entry',
          unit: 'MW',
          signed: true,
          formula: 'x with the credit − x with no policy',
          value: (sigma) => shift(lab, sigma, 1, 'x', flexibility),
        },
        {
          id: 'welfare-b',
          group,
          label: 'Welfare',
          ...WELFARE_CHANGE,
          formula: 'Welfare with the credit − welfare with no policy',
          value: (sigma) => shift(lab, sigma, 1, 'welfare', flexibility),
        },
      ],
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'moderate')} the credit ${effect(results, 'flexibility-entry/sigma-@moderate/rise', `data-center entry in ${results.a}`)}
      and ${effect(results, 'flexibility-entry/sigma-@moderate/x-b', `grid entry in ${results.b}`)}.${alikeRows(results, 'flexibility-entry')}`,
});
