import {
  defineTable,
  effect,
  gain,
  mention,
  policyCases,
  say,
  type ColumnPlan,
  type Lab,
  type Policy,
  type RowPlan,
} from 'capacity-report/exhibits';
import { breakEvenVoll, reliabilityGain } from '../../../economics/robustness/break-even.ts';
import { impliedVoll, NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import { PROPOSAL_IDS, PROPOSAL_LABELS, proposalPolicies } from '../../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { capitalized, formatAmount, WELFARE_CHANGE } from '../../../support/format.ts';
import { proposalMarket } from '../../retired/proposal-plans.ts';
import { LEVELS } from '../rival-plans.ts';

interface Subject {
  lab: Lab;
  policy: Policy;
}

function rowsOf(lab: Lab, heading: string, policies: [id: string, label: string, Policy][]): RowPlan<Subject>[] {
  const group = `${heading}, which values lost load at ${formatAmount(impliedVoll(lab, 0), { unit: '$/MWh' })}`;
  return policies.map(([id, label, policy]) => ({ id, group, label, of: { lab, policy } }));
}

function proposalRows(base: Lab): RowPlan<Subject>[] {
  const lab = proposalLab(base);
  const policies = proposalPolicies(lab);
  return rowsOf(
    lab,
    `The proposals in ${proposalMarket(base)}`,
    PROPOSAL_IDS.filter((id) => id !== 'none').map((id) => [`proposal-${id}`, PROPOSAL_LABELS[id], policies[id]]),
  );
}

/** The values of lost load at which a policy gains, in words that stand under "Gains". */
function side({ lab, policy }: Subject, sigma: number): string {
  if (breakEvenVoll(lab, sigma, policy) !== null)
    return reliabilityGain(lab, sigma, policy) > 0 ? 'above it' : 'below it';
  const change = gain(lab, sigma, policy);
  if (Math.abs(change) < NEGLIGIBLE_WELFARE) return 'no effect';
  return change > 0 ? 'always' : 'never';
}

export default defineTable<Subject>({
  id: 'break-even',
  title: 'The value of lost load at which each policy breaks even',
  plan(lab) {
    const { mandate, flexibility, matched } = policyCases(lab.study);
    return {
      stub: 'Policy',
      assumptions:
        'Our extension. The value is scaled alike in both markets, which still clear on their administrative curves. ' +
        'The credit alone and “both” are before the cost of curtailing.',
      notes: ['There is no break-even where a policy has the same sign at every value.'],
      rows: [
        ...rowsOf(lab, 'This report’s calibration', [
          ['mandate', 'Mandate', mandate],
          ['flexibility', 'Credit', flexibility],
          ['matched', 'Both', matched],
        ]),
        ...(lab.study.proposals ? proposalRows(lab) : []),
      ],
      columns: LEVELS.flatMap((level): ColumnPlan<Subject>[] => {
        const [sigma, group] = [namedStress(lab.study)[level], `${capitalized(level)} stress`];
        return [
          {
            id: `reliability-${level}`,
            group,
            label: 'Gain in reliability',
            ...WELFARE_CHANGE,
            dataOnly: true,
            formula: 'The value of reliability in both markets under the policy, less the same with no policy',
            value: ({ lab: own, policy }) => reliabilityGain(own, sigma, policy),
          },
          {
            id: `voll-${level}`,
            group,
            label: 'Breaks even at',
            unit: '$/MWh',
            formula:
              'The implied value of lost load × (1 − the gain in welfare / the gain in reliability), if positive',
            value: ({ lab: own, policy }) => breakEvenVoll(own, sigma, policy),
          },
          { id: `side-${level}`, group, label: 'Gains', value: (subject) => side(subject, sigma) },
        ];
      }),
    };
  },
  caption: (results) =>
    results.at('break-even/mandate/voll-severe') > 0
      ? say`As calibrated, under severe stress, the mandate breaks even at ${mention(results, 'break-even/mandate/voll-severe')}. The
          calibration implies ${mention(results, 'calibration/voll/a')}.`
      : say`As calibrated, under severe stress, the mandate ${effect(results, 'gains/sigma-@severe/mandate')}, and no other value of
          lost load would change that direction.`,
});
