import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { CASE_LABELS } from '../../../economics/paper/policies.ts';
import {
  equilibria,
  jointGain,
  jointOptima,
  payoffs,
  type Profile,
} from '../../../economics/robustness/policy-game.ts';
import { formatList, WELFARE_CHANGE } from '../../../support/format.ts';
import { GAME_SETTING, STRESS, stressRows } from '../../paper/plans.ts';

/** Pairs of choices in few words: the first market's choices that share the same replies go together. */
function describe(profiles: Profile[]): string {
  const choices = (pairs: Profile[], side: number): string =>
    formatList([...new Set(pairs.map((pair) => CASE_LABELS[pair[side]].toLowerCase()))], 'or');
  const byReplies = Map.groupBy(profiles, ([a]) =>
    choices(
      profiles.filter(([other]) => other === a),
      1,
    ),
  );
  return [...byReplies].map(([replies, pairs]) => `${choices(pairs, 0)} / ${replies}`).join('; ') || 'none';
}

export default defineTable<number>({
  id: 'equilibria',
  title: 'Where the two markets end up, and where they could',
  plan(lab) {
    const stable = (sigma: number): Profile[] =>
      lab.shared(`equilibria ${sigma}`, () => equilibria(payoffs(lab, sigma)));
    const joint = (sigma: number, profile: Profile): number => jointGain(lab, sigma, profile);
    const best = (sigma: number): Profile[] => jointOptima((profile) => joint(sigma, profile));
    const optimum = (sigma: number): number => joint(sigma, best(sigma)[0]);
    const worst = (sigma: number): number | null =>
      stable(sigma).length > 0 ? Math.min(...stable(sigma).map((profile) => joint(sigma, profile))) : null;
    const label = `${lab.name(0)} / ${lab.name(1)}`;
    return {
      stub: STRESS,
      assumptions: GAME_SETTING,
      notes: [
        'Only pure strategies are considered. Where there are several equilibria, the gain is that of the worst. The joint gain is total welfare, which counts the equipment makers’ rent as well as the two payoffs.',
      ],
      rows: stressRows(lab),
      columns: [
        { id: 'choices', group: 'Equilibria', label, value: (sigma) => describe(stable(sigma)) },
        {
          id: 'count',
          group: 'Equilibria',
          label: 'Count',
          decimals: 0,
          formula: 'Pairs of choices from which neither market gains by switching',
          value: (sigma) => stable(sigma).length,
        },
        {
          id: 'gain',
          group: 'Equilibria',
          label: 'Joint gain',
          ...WELFARE_CHANGE,
          formula: 'The lowest change in total welfare among the equilibria',
          value: worst,
        },
        {
          id: 'optimum-choices',
          group: 'Joint optimum',
          label,
          value: (sigma) => describe(best(sigma)),
        },
        {
          id: 'optimum',
          group: 'Joint optimum',
          label: 'Joint gain',
          ...WELFARE_CHANGE,
          formula: 'The highest change in total welfare among all pairs of choices',
          value: optimum,
        },
      ],
    };
  },
  caption(results) {
    const together = effect(results, 'equilibria/sigma-@severe/optimum', 'total welfare');
    return results.at('equilibria/sigma-@severe/count') === 0
      ? say`At ${stress(results, 'severe')} there is no equilibrium in pure strategies. The best joint choice ${together}.`
      : say`At ${stress(results, 'severe')}, the best joint choice ${together}. The worst equilibrium ${effect(results, 'equilibria/sigma-@severe/gain', 'it')}.`;
  },
});
