import { defineTable, effect, mention, say, stress } from 'capacity-report/exhibits';
import { matchingKappa } from '../../../economics/paper/thresholds.ts';
import { dataOnly, effectColumns, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'matching-flexibility',
  title: 'How much flexibility matches the mandate',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: usualSetting(lab),
    notes: ['There is no match where the mandate does not raise welfare, or where no credit tried gains as much.'],
    rows: stressRows(lab),
    columns: [
      ...effectColumns<number>(lab, ['mandate'], (sigma) => [lab, sigma]),
      ...dataOnly(effectColumns<number>(lab, ['mc'], (sigma) => [lab, sigma])),
      {
        id: 'kappa',
        label: 'Matching κ',
        decimals: 3,
        formula: 'The largest κ at which flexibility gains as much as the mandate, by bisection',
        value: (sigma) => matchingKappa(lab, sigma),
      },
      {
        id: 'curtailable',
        label: 'Curtailable load',
        unit: '%',
        decimals: 0,
        formula: '1 − κ, at the largest κ at which flexibility gains as much as the mandate',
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
        ? say`At ${stress(results, 'severe')}, no credit that we tried gains as much as the full mandate.`
        : say`At ${stress(results, 'severe')} the mandate ${effect(results, 'matching-flexibility/sigma-@severe/mandate')}, so there is no gain to match.`,
});
