import { defineTable, mention, say, stress } from 'capacity-report/exhibits';
import { matchingKappa } from '../../analysis/thresholds.ts';
import { effectColumns, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'matching-flexibility',
  title: 'How much flexibility matches the mandate',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: usualSetting(lab),
    notes: ['There is no match where the mandate gains nothing, or where even fully flexible load gains less.'],
    rows: stressRows(lab),
    columns: [
      ...effectColumns<number>(lab, ['mc'], (sigma) => [lab, sigma]),
      {
        id: 'kappa',
        label: 'Matching κ',
        decimals: 3,
        formula: 'The largest κ at which fb = −mc, by bisection',
        value: (sigma) => matchingKappa(lab, sigma),
      },
      {
        id: 'curtailable',
        label: 'Curtailable load',
        unit: '%',
        decimals: 0,
        formula: '1 − κ, at the largest κ at which fb = −mc',
        value(sigma) {
          const kappa = matchingKappa(lab, sigma);
          return kappa === null ? null : 100 * (1 - kappa);
        },
      },
    ],
  }),
  caption: (results) =>
    results.at('matching-flexibility/sigma-@severe/kappa') >= 0
      ? say`At ${stress(results, 'severe')}, flexibility gains as much as the full mandate once
          ${mention(results, 'matching-flexibility/sigma-@severe/curtailable')} of data-center load can be curtailed.`
      : results.at('matching-flexibility/sigma-@severe/mc') < 0
        ? say`At ${stress(results, 'severe')}, no amount of flexibility gains as much as the full mandate.`
        : say`At ${stress(results, 'severe')} the mandate gains nothing, so there is nothing to match.`,
});
