import { defineTable, mention, say, stress } from 'capacity-report/exhibits';
import { percentile } from '../../../economics/robustness/uncertainty.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { drawsSetting, STRESS, stressRows } from '../../paper/plans.ts';

const LABELS = { mandate: 'Gain from the mandate', fb: 'Gain from flexibility', mc: 'Mandate’s gain, sign reversed' };

export default defineTable<number>({
  id: 'uncertainty',
  title: 'The spread of each policy’s gain over the draws',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: drawsSetting(lab),
    rows: stressRows(lab),
    columns: (['mandate', 'fb', 'mc'] as const).flatMap((measure) =>
      [5, 50, 95].map((percent) => ({
        id: `${measure}-p${percent}`,
        group: `${LABELS[measure]}, percentile`,
        label: `${percent}th`,
        ...WELFARE_CHANGE,
        dataOnly: measure === 'mc',
        formula: `The ${percent}th percentile over the draws`,
        value: (sigma) => percentile(lab, measure, sigma, percent),
      })),
    ),
  }),
  caption: (results) =>
    say`At ${stress(results, 'severe')}, in the middle nine draws in ten, the mandate changes welfare by between
      ${mention(results, 'uncertainty/sigma-@severe/mandate-p5')} and ${mention(results, 'uncertainty/sigma-@severe/mandate-p95')}.`,
});
