import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { CASE_IDS, CASE_LABELS, type CaseId } from '../../../economics/paper/policies.ts';
import { equilibria, payoffs, type Profile } from '../../../economics/robustness/policy-game.ts';
import { formatSetting, WELFARE_CHANGE } from '../../../support/format.ts';
import { GAME_SETTING, SIDES } from '../../paper/plans.ts';

export default defineTable<{ sigma: number; choice: CaseId }>({
  id: 'policy-game',
  title: 'Each market’s payoff when both choose a policy',
  plan(lab) {
    const stable = (sigma: number): Profile[] =>
      lab.shared(`equilibria ${sigma}`, () => equilibria(payoffs(lab, sigma)));
    return {
      stub: `${lab.name(0)} chooses`,
      assumptions: GAME_SETTING,
      notes: ['Shaded pairs are equilibria: neither market gains by switching alone.'],
      rows: lab.study.stressLevels.flatMap((sigma) =>
        CASE_IDS.map((choice) => ({
          id: `sigma-${sigma}-${choice}`,
          group: `σ = ${formatSetting(sigma)}`,
          label: CASE_LABELS[choice],
          of: { sigma, choice },
        })),
      ),
      columns: CASE_IDS.flatMap((reply) =>
        SIDES.map(({ side, letter }) => ({
          id: `${reply}-${letter}`,
          group: `${lab.name(1)}: ${CASE_LABELS[reply].toLowerCase()}`,
          label: `To ${lab.name(side)}`,
          ...WELFARE_CHANGE,
          formula: 'This market’s welfare − μ·(x + y) under the two choices, less the same when neither has a policy',
          value: ({ sigma, choice }) => payoffs(lab, sigma)([choice, reply], side),
          marked: (_, { sigma, choice }) => stable(sigma).some(([a, b]) => a === choice && b === reply),
        })),
      ),
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'severe')}, a mandate in both markets ${effect(results, 'policy-game/sigma-@severe-mandate/mandate-a', `the payoff to ${results.a}`)}
      and ${effect(results, 'policy-game/sigma-@severe-mandate/mandate-b', `that to ${results.b}`)}.`,
});
