import { defineTable, mention, say, stress } from 'capacity-report/exhibits';
import { percentile } from '../../analysis/uncertainty.ts';
import { WELFARE_CHANGE } from '../../basics/format.ts';
import { drawsSetting, STRESS, stressRows } from '../plans.ts';

export default defineTable<number>({
  id: 'uncertainty',
  title: 'The spread of mc and fb over the draws',
  plan: (lab) => ({
    stub: STRESS,
    assumptions: drawsSetting(lab),
    rows: stressRows(lab),
    columns: (['mc', 'fb'] as const).flatMap((measure) =>
      [5, 50, 95].map((percent) => ({
        id: `${measure}-p${percent}`,
        group: measure === 'mc' ? 'Mandate cost mc, percentile' : 'Flexibility benefit fb, percentile',
        label: `${percent}th`,
        ...WELFARE_CHANGE,
        formula: `The ${percent}th percentile of ${measure} over the draws`,
        value: (sigma) => percentile(lab, measure, sigma, percent),
      })),
    ),
  }),
  caption: (results) =>
    say`At ${stress(results, 'severe')}, the middle nine draws in ten put mc between ${mention(results, 'uncertainty/sigma-@severe/mc-p5')}
      and ${mention(results, 'uncertainty/sigma-@severe/mc-p95')}.`,
});
