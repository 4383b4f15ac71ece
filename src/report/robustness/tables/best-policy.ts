import { defineTable, effect, mention, say, stress, type ColumnPlan } from 'capacity-report/exhibits';
import { bestPolicy, costed, FINE_STEP, netGain, type Basis } from '../../../economics/robustness/best-policy.ts';
import { incidence, type Party } from '../../../economics/paper/incidence.ts';
import { formatSetting, WELFARE_CHANGE } from '../../../support/format.ts';
import type { Policy } from '../../../economics/model/economy.ts';
import { BASIS_LABELS, STRESS, stressRows, usualSetting } from '../../paper/plans.ts';

interface Search {
  sigma: number;
  basis: Basis;
}

export default defineTable<Search>({
  id: 'best-policy',
  title: 'The best policy found, and who gains and pays',
  plan(lab) {
    const best = ({ sigma, basis }: Search): Policy => bestPolicy(lab, sigma, basis);
    const party = (id: Party, label: string, group: string, formula: string): ColumnPlan<Search> => ({
      id,
      label,
      group,
      ...WELFARE_CHANGE,
      decimals: 1,
      formula: `The change, against no policy, in ${formula}`,
      value: (search) => incidence(lab, search.sigma, costed(lab, best(search), search.basis), id),
    });
    const [home, away] = [`Gain in ${lab.name(0)}`, 'Gain elsewhere'];
    return {
      stub: STRESS,
      assumptions: `θ and κ are tried in steps of ${formatSetting(Number((1 / lab.study.policySteps).toFixed(4)))}, then along θ and around the best in steps down to ${formatSetting(FINE_STEP)}. A peak that falls between the points tried is missed. ${usualSetting(lab)}`,
      notes: [
        'Among equally good policies the one with the highest κ, then the lowest θ, is shown. The five gains add up to the total; a negative gain is a loss against no policy.',
        'The gain of other customers is the value of their reliability, which is not cash, less any rise in their bill.',
        'Where curtailing has a cost, κ is the deepest credit on offer, and data centers count the cost before they enter or take it.',
      ],
      rows: (['gross', 'low', 'high'] as const).flatMap((basis) =>
        stressRows(lab).map((row) => ({
          ...row,
          id: `${basis}-${row.id}`,
          group: BASIS_LABELS[basis],
          of: { sigma: row.of, basis },
        })),
      ),
      columns: [
        {
          id: 'theta',
          group: 'Best policy',
          label: 'θ',
          formula: 'The θ with the highest welfare among the policies tried',
          value: (search) => best(search).theta,
        },
        {
          id: 'kappa',
          group: 'Best policy',
          label: 'κ',
          formula: 'The κ with the highest welfare among the policies tried',
          value: (search) => best(search).kappa,
        },
        {
          id: 'gain',
          label: 'Total gain',
          ...WELFARE_CHANGE,
          decimals: 1,
          formula: 'W at the best policy − W with no policy, where W is net of any cost of curtailing',
          value: (search) => netGain(lab, search.sigma, best(search), search.basis),
        },
        party('consumers', 'Other customers, with reliability', home, 'reliability value − P·(E + x) + P·(κ − θ)·d'),
        party('data-centers', 'Data centers', home, 'V(d) − P·(κ − θ)·d − (C + μ)·y − φ·n'),
        party('generators', 'Generators', home, 'P·(E + x) − (C + μ)·x'),
        party('neighbor', lab.name(1), away, 'the neighbor’s welfare − μ·(x + y) there'),
        party('suppliers', 'Equipment makers', away, 'μ × all equipment sold'),
      ],
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'severe')}, net of the high estimate of cost, the best policy found is
      θ\u00a0=\u00a0${mention(results, 'best-policy/high-sigma-@severe/theta', { round: false })}, κ\u00a0=\u00a0${mention(results, 'best-policy/high-sigma-@severe/kappa', { round: false })}.
      It ${effect(results, 'best-policy/high-sigma-@severe/gain')}.`,
});
