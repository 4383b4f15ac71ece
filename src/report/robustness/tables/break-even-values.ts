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
import { namedStress } from '../../../economics/study/study.ts';
import type { TablePlan } from '../../../exhibits/table.ts';
import { capitalized, formatAmount, WELFARE_CHANGE } from '../../../support/format.ts';
import { LEVELS } from '../rival-plans.ts';

/** A policy in a lab. */
export interface Subject {
  lab: Lab;
  policy: Policy;
}

/** Rows for some policies, under one heading. */
export function breakEvenRows(
  lab: Lab,
  heading: string,
  policies: [id: string, label: string, Policy][],
): RowPlan<Subject>[] {
  const group = `${heading}, which values lost load at ${formatAmount(impliedVoll(lab, 0), { unit: '$/MWh' })}`;
  return policies.map(([id, label, policy]) => ({ id, group, label, of: { lab, policy } }));
}

/** The values of lost load at which a policy gains, in words that stand under "Gains". */
function side({ lab, policy }: Subject, sigma: number): string {
  if (breakEvenVoll(lab, sigma, policy) !== null)
    return reliabilityGain(lab, sigma, policy) > 0 ? 'above it' : 'below it';
  const change = gain(lab, sigma, policy);
  if (Math.abs(change) < NEGLIGIBLE_WELFARE) return 'no effect';
  return change > 0 ? 'always' : 'never';
}

/** The table, with any further rows below the paper's policies. */
export function breakEvenPlan(lab: Lab, moreRows: RowPlan<Subject>[] = []): TablePlan<Subject> {
  const { mandate, flexibility, matched } = policyCases(lab.study);
  return {
    stub: 'Policy',
    assumptions:
      'Our extension. The value is scaled alike in both markets, which still clear on their administrative curves. ' +
      'The credit alone and “both” are before the cost of curtailing.',
    notes: ['There is no break-even where a policy has the same sign at every value.'],
    rows: [
      ...breakEvenRows(lab, 'This report’s calibration', [
        ['mandate', 'Mandate', mandate],
        ['flexibility', 'Credit', flexibility],
        ['matched', 'Both', matched],
      ]),
      ...moreRows,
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
          formula: 'The implied value of lost load × (1 − the gain in welfare / the gain in reliability), if positive',
          value: ({ lab: own, policy }) => breakEvenVoll(own, sigma, policy),
        },
        { id: `side-${level}`, group, label: 'Gains', value: (subject) => side(subject, sigma) },
      ];
    }),
  };
}

export default defineTable<Subject>({
  id: 'break-even-values',
  title: 'The value of lost load at which each policy breaks even',
  plan: (lab) => breakEvenPlan(lab),
  caption: (results) =>
    results.at('break-even-values/mandate/voll-severe') > 0
      ? say`As calibrated, under severe stress, the mandate breaks even at ${mention(results, 'break-even-values/mandate/voll-severe')}. The
          calibration implies ${mention(results, 'calibration/voll/a')}.`
      : say`As calibrated, under severe stress, the mandate ${effect(results, 'gains/sigma-@severe/mandate')}, and no other value of
          lost load would change that direction.`,
});
