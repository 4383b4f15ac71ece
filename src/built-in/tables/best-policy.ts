import { defineTable, effect, mention, say, stress, type ColumnPlan } from 'capacity-report/exhibits';
import { bestPolicy, costOn, netGain, type Basis } from '../../analysis/best-policy.ts';
import { incidence, type Party } from '../../analysis/incidence.ts';
import { formatSetting, WELFARE_CHANGE } from '../../basics/format.ts';
import type { Policy } from '../../model/economy.ts';
import { BASIS_LABELS, STRESS, stressRows, usualSetting } from '../plans.ts';

interface Search {
  sigma: number;
  basis: Basis;
}

export default defineTable<Search>({
  id: 'best-policy',
  title: 'The best policy, and who gains and pays',
  plan(lab) {
    const best = ({ sigma, basis }: Search): Policy => bestPolicy(lab, sigma, basis);
    const party = (id: Party, label: string, group: string, formula: string): ColumnPlan<Search> => ({
      id,
      label,
      group,
      ...WELFARE_CHANGE,
      decimals: 1,
      formula: `The change, against no policy, in ${formula}`,
      value: (search) =>
        incidence(lab, search.sigma, best(search), id) -
        (id === 'data-centers' ? costOn(lab, search.sigma, best(search), search.basis) : 0),
    });
    const [home, away] = [`Gain in ${lab.name(0)}`, 'Gain elsewhere'];
    return {
      stub: STRESS,
      assumptions: `θ and κ are tried in steps of ${formatSetting(Number((1 / lab.study.policySteps).toFixed(4)))}. ${usualSetting(lab)}`,
      notes: [
        'Among equally good policies the one with the highest κ, then the lowest θ, is shown. The five gains add up to the total; a negative gain is a payment.',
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
          formula: 'The θ with the highest welfare on the grid of policies',
          value: (search) => best(search).theta,
        },
        {
          id: 'kappa',
          group: 'Best policy',
          label: 'κ',
          formula: 'The κ with the highest welfare on the grid of policies',
          value: (search) => best(search).kappa,
        },
        {
          id: 'gain',
          label: 'Total gain',
          ...WELFARE_CHANGE,
          decimals: 1,
          formula: 'W at the best policy − W with no policy − any provision cost',
          value: (search) => netGain(lab, search.sigma, best(search), search.basis),
        },
        party('consumers', 'Other customers', home, 'reliability value − P·(E + x) + P·(κ − θ)·d'),
        party('data-centers', 'Data centers', home, 'V(d) − P·(κ − θ)·d − (C + μ)·y − any provision cost'),
        party('generators', 'Generators', home, 'P·(E + x) − (C + μ)·x'),
        party('neighbor', lab.name(1), away, 'the neighbor’s welfare − μ·(x + y) there'),
        party('suppliers', 'Equipment makers', away, 'μ × all equipment sold'),
      ],
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'severe')}, net of the high estimate of cost, the best policy is
      θ\u00a0=\u00a0${mention(results, 'best-policy/high-sigma-@severe/theta')}, κ\u00a0=\u00a0${mention(results, 'best-policy/high-sigma-@severe/kappa')}.
      It ${effect(results, 'best-policy/high-sigma-@severe/gain')}.`,
});
