import { defineTable, effect, gain, movement, say, type ColumnPlan } from 'capacity-report/exhibits';
import type { CostEstimate } from '../../../economics/paper/effects.ts';
import { curtailmentPolicy } from '../../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { formatSetting, WELFARE_CHANGE } from '../../../support/format.ts';
import { proposalMarket } from '../proposal-plans.ts';
import { LEVELS } from '../../robustness/rival-plans.ts';

interface Depth {
  kappa: number;
  estimate: CostEstimate;
}

export default defineTable<Depth>({
  id: 'proposal-depth',
  title: 'The two ways to curtail, at the same depth',
  needs: 'proposals',
  replacedBy: 'proposal-facts',
  plan(base) {
    const lab = proposalLab(base);
    return {
      stub: 'Load that may be curtailed',
      assumptions: `Our extension, on the inputs of ${proposalMarket(base)}. Under connect and manage, data centers build for all the load that stays firm.`,
      rows: Object.entries({ benchmark: lab.study.benchmarkKappa, full: 0 }).flatMap(([id, kappa]) =>
        (['low', 'high'] as const).map((estimate) => ({
          id: `${id}-${estimate}`,
          label: `${formatSetting(100 * (1 - kappa))}%, at the ${estimate} cost`,
          of: { kappa, estimate },
        })),
      ),
      columns: LEVELS.flatMap((level) =>
        [false, true].map((duty): ColumnPlan<Depth> => ({
          id: `${duty ? 'managed' : 'voluntary'}-${level}`,
          group: `Gain under ${level} stress`,
          label: duty ? 'Connect and manage' : 'Voluntary flexibility',
          ...WELFARE_CHANGE,
          formula: 'W under the proposal − W with no policy, net of the cost of curtailing',
          value: ({ kappa, estimate }) =>
            gain(lab, namedStress(lab.study)[level], curtailmentPolicy(lab, estimate, kappa, duty)),
        })),
      ),
    };
  },
  caption: (results) =>
    say`With all of the load curtailable at the low cost, under moderate stress, connect and manage
      ${effect(results, 'proposal-depth/full-low/managed-moderate')} and voluntary flexibility
      ${effect(results, 'proposal-depth/full-low/voluntary-moderate', 'it')}. At the high cost, when the duty to build is
      added, the gain ${movement(results, 'proposal-depth/full-high/voluntary-moderate', 'proposal-depth/full-high/managed-moderate')}.`,
});
